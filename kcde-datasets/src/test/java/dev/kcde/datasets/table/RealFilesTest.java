package dev.kcde.datasets.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.kcde.Column;
import dev.kcde.Sample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Files as their authors saved them, in the folder that KCDE_INPUTS_DIR names, against the answers listed there. */
class RealFilesTest {
    @TestFactory
    Stream<DynamicTest> giveTheListedRowsAndMean() throws IOException {
        String folder = System.getenv("KCDE_INPUTS_DIR");
        assumeTrue(
                folder != null && Files.exists(Path.of(folder, "expected.tsv")),
                "KCDE_INPUTS_DIR names no folder of inputs");
        return Files.readAllLines(Path.of(folder, "expected.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .map(entry -> dynamicTest(entry[0], () -> check(Path.of(folder, entry[0]), entry)));
    }

    private static void check(Path file, String[] entry) throws IOException {
        ReadOptions options = ReadOptions.defaults().missing(entry[3].isEmpty() ? List.of() : List.of(entry[3]));
        try (TableReader table = TableReader.open(file, options)) {
            Sample sample = table.readSample(ColumnChoice.y(entry[1]).x(List.of(entry[2].split(","))))
                    .sample();
            assertThat(sample.size()).isEqualTo(Integer.parseInt(entry[4]));
            assertThat(Arrays.stream(sample.y()).average().orElseThrow())
                    .isCloseTo(Double.parseDouble(entry[5]), withinPercentage(1e-5));
            assertThat(sample.columns()).noneMatch(Column::isCategorical);
        }
    }
}
