package dev.kcde.cli;

import static dev.kcde.cli.Run.kcde;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The name given to {@code -o} picks the format. */
class OutputFormatsTest {
    @TempDir
    static Path folder;

    private static Path model;
    private static Path queries;

    @BeforeAll
    static void fit() throws IOException {
        Path data = Files.writeString(folder.resolve("t.csv"), Fixtures.table("a,y", 30, row -> row + "," + row % 7));
        model = Fixtures.model(data, "--y y --method rule");
        queries = Files.writeString(folder.resolve("q.csv"), "dec,a,y\n-00:12:33.1,1.5,2\n=A1,,3\n+41 16 09,99,\n");
    }

    @ParameterizedTest
    @CsvSource({"out.parquet, PAR1", "OUT.FITS, SIMPLE"})
    void aBinaryTableHoldsWhatTheCsvHolds(String name, String signature) throws IOException {
        Path out = folder.resolve(name);
        kcde("predict", model, queries, "--keep", "dec,a,y", "--hdr", "-o", out).succeeded();
        assertThat(Files.readString(out, StandardCharsets.ISO_8859_1)).startsWith(signature);
        assertThat(kcde("predict", model, out, "--keep", "dec", "--verbatim")
                        .succeeded()
                        .out())
                .isEqualTo(kcde("predict", model, queries, "--keep", "dec", "--verbatim")
                        .out());
    }

    @Test
    void aGzippedTableUnpacksToTheCsv() throws IOException {
        Path out = folder.resolve("out.csv.gz");
        kcde("predict", model, queries, "-o", out).succeeded();
        try (InputStream in = new GZIPInputStream(Files.newInputStream(out))) {
            assertThat(in).hasContent(kcde("predict", model, queries).out());
        }
    }

    @Test
    void aFormatThatIsNotWrittenLeavesNoFile() {
        kcde("predict", model, queries, "-o", folder.resolve("out.xlsx")).refused(".xlsx", ".parquet");
        kcde("predict", model, queries, "--bins", "0:7:999", "-o", folder.resolve("wide.fits"))
                .refused("at most 999");
        assertThat(folder).isDirectoryNotContaining("regex:.*(xlsx|wide).*");
    }

    @Test
    void anAngleIsKeptAsItIsAndAFormulaOnlyOnRequest() {
        assertThat(kcde("predict", model, queries, "--keep", "dec").out())
                .contains("\n-00:12:33.1,", "\n'=A1,", "\n+41 16 09,");
        assertThat(kcde("predict", model, queries, "--keep", "dec", "--verbatim")
                        .out())
                .contains("\n=A1,");
    }
}
