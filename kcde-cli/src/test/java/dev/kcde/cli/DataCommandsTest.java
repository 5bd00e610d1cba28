package dev.kcde.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kcde.Sample;
import dev.kcde.datasets.Generator;
import dev.kcde.datasets.table.ColumnChoice;
import dev.kcde.datasets.table.TableReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataCommandsTest {
    @TempDir
    Path folder;

    @Test
    void generatedRowsReadBackExactly() throws IOException {
        Path file = folder.resolve("rows.csv");
        Run.kcde("generate", "decay-series", "--rows", 2500, "--irrelevant", 2, "--seed", 9, "-o", file)
                .succeeded();
        Sample expected = Generator.DECAY_SERIES.sample(2500, 2, 9);
        try (TableReader table = TableReader.open(file)) {
            Sample read = table.readSample(ColumnChoice.y("y")).sample();
            assertThat(read.columns()).isEqualTo(expected.columns());
            assertThat(read.y()).isEqualTo(expected.y());
            assertThat(read.column(8)).isEqualTo(expected.column(8));
        }
    }

    @Test
    void aRefusedGenerateLeavesTheEarlierFile() throws IOException {
        Path file = Files.writeString(folder.resolve("rows.csv"), "earlier");
        Run.kcde("generate", "uniform", "--rows", 0, "-o", file).refused("at least 1");
        Run.kcde("generate", "sine", "--rows", 5, "-o", file).refused("'sine'", "bimodal-sine");
        assertThat(file).hasContent("earlier");
    }

    @Test
    void listsWhatIsHere() throws IOException {
        Files.writeString(folder.resolve("housing.csv"), "x");
        JsonNode sets =
                Run.kcde("data", "list", "--json", "--data-dir", folder).json().get("datasets");
        assertThat(sets.findValuesAsText("status")).hasSize(9).startsWith("bundled", "present", "absent");
        assertThat(Run.kcde("data", "list", "geyser").succeeded().out())
                .contains("299 rows", "Azzalini")
                .doesNotContain("census");
    }

    @Test
    void exportsTheBundledSetAndSaysHowToGetAnother() {
        String csv = Run.kcde("data", "export", "geyser", "--data-dir", folder)
                .succeeded()
                .out();
        assertThat(csv.lines()).hasSize(300).startsWith("waiting,duration", "80.0,4.0166667");
        Run.kcde("data", "export", "census", "--data-dir", folder).refused("kcde data fetch census");
    }

    @Test
    void checksEveryNameBeforeFetchingAny() {
        assertThat(Run.kcde("data", "fetch", "geyser", "--data-dir", folder)
                        .succeeded()
                        .err())
                .contains("bundled");
        assertThat(Run.kcde("data", "fetch", "geyser", "cencus", "--data-dir", folder)
                        .refused("'cencus'")
                        .err())
                .doesNotContain("bundled");
        Run.kcde("data").refused("list, fetch or export");
        assertThat(folder).isEmptyDirectory();
    }
}
