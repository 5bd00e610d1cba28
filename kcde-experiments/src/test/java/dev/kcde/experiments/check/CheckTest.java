package dev.kcde.experiments.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kcde.Engine;
import dev.kcde.Estimator;
import dev.kcde.Kcde;
import dev.kcde.Progress;
import dev.kcde.datasets.Generator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckTest {
    private final Suite suite = new Suite(2, Progress.NONE);

    @TempDir
    Path folder;

    @Test
    void failsWhenAccuracyWorsens() throws IOException {
        Estimator oversmoothed = Kcde.fixed().bandwidths(1.5, 1);
        check(() -> fit(Kcde.fixed())).update();

        assertThat(failures(() -> fit(Kcde.fixed()))).isEmpty();
        assertThat(failures(() -> fit(oversmoothed)))
                .anyMatch(name -> name.endsWith("log-likelihood"))
                .anyMatch(name -> name.endsWith("CRPS"));
    }

    @Test
    void failsWhenPruningIsSwitchedOff() throws IOException {
        // With every row in one leaf there is nothing to prune, and the values stay right.
        for (Engine engine : List.of(Engine.exact(), Engine.deterministic(0.2), Engine.probabilistic(0.15))) {
            check(() -> suite.work(engine, 1e-10)).update();

            assertThat(failures(() -> suite.work(engine, 1e-10))).isEmpty();
            assertThat(failures(() -> suite.work(engine.leafSize(1_000_000), 1e-10)))
                    .contains(engine.name() + " engine, narrow kernels: kernel evaluations")
                    .noneMatch(name -> name.endsWith("error in L"));
        }
    }

    @Test
    void tellsNoiseAndGainsFromLosses() {
        assertThat(Metric.score("", -1.001, 0.003).against(-1)).isEqualTo(Change.Kind.SAME);
        assertThat(Metric.score("", -0.9, 0.003).against(-1)).isEqualTo(Change.Kind.BETTER);
        assertThat(Metric.score("", Double.NaN, 0.003).against(-1)).isEqualTo(Change.Kind.WORSE);
        assertThat(Metric.speedup("", 70, 0.35).against(100)).isEqualTo(Change.Kind.SAME);
        assertThat(Metric.speedup("", 60, 0.35).against(100)).isEqualTo(Change.Kind.WORSE);
        assertThat(Metric.cost("", 1, 0.02).against(0)).isEqualTo(Change.Kind.WORSE);
    }

    @Test
    void failsWhenSuiteAndBaselineHoldDifferentFigures() throws IOException {
        check(() -> List.of(Metric.cost("old", 1, 0))).update();

        assertThat(failures(() -> List.of(Metric.cost("new", 1, 0)))).containsExactly("new", "old");
    }

    @Test
    void keepsTheBaselineWhenAFigureIsNotFinite() throws IOException {
        check(() -> List.of(Metric.score("L", -1, 0))).update();

        assertThatThrownBy(() -> check(() -> List.of(Metric.score("L", Double.NEGATIVE_INFINITY, 0)))
                        .update())
                .hasMessageContaining("guards nothing");
        assertThat(failures(() -> List.of(Metric.score("L", -1, 0)))).isEmpty();
    }

    @Test
    void aLimitHoldsWithOrWithoutABaseline() throws IOException {
        check(List::of).update();
        assertThat(failures(() -> List.of(Metric.error("gap", 0.1, 1).atMost(0.2))))
                .isEmpty();

        check(() -> List.of(Metric.error("gap", 0.1, 1).atMost(0.2))).update();
        Supplier<List<Metric>> over = () -> List.of(Metric.error("gap", 0.3, 1).atMost(0.2));
        assertThat(failures(over)).containsExactly("gap");
        assertThatThrownBy(() -> check(over).update()).hasMessageContaining("over its limit");
    }

    @Test
    void catchesAnEstimatorThatSmoothsOverCounts() {
        List<Metric> metrics = new TruthSuite(Kcde.rule(), 2, Progress.NONE).judge(TableKind.COUNTS, false);

        assertThat(metrics)
                .filteredOn(Metric::isOverLimit)
                .extracting(Metric::name)
                .contains("auto, counts: error in P(y = 0)", "auto, counts: share of negative 1% quantiles");
    }

    private List<Metric> fit(Estimator estimator) {
        return suite.fit("fixed", estimator, Generator.BIMODAL_SINE, 300, 0);
    }

    private Check check(Supplier<List<Metric>> metrics) {
        return new Check(folder.resolve("baseline.csv"), metrics);
    }

    private List<String> failures(Supplier<List<Metric>> metrics) throws IOException {
        return check(metrics).compare().stream()
                .filter(Change::isFailure)
                .map(Change::name)
                .toList();
    }
}
