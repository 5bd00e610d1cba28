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
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs every step of the full protocol, on samples small enough for a test. */
class ReplayTest {
    private static final Protocol TINY = new Protocol(
            true,
            new Protocol.Effort(2, 20, 100_000, 100_000, true, 0, 0),
            List.of(100, 200),
            new Protocol.Racing(2, 0, List.of(200, 400)),
            List.of(100, 100, 60),
            List.of(60, 100),
            30,
            1,
            20,
            new Protocol.Seeds(1, 1));

    private static Study study;
    private static Results results;

    @TempDir
    Path folder;

    @BeforeAll
    static void measure(@TempDir Path empty) {
        // Generated rows take the places of the real sets, which a fresh machine does not have.
        Map<Dataset, Sample> samples = new LinkedHashMap<>();
        samples.put(
                Dataset.GEYSER, DataFolder.locate(empty).load(Dataset.GEYSER).shuffled(1));
        samples.put(Dataset.SDSS_POSITIONS, Generator.BIMODAL_SINE.sample(300, 1, 1));
        samples.put(Dataset.CENSUS, Generator.DECAY_SERIES.sample(200, 2));
        samples.put(Dataset.SDSS_REDSHIFT, Generator.UNIFORM.sample(200, 3));
        study = replay(EnumSet.allOf(Part.class), 2).measure(samples);
        results = study.strict();
    }

    @Test
    void storedResultsReadBackTheSame() throws IOException {
        study.store(folder);
        assertThat(Study.load(folder)).isEqualTo(study);
        for (String file : List.of("figure2.csv", "table1.csv", "table2.csv")) {
            assertThat(header("matched/" + file)).isEqualTo(header(file));
        }
        assertThat(header("figure2.csv"))
                .contains("dataset", "n", "engine", "draws", "seconds", "speedup", "error", "extrapolated");
        for (String table : List.of("table1.csv", "table2.csv")) {
            assertThat(header(table))
                    .contains("dataset", "n", "method", "ise", "mse", "mse_over_variance", "coverage")
                    .contains("relative_half_width", "half_width", "log_likelihood", "no_neighbour_share");
        }
    }

