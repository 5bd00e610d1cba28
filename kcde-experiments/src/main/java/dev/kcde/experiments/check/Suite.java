package dev.kcde.experiments.check;

import dev.kcde.BandwidthPair;
import dev.kcde.Criterion;
import dev.kcde.Engine;
import dev.kcde.Estimator;
import dev.kcde.JointLikelihood;
import dev.kcde.Kcde;
import dev.kcde.Kernel;
import dev.kcde.Progress;
import dev.kcde.Sample;
import dev.kcde.Search;
import dev.kcde.Selection;
import dev.kcde.datasets.DataFolder;
import dev.kcde.datasets.Dataset;
import dev.kcde.datasets.Generator;
import dev.kcde.experiments.harness.Sine;
import dev.kcde.score.Scores;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The seeded figures that do not depend on the clock. It needs no data beyond the generators and geyser. */
record Suite(int threads, Progress progress) {
    /** Fixed, since the baseline holds for one seed only. */
    static final long SEED = 1;

    static final BandwidthPair NARROW = new BandwidthPair(0.8, 0.3);
    static final BandwidthPair WIDE = new BandwidthPair(6, 4);

    /** Rounding differs between CPUs and can steer an optimiser, so fits get more room than sums. */
    private static final double FIT_NATS = 0.003;

    private static final double OBJECTIVE_SLACK = 1e-4;
    private static final double CRPS_SHARE = 0.005;
    private static final double COVERAGE_SLACK = 0.01;
    private static final double COUNT_SHARE = 0.02;
    private static final int TEST_ROWS = 1_000;

    List<Metric> run() {
        Sample geyser = DataFolder.locate(null).load(Dataset.GEYSER);
        List<Supplier<List<Metric>>> parts = List.of(
                () -> work(Engine.exact(), 1e-10),
                () -> work(Engine.deterministic(0.2), 0.002),
                () -> work(Engine.probabilistic(0.15), 0.005),
                () -> fit("adaptive", Kcde.adaptive(), Generator.BIMODAL_SINE, 2_000, 3),
                () -> fit("adaptive", Kcde.adaptive(), Generator.DECAY_SERIES, 1_000, 0),
                () -> fit("adaptive", Kcde.adaptive(), Generator.UNIFORM, 500, 0),
                () -> fit("adaptive, geyser", Kcde.adaptive(), geyser.slice(0, 200), geyser.slice(200, geyser.size())),
                () -> fit("fixed", Kcde.fixed(), Generator.BIMODAL_SINE, 1_000, 3),
                () -> fit("fixed by ISE", Kcde.fixed().criterion(Criterion.ISE), Generator.BIMODAL_SINE, 1_000, 0),
                () -> fit("rule", Kcde.rule(), Generator.BIMODAL_SINE, 1_000, 0),
                () -> search("fixed, geyser", Kcde.fixed(), geyser),
                () -> search("fixed Epanechnikov, geyser", Kcde.fixed().kernel(Kernel.EPANECHNIKOV), geyser),
                () -> search("paper, geyser", Kcde.paper(), geyser),
                this::race);
        List<Metric> metrics = new ArrayList<>();
        for (int part = 0; part < parts.size(); part++) {
            progress.report("checking accuracy and work", (double) part / parts.size());
            metrics.addAll(parts.get(part).get());
        }
        return metrics;
    }

    /** Returns an engine's error against the naive one, and what it spends. */
    List<Metric> work(Engine engine, double errorSlack) {
        Sample sample = Sine.train(3_000, 1, SEED);
        JointLikelihood naive = JointLikelihood.of(sample, Engine.naive());
        JointLikelihood tried = JointLikelihood.of(sample, engine).seed(SEED).threads(threads);
        List<Metric> metrics = new ArrayList<>();
        for (BandwidthPair pair : List.of(NARROW, WIDE)) {
            String name = engine.name() + " engine, " + (pair.equals(NARROW) ? "narrow" : "wide") + " kernels: ";
            JointLikelihood.Evaluation result = tried.evaluate(pair);
            metrics.add(Metric.error(
                    name + "error in L",
                    Math.abs(result.value() - naive.evaluate(pair).value()),
                    errorSlack));
            metrics.add(Metric.cost(name + "kernel evaluations", (double) result.kernelEvaluations(), COUNT_SHARE));
            metrics.add(Metric.cost(name + "node pairs", (double) result.nodePairs(), COUNT_SHARE));
        }
        return metrics;
    }

    /** Returns how far the racing search's choice falls short of the best draw, and what it spends. */
    private List<Metric> race() {
        JointLikelihood likelihood = JointLikelihood.of(Sine.train(10_000, 1, SEED), Engine.exact())
                .seed(SEED)
                .threads(threads);
        List<BandwidthPair> draws = likelihood.draws(100);
        Selection race = likelihood.select(draws, Search.racing());
        double best = likelihood.select(draws, Search.exhaustive()).value();
        return List.of(
                Metric.error("racing search: shortfall in L", best - race.value(), Search.DEFAULT_TOLERANCE),
                Metric.cost("racing search: kernel evaluations", (double) race.kernelEvaluations(), COUNT_SHARE));
    }

    List<Metric> fit(String method, Estimator estimator, Generator generator, int rows, int irrelevant) {
        return fit(
                method + ", " + generator.id(),
                estimator,
                generator.sample(rows, irrelevant, SEED),
                generator.sample(TEST_ROWS, irrelevant, SEED + 1));
    }

    private List<Metric> fit(String name, Estimator estimator, Sample train, Sample test) {
        Scores scores =
                Scores.of(estimator.seed(SEED).threads(threads).fit(train), test, Scores.DEFAULT_LEVEL, threads);
        double miss = Math.abs(scores.coverage().value() - scores.level());
        return List.of(
                Metric.score(
                        name + ": held-out log-likelihood",
                        scores.logLikelihood().value(),
                        FIT_NATS),
                Metric.cost(name + ": CRPS", scores.crps().value(), CRPS_SHARE),
                Metric.error(
                        name + ": coverage's distance from 95%", miss, Math.max(COVERAGE_SLACK, 1.5 / test.size())));
    }

    private List<Metric> search(String name, Estimator estimator, Sample sample) {
        double objective = estimator
                .seed(SEED)
                .threads(threads)
                .fit(sample)
                .summary()
                .objective()
                .orElseThrow();
        return List.of(Metric.score(name + ": objective", objective, OBJECTIVE_SLACK));
    }
}
