package dev.kcde.datasets.table;

import static dev.kcde.datasets.table.Reading.AUTO;
import static dev.kcde.datasets.table.Reading.Y;
import static dev.kcde.datasets.table.Reading.assertRefused;
import static dev.kcde.datasets.table.Reading.load;
import static dev.kcde.datasets.table.Reading.show;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kcde.Column;
import dev.kcde.Sample;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Choosing columns, and what becomes of their cells. */
class ColumnsTest {
    @Test
    void namesMatchWhateverTheirCaseAndSpaces() {
        assertThat(show(load("Air Temp , Y\n1,2\n", AUTO, Y.x(List.of("airtemp")))))
                .containsExactly("Air Temp: 1.0", "Y: 2.0");
        assertThat(load("b,B\n1,2\n", AUTO, ColumnChoice.y("B")).sample().y()).containsExactly(2);
        assertRefused(() -> load("Ab,aB,c\n1,2,3\n", AUTO, ColumnChoice.y("ab")), "could be column 1", "column 2");
        assertRefused(() -> load("y,y,c\n1,2,3\n"), "'y#1'", "'y#2'");
    }

    @Test
    void aWrongColumnGetsASuggestion() {
        String text = "waiting,duration\n1,2\n";
        assertRefused(() -> load(text, AUTO, ColumnChoice.y("duraton")), "did you mean 'duration'?");
        assertRefused(() -> load(text, AUTO, ColumnChoice.y("3")), "from 1 to 2");
        assertRefused(() -> load(text, AUTO, ColumnChoice.y("2").x(List.of("duration"))), "chosen twice");
        assertRefused(
                () -> load(
                        "a,b,y\n1,2,3\n",
                        AUTO,
                        ColumnChoice.y("y").x(List.of("a")).categorical(List.of("2"))),
                "not an x column");
    }

    @Test
    void aNameThatIsANumberComesBeforeThePosition() {
        String pandas = ",0,1\n0,2.5,7\n1,3.5,8\n";
        LoadedSample loaded = load(pandas, AUTO, ColumnChoice.y("1"));
        assertThat(show(loaded)).containsExactly("0: 2.5 3.5", "1: 7.0 8.0");
        assertThat(loaded.notes()).anyMatch(note -> note.contains("write col1"));
        assertThat(load(pandas, AUTO, ColumnChoice.y("col2")).sample().yName()).isEqualTo("0");
    }

    @Test
    void theDefaultLeavesOutIdsDatesLabelsAndEmptyColumns() {
        LoadedSample loaded = load("""
                objID,specobjid,name,day,blank,humid,year,kind,y
                11,1237648704585662641,Ann,2024-01-02,,40,2001,a,1
                12,1237648704585662865,Bo,2024-01-02,,40,2002,b,2
                13,1237648704048660675,Cy,2024-01-03,,55,2003,a,3
                14,1237648704048660701,Di,2024-01-04,NA,60,2004,b,4
                """);
        assertThat(loaded.sample().columns()).extracting(Column::name).containsExactly("humid", "year", "kind");
        assertThat(loaded.notes())
                .singleElement()
                .asString()
                .contains("'objID'", "'specobjid'", "'name'", "'day'", "'blank'", "x(");
    }

    @Test
    void remarksBesideATableCostNoRows() {
        assertThat(show(load("x,y,\n1,2,checked\n3,4,\n5,6,\n"))).containsExactly("x: 1.0 3.0 5.0", "y: 2.0 4.0 6.0");
    }

    @Test
    void droppedRowsAreCountedUnderTheirFirstGap() {
        LoadedSample loaded =
                load("a,b,y\n1,u,1\n-9999.0,v,2\n,,\n,,99\n3,,4\n5,w,6\n", AUTO.missing(List.of("-9999", "99")), Y);
        assertThat(show(loaded)).containsExactly("a: 1.0 5.0", "b: <u> <w>", "y: 1.0 6.0");
        assertThat(loaded.sample().columns().get(1).levels()).containsExactly("u", "w");
        assertThat(loaded.droppedRows()).isEqualTo(3);
        assertThat(loaded.missingByColumn())
                .containsExactly(Map.entry("y", 1L), Map.entry("a", 1L), Map.entry("b", 1L));
    }

    @Test
    void droppingHoldsAcrossBlocksOfStorage() {
        String rows = IntStream.range(0, 20_000)
                .mapToObj(i -> (i % 7 == 1 ? "" : i) + "," + i + "\n")
                .collect(Collectors.joining());
        Sample sample = load("x,y\n" + rows).sample();
        double[] expected = IntStream.range(0, 20_000)
                .filter(i -> i % 7 != 1)
                .asDoubleStream()
                .toArray();
        assertThat(sample.y()).isEqualTo(expected).isEqualTo(sample.column(0));
    }

    @Test
    void wordsThatAreMissingAmongNumbersMayBeLevels() {
        LoadedSample loaded = load("c,y\nNone,1\n-,2\nNa,3\nNA,4\n\"NA\",5\nMild,6\nMild,7\n");
        assertThat(show(loaded)).startsWith("c: <None> <-> <Na> <NA> <Mild> <Mild>");
        assertThat(loaded.notes()).anyMatch(note -> note.contains("'NA' in column 'c' is read as missing"));
    }

    @Test
    void oneLevelHasOneSpelling() {
        Sample sample = load("c,y\n1,1\n1.0,2\nZ\u00fcrich,3\n Zu\u0308rich ,4\n", AUTO, Y.categorical(List.of("c")))
                .sample();
        assertThat(sample.columns().get(0).levels()).containsExactly("1", "Z\u00fcrich");
    }

    @Test
    void weightsAreNoXAndMayNotBeNegative() {
        LoadedSample loaded = load("x,w,y\n1,2,3\n4,0.5,6\n", AUTO, Y.weights("w"));
        assertThat(loaded.sample().columns()).hasSize(1);
        assertThat(loaded.sample().weight(0) / loaded.sample().weight(1)).isEqualTo(4);
        assertRefused(() -> load("x,w,y\n1,2,3\n4,-1,6\n", AUTO, Y.weights("w")), "line 3, column 'w'", "negative");
        assertRefused(() -> load("x,w,y\n1,0,3\n4,0,6\n", AUTO, Y.weights("w")), "every weight is zero");
    }

    @Test
    void aTablesawTableConverts() {
        Table table = Table.create(
                "t",
                IntColumn.create("id", 1, 2, 3),
                IntColumn.create("x", 4, 5, 6).setMissing(1),
                StringColumn.create("c", "b", "a", "7"),
                DoubleColumn.create("y", 0.1, 0.2, 0.3));
        assertThat(show(Tables.toSample(table, Y))).containsExactly("x: 4.0 6.0", "c: <b> <7>", "y: 0.1 0.3");
        assertRefused(() -> Tables.toSample(table, ColumnChoice.y("c")), "t, row 1, column 'c': 'b'");
    }
}