    @Test
    @Tag("slow")
    void theReportIsMadeFromTheFilesAlone() throws IOException {
        study.store(folder);
        List<Verdict> verdicts = Replay.report(folder);
        assertThat(verdicts)
                .isEqualTo(Judgement.of(study).stream().map(Judgement::verdict).toList());
        assertThat(folder.resolve("report.md"))
                .content(StandardCharsets.UTF_8)
                .contains("## Figure 1", "## Figure 2", "## Table 1", "## Table 2", "adaptive (ours)")
                .contains("matched (fitted)", "Which choice moves which figure", "## The racing search")
                .contains(Dataset.GEYSER.sha256(), System.getProperty("java.version"))
                .doesNotContain("NaN");
        String html = Files.readString(folder.resolve("report.html"));
        assertThat(html.split("src=\"data:image/png;base64,", -1)).hasSize(5);
        assertThat(html).contains("<table>", "class=\"verdict reproduced\"").doesNotContain("src=\"figure", "href=");
        assertThat(folder.resolve("figure2.svg")).content().contains("probabilistic");
        assertThat(folder.resolve("figure2.pdf"))
                .content(StandardCharsets.ISO_8859_1)
                .startsWith("%PDF");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.filter(file -> file.toString().endsWith(".tex")))
                    .contains(folder.resolve("table1.tex"), folder.resolve("verdicts.tex"))
                    .allSatisfy(file -> assertThat(file)
                            .content(StandardCharsets.UTF_8)
                            .as("needs no package")
                            .matches("[\\n -~]*"));
        }
    }

    @Test
    void theRaceJoinsFigure2AtEverySizeAndBeyond() {
        Trials trials = results.trials();
        assertThat(trials.of("sdss-positions", Names.RACING, Names.PAPER_DRAWS))
                .extracting(TrialRow::n)
                .containsExactly(100, 200, 300);
        assertThat(trials.of("bimodal-sine", Names.RACING, Names.PAPER_DRAWS))
                .extracting(TrialRow::n)
                .containsExactly(200, 400);
        assertThat(trials.races()).allMatch(RaceRow::isWithinTolerance);
        assertThat(results.raceTrials()).hasSize(4).allMatch(RaceRow::isWithinTolerance);
    }

    @Test
    void aChoiceMovesOnlyTheFiguresThatItBearsOn() {
        assertThat(probes("sine-noise", "bimodal-sine")).isNotEqualTo(probes("matched", "bimodal-sine"));
        assertThat(probes("sine-noise", "census")).isNotEmpty().isEqualTo(probes("matched", "census"));
        assertThat(probes("epsilon", "census")).isNotEqualTo(probes("matched", "census"));
    }

    private static List<Double> probes(String variant, String dataset) {
        long seed = results.probes().get(0).seed();
        return results.probes().stream()
                .filter(row -> row.seed() == seed
                        && row.variant().equals(variant)
                        && row.dataset().equals(dataset))
                .map(Probes.Row::value)
                .toList();
    }

    @Test
    void enginesKeepTheirPromises() {
        double epsilon = Calibration.epsilonOf(Names.DETERMINISTIC, results.calibrations());
        assertThat(results.calibrations()).allMatch(one -> Math.abs(one.error() - 0.04) < 0.01);
        List<TrialRow> run = results.trials().rows().stream()
                .filter(row -> row.timedDraws() > 0 && !row.engine().equals(Names.RACING))
                .toList();
        assertThat(run).hasSize(7 * 2 * 4 + 3);
        for (TrialRow row : run) {
            assertThat(row.seconds()).isPositive();
            assertThat(row.extrapolated()).isEqualTo(row.timedDraws() < row.finiteDraws());
            if (!row.engine().equals(Names.PROBABILISTIC)) {
                assertThat(row.maxError()).isLessThan(row.engine().equals(Names.DETERMINISTIC) ? epsilon : 1e-9);
                assertThat(row.divergentCalledFinite()).isZero();
            }
        }
        assertThat(results.trials().of(Names.EXACT, Names.PAPER_DRAWS)).noneMatch(TrialRow::extrapolated);
        assertThat(results.trials().of(Names.NAIVE, Names.PAPER_DRAWS)).allMatch(TrialRow::extrapolated);
    }

    @Test
    void theTruthHasNoErrorInDensity() {
        assertThat(study.readings())
                .hasSize(2)
                .allSatisfy(one -> assertThat(one.table1().rows())
                        .hasSize(3 * 6)
                        .allMatch(row -> (row.ise() < 1e-20) == row.method().equals(Names.TRUTH)));
    }

    @Test
    void anAbsentDataSetIsSkippedAndNamed() throws IOException {
        replay(EnumSet.of(Part.TABLE2), 1).measure(DataFolder.locate(folder.resolve("none")), folder);
        assertThat(Replay.report(folder)).isNotEmpty().allMatch(one -> one.outcome() == Verdict.Outcome.NOT_COMPARABLE);
        assertThat(folder.resolve("report.md")).content().contains("Skipped", "sdss-redshift", "--download");
        assertThat(Study.load(folder).strict().calibrations())
                .as("the same on one thread as on two")
                .isEqualTo(results.calibrations());
    }

    @Test
    void aPartMeasuredAgainJoinsTheOthersOnlyIfTheRunsAreAlike() throws IOException {
        DataFolder none = DataFolder.locate(folder.resolve("none"));
        study.store(folder);
        replay(EnumSet.of(Part.TABLE2), 2).measure(none, folder);
        Results joined = Study.load(folder).strict();
        assertThat(joined.trials()).isEqualTo(results.trials());
        assertThat(joined.table2().rows()).isEmpty();
        assertThat(joined.skipped()).containsExactly("sdss-redshift");

        new Replay(TINY, EnumSet.of(Part.TABLE2), new Context(2, 2, Progress.NONE)).measure(none, folder);
        assertThat(Study.load(folder).strict().trials().rows()).isEmpty();
        assertThat(folder.resolve("figure2.csv")).exists();
    }

    private static Replay replay(Set<Part> parts, int threads) {
        return new Replay(TINY, parts, new Context(1, threads, Progress.NONE));
    }

    private List<String> header(String file) throws IOException {
        return List.of(Files.readAllLines(folder.resolve(file)).get(0).split(","));
    }
}
