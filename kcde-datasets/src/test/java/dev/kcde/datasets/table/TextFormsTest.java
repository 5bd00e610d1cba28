package dev.kcde.datasets.table;

import static dev.kcde.datasets.table.Reading.AUTO;
import static dev.kcde.datasets.table.Reading.Y;
import static dev.kcde.datasets.table.Reading.load;
import static dev.kcde.datasets.table.Reading.show;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One small table in each form that programs and people give it. */
class TextFormsTest {
    static final String ECSV = """
            # %ECSV 1.0
            # ---
            # datatype:
            # - {name: x, unit: km / s, datatype: float64, description: 'a, b'}
            # - name: y
            #   datatype: float32
            # meta: !!omap
            # - {origin: !astropy.units.Unit {unit: m}}
            x y
            1.5 10
            -2 20.25
            nan ""
            300 0.5
            """;

    static final String ARFF = """
            % A comment
            @RELATION test
            @ATTRIBUTE 'x' NUMERIC
            @attribute y\treal

            @DATA
            1.5,10
            % another
            -2, 20.25
            ?,7
            300,0.5
            """;

    static Stream<String> forms() {
        return Stream.of(
                ECSV,
                ARFF,
                "x,y\n1.5,10\n-2,20.25\n300,0.5",
                "x,y\r1.5,10\r\n-2,20.25\n\n  \n,\n300,0.5\r\n,\n\032",
                "x, y\n1.5, 10\n-2, 20.25\n300, 0.5\n",
                "x , y\n1.5 , 10\n-2 , 20.25\n300 , 0.5\n",
                "\"x\",\"y\"\n\"1.5\",\"10\"\n\"-2\",\" 20.25 \"\n\"300\",\"0.5\"\n",
                "x,y,\n1.5,10,\n-2,20.25,\n300,0.5,\n",
                "x,y\n1.5,10,\n-2,20.25,\n300,0.5,\n",
                "x,y,\n1.5,10\n-2,20.25\n300,0.5\n",
                "x;y\n1,5;10\n-2;20,25\n300;0,5\n",
                "x;y;;,,\n1,5;10;;\n-2;20,25;;,\n300;0,5;;\n",
                "sep=;\nx;y\n1.5;10\n-2;20.25\n300;0.5\n",
                "x,y\n\"1,5\",10\n-2,\"20,25\"\n300,\"0,5\"\n",
                "x\ty\n1,5\t10\n-2\t20,25\n300\t0,5\n",
                "x y\n1,5 10\n-2 20,25\n300 0,5\n",
                "# x y\n1,5 10\n-2,0 20.25\n300,0 0.5\n",
                "x|y\n1.5|10\n-2|20.25\n300|0.5\n",
                "```\n| x | y |\n|---|---:|\n| 1.5 | 10 |\n| -2 | 20.25 |\n| 300 | 0.5 |\n```\n",
                "    x       y\n  1.5   10.00 # bright\n -2.0   20.25\n300.0    0.50\n",
                "x\t\ty\n1.5 \t10\n-2\t\t20.25\n300\t\t\t0.5\n",
                "x y\n0.15D+01 1.0d1\n−2 2.025E+01\n+3e2 .5\n",
                "x,y\n１.５,10\n-2.,20.25\n0300,0.50\n",
                "Results for 2024\n\nx,y\n1.5,10\n-2,20.25\n300,0.5\n",
                "Results,\n,\nx,y\n1.5,10\n-2,20.25\n300,0.5\n",
                "Exported,today\nRows,3\n\nx,y\n1.5,10\n-2,20.25\n300,0.5\n",
                "My results\n\nx y\n1.5 10\n-2 20.25\n300 0.5\n",
                "\"Run\" 7, by night, twice\nx,y\n1.5,10\n-2,20.25\n300,0.5\n",
                "Inputs,\nx,y\n1.5,10\n-2,20.25\n300,0.5\n",
                "x,y\nfurlongs,stone\n1.5,10\n-2,20.25\n300,0.5\n",
                "x,y\n,kg\n1.5,10\n-2,20.25\n300,0.5\n",
                "#Table1\nx,y\n1.5,10\n-2,20.25\n300,0.5\n",
                "#x,y\n1.5,10\n-2,20.25\n#7,7\n300,0.5\n",
                "# x, y\n1.5, 10\n-2, 20.25\n300, 0.5\n",
                "# x y\n1.5,10\n-2,20.25\n300,0.5\n",
                "#x,y\ndeg,mag\n1.5,10\n-2,20.25\n300,0.5\n",
                "# two words\n# x y\n# deg [km/s]\n# --- ---\n1.5 10\n-2 20.25\n300 0.5\n",
                "#   1 x   Position [pixel]\n#   2 y   Flux\n1.5 10\n-2 20.25\n300 0.5\n",
                "#Column\tx\t(F5.1)\n\nx\ty\n \tsomething\n-----\t-----\n  1.5\t10\n -2  \t20.25\n     \t 3\n300\t0.5\n\n",
                "\"\",\"x\",\"y\"\n\"1\",1.5,10\n\"2\",-2,20.25\n\"3\",300,0.5\n",
                "\"x\" \"y\"\n\"1\" 1.5 10\n\"2\" -2 20.25\n\"a \\\"b\\\"\" 300 0.5\n",
                "x\ty\ngeneA\t1.5\t10\ngeneB\t-2\t20.25\ngeneC\t300\t0.5\n",
                ",x,y\n0,1.5,10\n1,-2,20.25\n2,300,0.5\n",
                ",x,y\nrow,m,s\n0,1.5,10\n1,-2,20.25\n2,300,0.5\n",
                "Unnamed: 0,x,y\n0,1.5,10\n1,-2,20.25\n2,300,0.5\n",
                "       x      y\n0    1.5  10.00\n1   -2.0  20.25\n2  300.0   0.50\n",
                "  x      y\n1.5     10\n         4\n -2  20.25\n  8\n300    0.5\n",
                "x,y\n#N/A,1\n1.5,10\nNA,1\n-2,20.25\n1,nan\n.,1\n1,NULL\n--,--\n300,0.5\n1,#DIV/0!\n");
    }

