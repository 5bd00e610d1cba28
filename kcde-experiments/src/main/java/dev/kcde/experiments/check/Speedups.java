package dev.kcde.experiments.check;

import dev.kcde.Engine;
import dev.kcde.JointLikelihood;
import dev.kcde.Kcde;
import dev.kcde.Model;
import dev.kcde.Progress;
import dev.kcde.Sample;
import dev.kcde.experiments.harness.Answers;
import dev.kcde.experiments.harness.Clock;
import dev.kcde.experiments.harness.Sine;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Speeds on one thread, as multiples of the naive engine's in the same run, so that the clock rate cancels. */
final class Speedups {
    /** A speedup may fall by this share before it counts as a regression. */
    private static final double NOISE = 0.35;

    private static final double SECONDS = 0.7;

    private Speedups() {}

    static List<Metric> run(Progress progress) {
        Sample sample = Sine.train(5_000, 1, Suite.SEED);
        Sample wide = Sine.train(1_000, 4, Suite.SEED);
        Model model = Kcde.adaptive().seed(Suite.SEED).fit(sample);
        Sample queries = Sine.heldOut(1_000, 1, Suite.SEED);
        Map<String, Supplier<?>> jobs = new LinkedHashMap<>();
        for (Engine engine : List.of(Engine.exact(), Engine.deterministic(0.2), Engine.probabilistic(0.15))) {
            jobs.put(engine.name() + " engine", evaluation(sample, engine));
        }
        jobs.put("fixed fit of 1000 × 4", () -> Kcde.fixed().threads(1).fit(wide));
        jobs.put("adaptive fit of 1000 × 4", () -> Kcde.adaptive().threads(1).fit(wide));
        jobs.put("density and CDF at 1000 rows", () -> Answers.densityAndCdf(model, queries, 1));

        Supplier<?> naive = evaluation(sample, Engine.naive());
        List<Metric> metrics = new ArrayList<>();
        jobs.forEach((name, job) -> {
            progress.report("checking speedups", (double) metrics.size() / jobs.size());
            double ratio = Clock.warm(SECONDS / 2, naive) / Clock.warm(SECONDS, job);
            metrics.add(Metric.speedup(name + ": speed over the naive engine's", ratio, NOISE));
        });
        return metrics;
    }

    private static Supplier<?> evaluation(Sample sample, Engine engine) {
        JointLikelihood likelihood = JointLikelihood.of(sample, engine).threads(1);
        return () -> likelihood.evaluate(Suite.NARROW);
    }
}
