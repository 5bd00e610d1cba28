package dev.kcde.datasets.table;

import static dev.kcde.datasets.table.Reading.AUTO;
import static dev.kcde.datasets.table.Reading.load;
import static dev.kcde.datasets.table.Reading.open;
import static dev.kcde.datasets.table.Reading.show;
import static dev.kcde.datasets.table.Reading.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kcde.Column;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QueryRowsTest {
    private static final List<Column> COLUMNS =
            load("x,c,y\n1,a,2\n3,b,4\n").sample().columns();

    private static List<QueryRow> rows(String text, List<Column> columns, String... keep) throws IOException {
        List<QueryRow> rows = new ArrayList<>();
        try (TableReader table = open(utf8(text), AUTO)) {
            QueryRows queries = table.queries(columns, "y", List.of(keep));
            for (QueryRow row = queries.next(); row != null; row = queries.next()) {
                rows.add(row);
            }
        }
        return rows;
    }

    private static List<String> x(String text, List<Column> columns) throws IOException {
        return rows(text, columns).stream().map(row -> Arrays.toString(row.x())).toList();
    }

    @Test
    void columnsAreFoundByNameAndNoRowVanishes() throws IOException {
        String text = "extra,C,X\np,b,1.5\nq,new,2\nr,a,\n,,\n\ns,,3\n";
        assertThat(x(text, COLUMNS))
                .containsExactly("[1.5, 1.0]", "[2.0, -1.0]", "[NaN, 0.0]", "[NaN, NaN]", "[3.0, NaN]");
        assertThat(rows(text, COLUMNS)).extracting(QueryRow::isMissing).containsExactly(false, false, true, true, true);
        assertThat(rows(text, COLUMNS)).allMatch(row -> Double.isNaN(row.y()));
    }

    @Test
    void keptTextIsUntouched() throws IOException {
        QueryRow row = rows("id,f,x,c,y\n1237648704585662641,\"=1+2, NA\",01.50,a,7\n", COLUMNS, "id", "f", "3")
                .get(0);
        assertThat(row.kept()).containsExactly("1237648704585662641", "=1+2, NA", "01.50");
        assertThat(row.y()).isEqualTo(7);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x\n1.5\n\n2\n\n",
                "x\n1,5\nNA\n2,0\n",
                "\"x\"\n\"1\" 1.5\n\"2\" NA\n\"3\" 2\n",
                "x\n1.5\n\"\"\n2",
                "#x\n1.5\nnan\n2\n"
            })
    void oneColumnOfNumbersKeepsItsGaps(String text) throws IOException {
        assertThat(x(text, COLUMNS.subList(0, 1))).containsExactly("[1.5]", "[NaN]", "[2.0]");
    }

    @Test
    void aFirstRowThatIsAllMissingIsARow() throws IOException {
        assertThat(x("x,c\nNA,a\n,b\n2,a\n", COLUMNS)).containsExactly("[NaN, 0.0]", "[NaN, 1.0]", "[2.0, 0.0]");
        assertThat(x("x,c\n,m\n2,a\n3,a\n", COLUMNS)).containsExactly("[NaN, -1.0]", "[2.0, 0.0]", "[3.0, 0.0]");
        assertThat(x("x,y\n---,---\n2,1\n", COLUMNS.subList(0, 1))).containsExactly("[2.0]");
    }

    @Test
    void aTableMayHoldOnlyText() throws IOException {
        assertThat(x("c\nb\nNew York\nSan Jose\n", COLUMNS.subList(1, 2))).containsExactly("[1.0]", "[-1.0]", "[-1.0]");
        assertThat(x("name,c\nAnn Lee,b\nBo Yu,a\n", COLUMNS.subList(1, 2))).containsExactly("[1.0]", "[0.0]");
        assertThat(x("x,c\n", COLUMNS)).isEmpty();
    }

    @Test
    void aWordOrAnAbsentColumnIsRefused() {
        assertThatThrownBy(() -> rows("x,c\n1,a\n2,a\nfew,b\n", COLUMNS))
                .hasMessageContaining("line 4, column 'x': 'few'");
        assertThatThrownBy(() -> rows("x,d\n1,a\n", COLUMNS)).hasMessageContaining("no column 'c'");
        List<Column> twins = load("b,B,y\n1,2,3\n").sample().columns();
        assertThatThrownBy(() -> rows("b,y\n1,2\n", twins)).hasMessageContaining("needs both 'b' and 'B'");
    }

    @Test
    void aSampleForAModelHasItsNamesAndTypes() throws IOException {
        try (TableReader table = open(utf8("Y,C,X\n1,7,2\n"), AUTO)) {
            assertThat(show(table.readSample(COLUMNS, "y"))).containsExactly("x: 2.0", "c: <7>", "y: 1.0");
            assertThatThrownBy(() -> table.readSample(COLUMNS, "y")).isInstanceOf(IllegalStateException.class);
        }
    }

    @Test
    void rowsArriveBeforeTheInputEnds() throws IOException {
        InputStream endless = new InputStream() {
            private long position;

            @Override
            public int read() {
                return position < 4 ? "x,c\n".charAt((int) position++) : "5,b\n".charAt((int) (position++ % 4));
            }
        };
        try (TableReader table = TableReader.open(endless, "input", AUTO)) {
            QueryRows queries = table.queries(COLUMNS, "y", List.of());
            assertThat(queries.hasY()).isFalse();
            for (int row = 0; row < 50_000; row++) {
                queries.next();
            }
            assertThat(queries.next().x()).containsExactly(5, 1);
        }
    }
}