    @ParameterizedTest
    @MethodSource("forms")
    void giveTheSameSample(String text) {
        assertThat(show(load(text))).containsExactly("x: 1.5 -2.0 300.0", "y: 10.0 20.25 0.5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5,10\n-2,20\n",
                "1.5 10\n-2\t20\n",
                "1,5;10\n-2;20\n",
                "1,5 10\n-2 20\n",
                "1.5, 10\n-2, 20\n",
                "A title here\n1.5 10\n-2 20\n"
            })
    void aTableWithoutNamesKeepsItsFirstRow(String text) {
        LoadedSample loaded = load(text, AUTO, ColumnChoice.y("2").x(List.of("1")));
        assertThat(show(loaded)).containsExactly("col1: 1.5 -2.0", "col2: 10.0 20.0");
        assertThat(loaded.notes()).anyMatch(note -> note.contains("header(true)"));
    }

    @Test
    void textInATableWithoutNamesIsNoHeader() {
        assertThat(show(load("New York,1,2\nSan Jose,3,4\nNew York,5,6\n", AUTO, ColumnChoice.y("3"))))
                .containsExactly("col1: <New York> <San Jose> <New York>", "col2: 1.0 3.0 5.0", "col3: 2.0 4.0 6.0");
    }

    @Test
    void alignedTextMayHaveSpacesInNamesAndCells() {
        String text = """
                Site name    Air temp      y
                ---------    --------    ---
                São Paulo        21.5      1
                Oslo             -3        2
                Oslo                       3
                São Paulo        19        4
                """;
        assertThat(show(load(text)))
                .containsExactly(
                        "Site name: <São Paulo> <Oslo> <São Paulo>", "Air temp: 21.5 -3.0 19.0", "y: 1.0 2.0 4.0");
        assertThat(load(text).notes()).singleElement().asString().contains("where they stand");
    }

    @Test
    void quotedCellsHoldSeparatorsQuotesAndLineBreaks() {
        assertThat(show(load("x,y\n\"a,\"\"b\"\"\",1\n\"c\r\n#d\",2\n5\" disk,3\n")))
                .containsExactly("x: <a,\"b\"> <c\n#d> <5\" disk>", "y: 1.0 2.0 3.0");
    }

    @Test
    void aListInACellDoesNotDecideTheSeparator() {
        assertThat(show(load("x\ty\n1,2,3,4\t7\n1,2,3,4\t8\n")))
                .containsExactly("x: <1,2,3,4> <1,2,3,4>", "y: 7.0 8.0");
        assertThat(show(load("x,y\na;1;2,7\na;1;2,8\n"))).containsExactly("x: <a;1;2> <a;1;2>", "y: 7.0 8.0");
    }

    @Test
    void detailsOfAnExportAreNoRows() {
        assertThat(show(load("Report,,\nRows,2,\nsite,x,y\na,1,2\na,3,4\n")))
                .containsExactly("site: <a> <a>", "x: 1.0 3.0", "y: 2.0 4.0");
    }

    @Test
    void declaredTextIsCategoricalEvenAsDigits() {
        String arff =
                "@relation r\n@attribute 'gear box'{3,4}\n@attribute s string\n@attribute y real\n@data\n3,'it\\'s, ok',1\n4,\"b\",2\n";
        assertThat(show(load(arff))).containsExactly("gear box: <3> <4>", "s: <it's, ok> <b>", "y: 1.0 2.0");
        String ecsv =
                "# %ECSV 1.0\n# ---\n# delimiter: ','\n# datatype:\n# - {name: c, datatype: string}\n# - {name: y, datatype: int64}\nc,y\n07,1\n8,2\n";
        assertThat(show(load(ecsv))).containsExactly("c: <07> <8>", "y: 1.0 2.0");
    }

    @Test
    void aPreambleMayBeLongerThanTheFirstRead() {
        assertThat(show(load("# a long comment line here\n".repeat(20_000) + "x,y\n1,2\n")))
                .containsExactly("x: 1.0", "y: 2.0");
    }

    @Test
    void optionsOverrideWhatIsDetected() {
        assertThat(show(load("a,b\nx,y\n1,2\n", AUTO.skipLines(1), Y))).containsExactly("x: 1.0", "y: 2.0");
        assertThat(show(load("% x y\n1 2\n% no\n", AUTO.comment("%"), Y))).containsExactly("x: 1.0", "y: 2.0");
        assertThat(show(load("5,7\n1,2\n", AUTO.header(true), ColumnChoice.y("7"))))
                .containsExactly("5: 1.0", "7: 2.0");
        assertThat(show(load("a;b,y\n1;2,3\n", AUTO.separator(Separator.COMMA), Y)))
                .containsExactly("a;b: <1;2>", "y: 3.0");
    }
}
