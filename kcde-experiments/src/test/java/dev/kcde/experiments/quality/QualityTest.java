package dev.kcde.experiments.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kcde.Estimate;
import dev.kcde.Progress;
import dev.kcde.Sample;
import dev.kcde.datasets.DataFolder;
import dev.kcde.datasets.Dataset;
import dev.kcde.experiments.harness.Bench;
import dev.kcde.experiments.harness.Sine;
import dev.kcde.experiments.harness.Target;
import dev.kcde.experiments.support.ResultFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QualityTest {
    @Test
    void pairsOnlyScoresOfTheSameRows() {
        ScoreBoard board = new ScoreBoard(List.of(
                score(Problem.POWER, 1, "adaptive", -2.0),
                score(Problem.POWER, 2, "adaptive", -3.0),
                score(Problem.POWER, 3, "adaptive", 9.0),
                score(Problem.POWER, 1, "forest", -2.1),
                score(Problem.POWER, 2, "forest", -3.3)));

        Estimate lead = board.lead(Problem.POWER, "adaptive", "forest");
        assertThat(lead.count()).isEqualTo(2);
        assertThat(lead.value()).isCloseTo(0.2, within(1e-12));
        assertThat(lead.standardError()).isCloseTo(0.1, within(1e-12));
    }

    @Test
    void meetsATargetOnlyWithEverySplitWon() {
        List<Score> scores = new ArrayList<>();
        for (Problem problem : Problem.values()) {
            for (int split = 1; split <= problem.splits(); split++) {
                scores.add(score(problem, split, "adaptive", 1));
                scores.add(score(problem, split, "forest", 0));
            }
        }
        assertThat(overForest(scores)).isEqualTo(Target.Verdict.MET);
        scores.remove(scores.size() - 1);
        assertThat(overForest(scores)).isEqualTo(Target.Verdict.NOT_JUDGED);
        scores.set(1, score(Problem.QUASARS, 1, "forest", 100));
        assertThat(overForest(scores)).isEqualTo(Target.Verdict.NOT_MET);
    }

    @Test
    void splitsAreDisjointRepeatableAndDifferent() {
        Sample all = Sine.train(200, 1, 1);
        SampleSplit split = Problem.ENERGY.split(all, 1, 1);

        assertThat(split.train().y()).hasSize(180).doesNotContain(split.test().y());
        assertThat(split.test().size()).isEqualTo(20);
        assertThat(split.fingerprint())
                .isEqualTo(Problem.ENERGY.split(all, 1, 1).fingerprint())
                .isNotEqualTo(Problem.ENERGY.split(all, 1, 2).fingerprint());
    }

    @Test
    @Tag("slow")
    void mergesPartialRunsOfOneSeed(@TempDir Path out) throws IOException {
        DataFolder data = DataFolder.locate(null);
        Assumptions.assumeTrue(data.has(Dataset.ENERGY), "KCDE_DATA_DIR does not hold the energy data");
        for (String method : List.of("rule", "paper", "rule")) {
            Quality.measure(bench(out, data, 1), new Quality.Choice(List.of(method), List.of("energy"), 1, false));
        }

        assertThat(ResultFile.read(out.resolve(Score.FILE), Score.class))
                .extracting(Score::method)
                .containsExactly("paper", "rule");
        assertThatThrownBy(
                        () -> Quality.measure(bench(out, data, 2), new Quality.Choice(List.of(), List.of(), 1, false)))
                .hasMessageContaining("seed 1");
    }

    @Test
    void skipsAnAbsentPeerWithItsReason(@TempDir Path out) throws IOException {
        List<String> notes = new ArrayList<>();
        Bench bench = new Bench(out, DataFolder.locate(out), out, 1, 1, Progress.NONE, notes::add);

        Quality.measure(bench, new Quality.Choice(List.of("catboost"), List.of("tables"), 1, false));

        assertThat(notes)
                .containsExactly(
                        "skipped the real tables: its script, export_tables.R, is missing",
                        "skipped catboost: its script, quantiles.py, is missing");
    }

    private static Bench bench(Path out, DataFolder data, long seed) {
        return new Bench(out, data, out, seed, 2, Progress.NONE, note -> {});
    }

    private static Target.Verdict overForest(List<Score> scores) {
        return new CleanTargets(new ScoreBoard(scores), List.of())
                .judge().stream()
                        .filter(target -> target.goal().contains("than the forest"))
                        .findFirst()
                        .orElseThrow()
                        .verdict();
    }

    private static Score score(Problem problem, int split, String method, double logLikelihood) {
        return new Score(problem.id(), split, method, 90, 10, logLikelihood, 1, 0.95, 1, "", "", split);
    }
}
