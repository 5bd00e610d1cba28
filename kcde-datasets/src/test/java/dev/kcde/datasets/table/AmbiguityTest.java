package dev.kcde.datasets.table;

import static dev.kcde.datasets.table.Reading.AUTO;
import static dev.kcde.datasets.table.Reading.Y;
import static dev.kcde.datasets.table.Reading.assertRefused;
import static dev.kcde.datasets.table.Reading.load;
import static dev.kcde.datasets.table.Reading.show;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kcde.Column;
import dev.kcde.datasets.internal.source.BulkStream;
import dev.kcde.datasets.internal.source.Limits;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What cannot be read, or can be read two ways, is refused or noted with the place and the flag. */
class AmbiguityTest {
    static Stream<Arguments> refusals() {
        String rows = "1,2\n".repeat(2000);
        return Stream.of(
                Arguments.of("", "t.csv: the file is empty"),
                Arguments.of("x,y\n", "no rows"),
                Arguments.of("# x,y\n", "comment(\"none\")"),
                Arguments.of("x,y\n1,\n,2\n", "no row is usable: 1 lack 'y', 1 lack 'x'"),
                Arguments.of("x,y\n1,2\n2d,3\n4,5\n", "t.csv, line 3, column 'x': '2d' is not a number"),
                Arguments.of("x,y\noops,2\n2,3\n4,5\n", "line 2, column 'x': 'oops'"),
                Arguments.of("# x z y\noops 1 2\n2 3 4\n4 5 6\n", "line 2, column 'x': 'oops'"),
                Arguments.of("x,y\n1,2\n3,0x10\n", "line 3, column 'y': '0x10'"),
                Arguments.of("c,y\nOslo,unknown\nRome,3\nRome,4\n", "line 2, column 'y': 'unknown'"),
                Arguments.of("x,y\n" + rows + "oops,3\n", "line 2002, column 'x': 'oops'"),
                Arguments.of("x,y\n" + rows + "x,y\n" + rows, "line 2002"),
                Arguments.of("x,y\n1.5,1\n2.5,1\n" + "pending,1\n".repeat(5), "'pending'"),
                Arguments.of("x,y\n1.5 kg,1\n2 kg,2\n3 kg,3\n", "line 2, column 'x': '1.5 kg'"),
                Arguments.of("x,y\n$1.50,1\n$2.00,2\n", "'$1.50'"),
                Arguments.of("x,y\n1,2\n(2.5),3\n4,5\n", "'(2.5)'"),
                Arguments.of("x,y\n1,2\n3,10²\n", "'10²'"),
                Arguments.of("x,y\n1,2\n-Inf,3\n", "missing("),
                Arguments.of("x,y\n1,2\n1e999,3\n", "line 3, column 'x': '1e999' is infinite"),
                Arguments.of("x,y\n1,2\n3\n4,5\n", "line 3: the row has 1 cell, but the table has 2"),
                Arguments.of("x,y,z\n1,2\n3,4,5\n6,7,8\n", "line 2: the row has 2 cells"),
                Arguments.of("x,y,z\n1,2,3\n1,5,2,\n4,5,6\n", "line 3: the row has 4 cells"),
                Arguments.of("Title\n1.5 10\n-2 20\n", "If it is a title, give skipLines(1)"),
                Arguments.of("x,y\n1,5,2,5\n3,5,4,5\n", "decimal comma"),
                Arguments.of("x,y\n1,5,2\n7,5,4\n3,25,4\n", "decimal comma"),
                Arguments.of("x,y\n1,2\n1,2\n\"3,4\n5,6\n", "line 4: the quote that opens cell 1 is never closed"),
                Arguments.of("x,y\na,1\na,1\n\"b,2\nc,3\n\"d\",4\n", "line 4: a quote"),
                Arguments.of("x\ty\n1,234\t1\n2,500\t2\n", "'1,234' could be 1234 or 1.234; give decimal("),
                Arguments.of("x;y\n12.500;1\n987;2\n", "'12.500' could be 12.5 or 12500"),
                Arguments.of("x;y\n1.234;1,5\n2.345;2,5\n", "'1.234' could be"),
                Arguments.of("x;y\n1,5;1\n2,5;1\n3.5;2\n", "line 4, column 'x': '3.5' does not have the decimal comma"),
                Arguments.of("x;y\n" + "1;2\n".repeat(400) + "1.5;2\n1,5;2\n", "line 403"),
                Arguments.of("0,1\n2.5,7\n3.5,1\n", "header(true) or header(false)"),
                Arguments.of("land,2019,2020\nPeru,2.5,7\nChad,3.5,1\n", "header(true) or header(false)"),
                Arguments.of("x,y\nred,1\n#00ff00,2\nred,3\n", "comment(\"none\")"),
                Arguments.of("x,y\n1,2\n3,4\n\nx,y,z,w\n1,2,3,4\n4,5,6,7\n7,8,9,1\n", "skipLines(4)"),
                Arguments.of("@relation r\n@attribute y real\n@data\n{0 1}\n", "sparse"),
                Arguments.of("# %ECSV 1.0\n# datatype: [\nx y\n", "YAML"),
                Arguments.of("PK\3\4rest", "workbook"),
                Arguments.of("<!DOCTYPE html><html>", "web page"),
                Arguments.of("\1\2\3\4\5\6 and so on", "binary"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("refusals")
    void isRefused(String text, String words) {
        assertRefused(() -> load(text), words);
    }

    static Stream<Arguments> numbers() {
        return Stream.of(
                Arguments.of("x,y\n\"1,234.5\",1\n\"10,500\",2\n", "x: 1234.5 10500.0", "decimal("),
                Arguments.of("x,y\n\"1,234\",1.5\n7,2\n", "x: 1234.0 7.0", "decimal("),
                Arguments.of("x;y\n1.234,5;1\n10.500;2\n", "x: 1234.5 10500.0", "decimal("),
                Arguments.of("x;y\n1\u00a0234,5;1\n10\u202f500;2\n", "x: 1234.5 10500.0", "decimal("),
                Arguments.of("x,y\n36 months,1\n60 months,2\n", "x: <36 months> <60 months>", "read as categories"),
                Arguments.of("x\ty\n1.416\t1.517\n", "x: 1.416", "decimal(COMMA)"),
                Arguments.of("x;y\n1,234;0,5\n7;2\n", "x: 1.234 7.0", "decimal("),
                Arguments.of("x;y\n1.234;1\n2.345;2\n", "x: 1.234 2.345", "decimal(COMMA)"),
                Arguments.of("# x y\n0.1234-101 1\n7 2\n", "x: 1.234E-102 7.0", "header(false)"));
    }

    @ParameterizedTest
    @MethodSource("numbers")
    void isReadWithANote(String text, String column, String flag) {
        LoadedSample loaded = load(text);
        assertThat(show(loaded)).startsWith(column);
        assertThat(loaded.notes()).anyMatch(note -> note.contains(flag));
    }

    @Test
    void theNamedFlagSettlesIt() {
        String grouped = "x\ty\n1,234\t1\n";
        assertThat(show(load(grouped, AUTO.decimal(DecimalMark.POINT), Y))).startsWith("x: 1234.0");
        assertThat(show(load(grouped, AUTO.decimal(DecimalMark.COMMA), Y))).startsWith("x: 1.234");
        String colours = "x,y\nred,1\n#0f0,2\n";
        assertThat(show(load(colours, AUTO.comment("none"), Y))).startsWith("x: <red> <#0f0>");
        assertThat(show(load(colours, AUTO.comment("#"), Y))).startsWith("x: <red>");
        assertThat(show(load("0,1\n2.5,7\n", AUTO.header(false), ColumnChoice.y("2"))))
                .startsWith("col1: 0.0 2.5");
        String stray = "x,y\n1,1\n2,2\n3+,3\n";
        assertThat(show(load(stray, AUTO, Y.categorical(List.of("x"))))).startsWith("x: <1> <2> <3+>");
        assertThat(show(load(stray, AUTO.missing(List.of("3+")), Y))).startsWith("x: 1.0 2.0");
    }

    @Test
    void aClosingTotalIsNoObservation() {
        LoadedSample loaded = load("c,y\na,1\na,2\nTotal,3\n,\n");
        assertThat(show(loaded)).containsExactly("c: <a> <a>", "y: 1.0 2.0");
        assertThat(loaded.droppedRows()).isZero();
        assertThat(loaded.notes()).singleElement().asString().contains("line 4", "total");
        assertThat(load("c,y\na,1\nTotal,1\na,2\nTotal,2\n").sample().size()).isEqualTo(4);
    }

    @Test
    void aCleanFileNeedsNoNote() {
        assertThat(load("x,c,y\n1.234,a,2\n3,a,4.5\n").notes()).isEmpty();
    }

    @Test
    void limitsAreRefusedAtOnce() {
        assertRefused(() -> load("x,y\n1," + "2".repeat(Limits.LINE_BYTES)), "line 2", "limit of 4 MiB");
        assertRefused(
                () -> load("x,y\n" + "1,2\n".repeat(500) + "\"" + "1,2\n".repeat(Limits.LINE_BYTES / 3)),
                "line 502",
                "quote is left open");
        assertRefused(() -> load("a,".repeat(Limits.COLUMNS) + "y\n"), "limit of 20000 columns");
        assertRefused(() -> load("a,".repeat(257) + "y\n" + "1,".repeat(257) + "2\n"), "limit of 256 x columns", "x(");
        String many = IntStream.rangeClosed(0, Column.MAX_LEVELS)
                .mapToObj(i -> "k" + i + ",1,2\n")
                .collect(Collectors.joining("", "c,x,y\n", ""));
        assertRefused(() -> load(many, AUTO, Y.x(List.of("c"))), "line 100002", "limit of 100000 levels");
        assertThat(load(many).sample().columns()).extracting(Column::name).containsExactly("x");
    }

    @Test
    void anEndlessLineIsRefusedWithoutBeingReadToItsEnd() {
        InputStream endless = new BulkStream() {
            @Override
            public int read(byte[] into, int offset, int length) {
                Arrays.fill(into, offset, offset + length, (byte) 'a');
                return length;
            }
        };
        assertThatThrownBy(() -> TableReader.open(endless, "input", AUTO)).hasMessageContaining("limit of 4 MiB");
    }
}
