package dev.kcde.internal.auto.train;

import dev.kcde.internal.data.Draws;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Sorting;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.learn.process.Covariance;
import dev.kcde.internal.learn.process.ProcessFit;
import dev.kcde.internal.learn.process.ProcessTuner;
import dev.kcde.internal.mixture.LogScale;
import dev.kcde.internal.run.Workers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A first look at some rows by a Gaussian process, which needs no folds.
 *
 * @param scale on which the process predicts y best
 * @param covariance of y on that scale
 */
record Survey(LogScale scale, Covariance covariance) {
    private static final int TUNING_ROWS = 30_000;
    private static final int TRIAL_ROWS = 1_024;

    /** In nats, over all rows: what a curved scale must gain over a straight one. */
    private static final double CONVINCING = 3;

    /** On the standardised scale: learners see no target farther out. */
    private static final double TARGET_LIMIT = 8;

    /** Takes rows in rising order of a y that varies, and the step of its rounding. */
    static Survey of(Rows all, double step, long seed, Workers workers) {
        SplittableRandom random = new SplittableRandom(seed);
        Rows rows = Folds.withMeanWeightOne(all.select(withEnds(all.size(), random)));
        List<LogScale> scales = Skew.ofResponse(rows.y(), step);
        LogScale first = scales.stream()
                .min(Comparator.comparingDouble(scale -> spread(scale, rows)))
                .orElseThrow();
        ProcessTuner tuner = new ProcessTuner(rows.columns(), rows.numericColumns(), seed, workers);
        Covariance rough = tuner.roughly(rows.withY(target(first, rows.y())));
        Rows trial = rows.select(Draws.subset(rows.size(), TRIAL_ROWS, random));
        double[][] targets =
                scales.stream().map(scale -> target(scale, trial.y())).toArray(double[][]::new);
        double[][] means = ProcessFit.leavingOneOut(rough, trial, targets, workers);
        double[] losses = new double[scales.size()];
        Arrays.setAll(
                losses,
                k -> loss(scales.get(k), trial, targets[k], means[k]) + (k == 0 ? 0 : CONVINCING / trial.size()));
        LogScale best = scales.get(Sorting.order(losses, losses.length)[0]);
        return new Survey(best, tuner.finely(rows.withY(target(best, rows.y()))));
    }

    /** The same for a y of 0 or 1. */
    static Survey ofFlag(Rows all, long seed, Workers workers) {
        LogScale scale = LogScale.straight(Statistics.mean(all.y(), null), Statistics.sd(all.y(), null));
        Rows rows = Folds.withMeanWeightOne(all.select(withEnds(all.size(), new SplittableRandom(seed))));
        Rows targets = rows.withY(target(scale, rows.y()));
        ProcessTuner tuner = new ProcessTuner(rows.columns(), rows.numericColumns(), seed, workers);
        tuner.roughly(targets);
        return new Survey(scale, tuner.finely(targets));
    }

    private static int[] withEnds(int size, SplittableRandom random) {
        int[] chosen = Draws.sortedSubset(size, TUNING_ROWS, random);
        chosen[0] = 0;
        chosen[chosen.length - 1] = size - 1;
        return chosen;
    }

    static double[] target(LogScale scale, double[] y) {
        return Arrays.stream(y)
                .map(value -> Math.max(-TARGET_LIMIT, Math.min(TARGET_LIMIT, scale.apply(value))))
                .toArray();
    }

    /** The loss of a scale when x is ignored. */
    private static double spread(LogScale scale, Rows rows) {
        Rows some = rows.select(IntStream.range(0, Math.min(rows.size(), TRIAL_ROWS))
                .map(i -> (int) ((long) i * rows.size() / Math.min(rows.size(), TRIAL_ROWS)))
                .toArray());
        return loss(scale, some, target(scale, some.y()), new double[some.size()]);
    }

    /** The negative log-likelihood of y in its own units, midway between normal and Laplace residuals. */
    private static double loss(LogScale scale, Rows rows, double[] target, double[] means) {
        double sizes = Double.MIN_NORMAL;
        double squares = Double.MIN_NORMAL;
        double logSlopes = 0;
        double total = 0;
        for (int row = 0; row < rows.size(); row++) {
            double residual = target[row] - means[row];
            sizes += rows.weight(row) * Math.abs(residual);
            squares += rows.weight(row) * residual * residual;
            logSlopes += rows.weight(row) * Math.log(scale.slope(rows.y()[row]));
            total += rows.weight(row);
        }
        return 0.5 * Math.log(sizes / total) + 0.25 * Math.log(squares / total) - logSlopes / total;
    }
}
