package dev.kcde.datasets.table;

import static dev.kcde.datasets.table.Reading.AUTO;
import static dev.kcde.datasets.table.Reading.Y;
import static dev.kcde.datasets.table.Reading.assertRefused;
import static dev.kcde.datasets.table.Reading.file;
import static dev.kcde.datasets.table.Reading.load;
import static dev.kcde.datasets.table.Reading.queries;
import static dev.kcde.datasets.table.Reading.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kcde.Column;
import dev.kcde.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that are easily misread with no error, each with others of its kind. */
class MisreadsTest {
    private static final String ROWS = "1.5,4,2\n2.5,6,3\n3.5,5,7\n";
    private static final List<Column> A_AND_B = sample("plain.csv").columns();

    private static Sample sample(String name) {
        return load(file(name), AUTO, Y).sample();
    }

    private static List<String> names(Sample sample) {
        return sample.columns().stream().map(Column::name).toList();
    }

    private static List<Boolean> missing(byte[] table) {
        return queries(table, A_AND_B).stream().map(QueryRow::isMissing).toList();
    }

    @ParameterizedTest
    @CsvSource({
        "01-hash-semicolons.csv, 60, 2.8055, a b",
        "02-hash-types.csv, 60, 2.8055, a b",
        "06-masked-uint16.fits, 56, 284.4107, a",
        "07-data-mask.ecsv, 56, 2.8441, a",
        "08-level-na.arff, 60, 5.0743, a region",
        "08-level-na.ecsv, 60, 5.0743, a region",
        "11-comment.arff, 60, 2.8055, a b",
        "13-float32-bound.fits, 60, 0.061168, a"
    })
    void aFileGivesItsRowsAndMean(String name, int rows, double mean, String x) {
        Sample sample = sample(name);
        assertThat(sample.size()).isEqualTo(rows);
        assertThat(Arrays.stream(sample.y()).average().orElseThrow()).isCloseTo(mean, within(5e-5));
        assertThat(names(sample)).containsExactly(x.split(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# a\tb\ty\n",
                "# a|b|y\n",
                "# a; b; y\n",
                "# a,b,y\n# <dbl>,<int>,<dbl>\n",
                "# a,b,y\n# f8,i4,f4\n",
                "# a,b,y\n# REAL,INTEGER,DOUBLE\n",
                "# a b y\n# %.3f %d %g\n"
            })
    void aCommentNamesTheColumnsHoweverItPartsThem(String comments) {
        assertThat(names(load(comments + ROWS).sample())).containsExactly("a", "b");
    }

    @Test
    void aCommentWithTooFewNamesIsCounted() {
        byte[] table = file("03-hash-short.txt");
        assertRefused(() -> load(table, AUTO, Y), "line 1", "3 names for 4 fields");
        assertRefused(() -> load(table, AUTO.header(true), ColumnChoice.y("3")), "3 names for 4 fields");
        assertThat(load(table, AUTO, ColumnChoice.y("3")).notes()).noneMatch(note -> note.contains("header("));
    }

    @ParameterizedTest
    @ValueSource(strings = {"04-bool-train.csv", "04-bool-train.fits"})
    void trueAndFalseAreOneLevelEachInAnySpelling(String name) {
        List<Column> columns = sample(name).columns();
        assertThat(queries(file("04-bool-query.csv"), columns).stream().map(row -> row.x()[1]))
                .containsExactly(1.0, 1.0, 1.0, 0.0, 0.0, 0.0);
        assertThat(queries(utf8("a,flag\n1,T\n1,0\n1,maybe\n"), columns).stream()
                        .map(row -> row.x()[1]))
                .containsExactly(1.0, 0.0, (double) Column.UNSEEN);
        assertThat(load("f,y\nTRUE,1\ntrue,2\nFalse,3\nTRUE,4\n").sample().column(0))
                .containsExactly(1, 1, 0, 1);
    }

    @Test
    void levelsThatDifferOnlyInCaseOrBlanksAreNamed() {
        assertThat(load(file("05-level-case.csv"), AUTO, Y).notes())
                .singleElement()
                .asString()
                .contains("'Berlin'", "'BERLIN'", "'New York'", "'New  York'")
                .doesNotContain("Paris");
    }

    @ParameterizedTest
    @ValueSource(strings = {"#CALC!", "#¡VALOR!", "#ДЕЛ/0!", "#NOM?", "#N/D", "#WAARDE!", "Err:502", "#####"})
    void aSpreadsheetsErrorIsAMissingValueInAnyLanguage(String error) {
        assertThat(missing(utf8("a,b\n1,2\n" + error + ",3\n4," + error + "\n")))
                .containsExactly(false, true, true);
    }

    @Test
    void rowsThatStartWithAnErrorKeepTheirPlaces() {
        assertThat(missing(file("09-sheet-errors.csv"))).containsExactly(false, true, false, true, false, true, false);
    }

    @Test
    void vectorsBecomeAColumnForEachElement() {
        assertThat(names(sample("10-vector.ecsv"))).containsExactlyInAnyOrder("b", "mag[1]", "mag[2]", "mag[3]");
        List<Column> bands = sample("12-string-tdim.fits").columns().stream()
                .filter(Column::isCategorical)
                .toList();
        assertThat(bands).extracting(Column::name).containsExactly("band[1]", "band[2]");
        assertThat(bands).extracting(Column::levels).containsExactly(List.of("g", "ks"), List.of("ks", "r"));
    }

    @Test
    void anArffRowMayEndInAWeight() {
        Sample own = sample("11-weights.arff");
        Sample named = load(file("11-weights.csv"), AUTO, Y.weights("w")).sample();
        assertThat(own.y()).containsExactly(named.y());
        assertThat(IntStream.range(0, 60).mapToDouble(own::weight).toArray())
                .containsExactly(
                        IntStream.range(0, 60).mapToDouble(named::weight).toArray());
    }

    @Test
    void arffEscapesAndQuotedPercentSignsAreText() {
        assertThat(sample("11-escapes.arff").columns().get(1).levels()).containsExactly("50% off", "O'Hare", "gate\tB");
        String table = "@relation r\n@attribute a {'5%',b}\n@attribute y real\n@data\n'5%',1 % why\nb,2,{3} % 'so\n";
        assertThat(Reading.show(load(table))).containsExactly("a: <5%> <b>", "y: 1.0 2.0");
    }

    @Test
    void aSinglePrecisionYMeetsItsDecimalBound() {
        assertThat(Arrays.stream(sample("13-float32-bound.fits").y())
                        .filter(y -> y >= 0.1)
                        .toArray())
                .hasSize(8)
                .containsOnly(0.1);
    }

    @Test
    void aWordThatEndsInIdIsNoId() {
        assertThat(names(sample("14-amount-paid.csv"))).containsExactly("amount_paid", "b");
        assertThat(names(load("lipid,specobjid,y\n140,11,1\n172,25,2\n155,37,3\n201,48,4\n")
                        .sample()))
                .containsExactly("lipid");
    }

    @Test
    void aRowOfUnitsIsToldFromARowOfNoResults() {
        assertThat(missing(file("17-units-query.csv"))).containsExactly(false, false, false, false);
        assertRefused(() -> missing(file("17-not-units-query.csv")), "'n.d.'", "missing(");
        assertRefused(() -> missing(utf8("a,b\n<LOD,bdl\n1,2\n3,4\n")), "'<LOD'", "missing(");
    }

    @ParameterizedTest
    @CsvSource({"21-stata.dta, Stata", "21-r.rda, R data"})
    void aStatisticsProgramsFileIsNamed(String name, String kind) {
        assertRefused(() -> sample(name), kind, "CSV");
    }
}
