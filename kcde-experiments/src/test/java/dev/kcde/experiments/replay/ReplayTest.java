package dev.kcde.experiments.replay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kcde.Progress;
import dev.kcde.Sample;
import dev.kcde.datasets.DataFolder;
import dev.kcde.datasets.Dataset;
import dev.kcde.datasets.Generator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs every step of the full protocol, on samples small enough for a test. */
class ReplayTest {
    static final Protocol TINY = new Protocol(
            true,
            new Protocol.Effort(2, 20, 100_000, true, 0, 0),
            List.of(100, 200),
            List.of(150, 150, 100),
            List.of(100, 150),
            40,
            1,
            40);

    private static Results results;

    @TempDir
    Path folder;

    @BeforeAll
    static void measure(@TempDir Path empty) {
        // Generated rows take the places of the real sets, which a fresh machine does not have.
        Map<Dataset, Sample> samples = new LinkedHashMap<>();
        samples.put(
                Dataset.GEYSER, DataFolder.locate(empty).load(Dataset.GEYSER).shuffled(1));
        samples.put(Dataset.SDSS_POSITIONS, Generator.BIMODAL_SINE.sample(200, 1, 1));
        samples.put(Dataset.CENSUS, Generator.DECAY_SERIES.sample(200, 2));
        samples.put(Dataset.SDSS_REDSHIFT, Generator.UNIFORM.sample(200, 3));
        results = replay(EnumSet.allOf(Part.class), 2).measure(samples);
    }

    @Test
    void storedResultsReadBackTheSame() throws IOException {
        results.store(folder);
        assertThat(Results.load(folder)).isEqualTo(results);
        assertThat(header("figure2.csv"))
                .contains("dataset", "n", "engine", "draws", "seconds", "speedup", "error", "extrapolated");
        for (String table : List.of("table1.csv", "table2.csv")) {
            assertThat(header(table))
                    .contains("dataset", "n", "method", "ise", "mse", "mse_over_variance", "coverage")
                    .contains("relative_half_width", "half_width", "log_likelihood", "no_neighbour_share");
        }
    }

    @Test
    void theReportIsMadeFromTheFilesAlone() throws IOException {
        results.store(folder);
        List<Verdict> verdicts = Replay.report(folder);
        assertThat(verdicts).isEqualTo(Claims.judge(results));
        assertThat(folder.resolve("report.md"))
                .content(StandardCharsets.UTF_8)
                .contains("## Figure 1", "## Figure 2", "## Table 1", "## Table 2", "adaptive (ours)")
                .contains(Dataset.GEYSER.sha256(), System.getProperty("java.version"))
                .doesNotContain("NaN");
        String html = Files.readString(folder.resolve("report.html"));
        assertThat(html.split("src=\"data:image/png;base64,", -1)).hasSize(3);
        assertThat(html).contains("<table>").doesNotContain("src=\"figure", "href=");
        assertThat(folder.resolve("figure2.svg")).content().contains("probabilistic");
    }

    @Test
    void enginesKeepTheirPromises() {
        double epsilon = Calibration.epsilonOf(Names.DETERMINISTIC, results.calibrations());
        assertThat(results.calibrations()).allMatch(one -> Math.abs(one.error() - 0.04) < 0.01);
        assertThat(results.figure2()).hasSize(7 * 2 * 4);
        for (TrialRow row : results.figure2()) {
            assertThat(row.seconds()).isPositive();
            assertThat(row.extrapolated()).isEqualTo(row.timedDraws() < row.finiteDraws());
            if (!row.engine().equals(Names.PROBABILISTIC)) {
                assertThat(row.maxError()).isLessThan(row.engine().equals(Names.DETERMINISTIC) ? epsilon : 1e-9);
                assertThat(row.divergentCalledFinite()).isZero();
            }
        }
        assertThat(results.trials(Names.EXACT, Names.PAPER_DRAWS)).noneMatch(TrialRow::extrapolated);
        assertThat(results.trials(Names.NAIVE, Names.PAPER_DRAWS)).allMatch(TrialRow::extrapolated);
    }

    @Test
    void theTruthHasNoErrorInDensity() {
        assertThat(results.table1())
                .hasSize(3 * 6)
                .allMatch(row -> (row.ise() == 0) == row.method().equals(Names.TRUTH));
    }

    @Test
    void anAbsentDataSetIsSkippedAndNamed() throws IOException {
        replay(EnumSet.of(Part.TABLE2), 1).measure(DataFolder.locate(folder.resolve("none")), folder);
        assertThat(Replay.report(folder)).isNotEmpty().allMatch(one -> one.outcome() == Verdict.Outcome.NOT_COMPARABLE);
        assertThat(folder.resolve("report.md")).content().contains("Skipped", "sdss-redshift", "--download");
        assertThat(Results.load(folder).calibrations())
                .as("the same on one thread as on two")
                .isEqualTo(results.calibrations());
    }

    @Test
    void aPartMeasuredAgainJoinsTheOthersOnlyIfTheRunsAreAlike() throws IOException {
        DataFolder none = DataFolder.locate(folder.resolve("none"));
        results.store(folder);
        replay(EnumSet.of(Part.TABLE2), 2).measure(none, folder);
        Results joined = Results.load(folder);
        assertThat(joined.figure2()).isEqualTo(results.figure2());
        assertThat(joined.table2()).isEmpty();
        assertThat(joined.skipped()).containsExactly("sdss-redshift");

        new Replay(TINY, EnumSet.of(Part.TABLE2), new Context(2, 2, Progress.NONE)).measure(none, folder);
        assertThat(Results.load(folder).figure2()).isEmpty();
        assertThat(folder.resolve("figure2.csv")).exists();
    }

    private static Replay replay(Set<Part> parts, int threads) {
        return new Replay(TINY, parts, new Context(1, threads, Progress.NONE));
    }

    private List<String> header(String file) throws IOException {
        return List.of(Files.readAllLines(folder.resolve(file)).get(0).split(","));
    }
}
