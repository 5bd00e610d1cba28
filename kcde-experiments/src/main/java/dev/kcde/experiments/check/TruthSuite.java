package dev.kcde.experiments.check;

import dev.kcde.ConditionalDistribution;
import dev.kcde.Estimator;
import dev.kcde.Model;
import dev.kcde.Progress;
import dev.kcde.Sample;
import dev.kcde.score.Scores;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleBiFunction;

/** Judges an estimator against the known truth on each kind of table. Every figure has a limit beside its baseline. */
record TruthSuite(Estimator estimator, int threads, Progress progress) {
    /** Rounding differs between CPUs, and sends trees and networks down other paths. */
    private static final double GAP_SLACK = 0.02;

    private static final double SHARE_SLACK = 0.015;
    private static final double MOST_GAP_WITH_GROUPS = 0.08;
    private static final double MOST_COVERAGE_MISS = 0.05;
    private static final double MOST_ZERO_ERROR = 0.03;
    private static final double LOW_QUANTILE = 0.01;

    List<Metric> run() {
        List<Metric> metrics = new ArrayList<>();
        List<TableKind> kinds = List.of(TableKind.values());
        for (TableKind kind : kinds) {
            progress.report("checking auto against the truth", (double) kinds.indexOf(kind) / kinds.size());
            metrics.addAll(judge(kind, false));
        }
        metrics.addAll(judge(TableKind.PANEL, true));
        return metrics;
    }

    List<Metric> judge(TableKind kind, boolean withGroups) {
        List<Draw> all = kind.draw(Suite.SEED);
        List<Draw> train = all.stream().filter(row -> !TableKind.isHeldOut(row)).toList();
        List<Draw> test = all.stream().filter(TableKind::isHeldOut).toList();
        Sample.Builder sample = Draw.sample(train);
        if (withGroups) {
            sample.groups("unit", train.stream().mapToInt(Draw::unit).toArray());
        }
        Model model = estimator.seed(Suite.SEED).threads(threads).fit(sample.build());

        String name = "auto, " + kind.id() + (withGroups ? " with groups: " : ": ");
        List<Metric> metrics = new ArrayList<>();
        double gap = mean(model, test, (row, f) -> row.logDensity() - f.logDensity(row.y()));
        metrics.add(Metric.error(name + "nats below the truth", gap, GAP_SLACK)
                .atMost(withGroups ? MOST_GAP_WITH_GROUPS : kind.mostGap));
        double coverage = share(
                model,
                test,
                (row, f) -> f.narrowestInterval(Scores.DEFAULT_LEVEL).contains(row.y()));
        metrics.add(Metric.error(
                        name + "coverage's distance from 95%", Math.abs(coverage - Scores.DEFAULT_LEVEL), SHARE_SLACK)
                .atMost(MOST_COVERAGE_MISS));
        if (test.get(0).zeroChance() > 0) {
            double error = mean(model, test, (row, f) -> Math.abs(f.mass(0) - row.zeroChance()));
            metrics.add(
                    Metric.error(name + "error in P(y = 0)", error, SHARE_SLACK).atMost(MOST_ZERO_ERROR));
        }
        if (all.stream().allMatch(row -> row.y() >= 0)) {
            double negative = share(model, test, (row, f) -> f.quantile(LOW_QUANTILE) < 0);
            metrics.add(Metric.error(name + "share of negative 1% quantiles", negative, 0)
                    .atMost(0));
        }
        return metrics;
    }

    private double share(Model model, List<Draw> rows, BiPredicate<Draw, ConditionalDistribution> holds) {
        return mean(model, rows, (row, f) -> holds.test(row, f) ? 1 : 0);
    }

    private double mean(Model model, List<Draw> rows, ToDoubleBiFunction<Draw, ConditionalDistribution> figure) {
        return model
                .givenEach(
                        rows.stream().map(Draw::x).toList(),
                        threads,
                        (row, f) -> figure.applyAsDouble(rows.get(row), f))
                .stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElseThrow();
    }
}
