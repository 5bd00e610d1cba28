package dev.kcde.internal.auto.train;

import dev.kcde.internal.auto.Tilt;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.mixture.LogScale;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Fits a {@link Tilt} to the held-out means of a Gaussian process. */
final class TiltFit {
    private static final double BIAS_PRECISION = 0.1;
    private static final double FLOOR = 1e-5;

    private TiltFit() {}

    /**
     * Takes folds whose y is the class.
     *
     * @param process its outputs are the classes' chances
     * @param y each row's, in its own units
     * @param scale on which y is modelled
     */
    static Classifiers.Voter of(Folds folds, int[] judges, Trial process, double[] y, LogScale scale) {
        int classes = process.heldOut().length;
        double[] marks = standardisedByClass(folds.rows(), Survey.target(scale, y), classes);
        double[] sizes = standardisedByClass(folds.rows(), y, classes);
        double[][][] scores = new double[Tilt.POWERS][judges.length][classes];
        for (int i = 0; i < judges.length; i++) {
            double mean = Tilt.meanOf(process.at(judges[i]), marks);
            for (int power = 0; power < Tilt.POWERS; power++) {
                double factor = Math.pow(mean, power + 1);
                Arrays.setAll(scores[power][i], k -> factor * sizes[k]);
            }
        }
        int[] rows = Rows.gather(folds.held(), judges);
        Softmax model = new Softmax(
                scores,
                Arrays.stream(rows).map(row -> (int) folds.rows().y()[row]).toArray(),
                Arrays.stream(rows).mapToDouble(folds.rows()::weight).toArray(),
                new double[Tilt.POWERS],
                BIAS_PRECISION);
        boolean[] noneDropped = new boolean[Tilt.POWERS];
        double[] best = model.fit(model.start(), noneDropped, i -> true);
        int[] fold = folds.units().select(rows).folds(Folds.COUNT, folds.seed());
        double[][] without = new double[Folds.COUNT][];
        folds.workers().run(without.length, k -> without[k] = model.fit(best, noneDropped, i -> fold[i] != k));
        double[][] heldOut = new double[classes][folds.held().length];
        for (int i = 0; i < judges.length; i++) {
            double[] chances = model.chances(without[fold[i]], i);
            for (int k = 0; k < classes; k++) {
                heldOut[k][judges[i]] = chances[k];
            }
        }
        Tilt tilt = new Tilt(
                process.learner(),
                marks,
                sizes,
                Arrays.copyOfRange(best, Tilt.POWERS, best.length),
                Arrays.copyOf(best, Tilt.POWERS));
        return new Classifiers.Voter(
                new Trial("an exponential tilt", tilt, heldOut, process.optimism()),
                IntStream.range(0, classes).toArray(),
                false,
                FLOOR);
    }

    /** Each class's mean of the values, in their SDs from their overall mean. */
    private static double[] standardisedByClass(Rows rows, double[] values, int classes) {
        double mean = Statistics.mean(values, rows.weights());
        double sd = Statistics.sd(values, rows.weights()) + Double.MIN_NORMAL;
        double[] sums = new double[classes];
        double[] totals = new double[classes];
        for (int row = 0; row < values.length; row++) {
            sums[(int) rows.y()[row]] += rows.weight(row) * (values[row] - mean) / sd;
            totals[(int) rows.y()[row]] += rows.weight(row);
        }
        Arrays.setAll(sums, k -> totals[k] > 0 ? sums[k] / totals[k] : 0);
        return sums;
    }
}
