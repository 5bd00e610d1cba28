package dev.kcde.internal.auto.train;

import dev.kcde.internal.auto.body.Location;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Sorting;
import dev.kcde.internal.data.Statistics;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Weights for several learners' means: none negative, summing to about 1, under a loss that turns linear far out. */
final class Stacking {
    private static final int REWEIGHTINGS = 4;
    private static final int SWEEPS = 200;

    /** A learner with less weight than this does not earn its time. */
    private static final double LEAST_WEIGHT = 0.05;

    /** In rows: the pull toward equal weights, which steadies a small table. */
    private static final double PRIOR_ROWS = 4;

    private Stacking() {}

    static double[] weights(double[][] means, double[] optimisms, Rows rows) {
        double[] weights = new double[means.length];
        Arrays.fill(weights, 1.0 / means.length);
        boolean[] dropped = new boolean[means.length];
        while (true) {
            for (int pass = 0; pass < REWEIGHTINGS; pass++) {
                descend(means, optimisms, rows, dropped, weights);
            }
            int[] kept =
                    IntStream.range(0, means.length).filter(k -> !dropped[k]).toArray();
            int weakest = kept[Sorting.order(Rows.gather(weights, kept), kept.length)[0]];
            if (kept.length == 1 || weights[weakest] >= LEAST_WEIGHT) {
                return weights;
            }
            dropped[weakest] = true;
            weights[weakest] = 0;
        }
    }

    private static void descend(double[][] means, double[] optimisms, Rows rows, boolean[] dropped, double[] weights) {
        int count = means.length;
        double[] sizes = new double[rows.size()];
        Arrays.setAll(
                sizes,
                row -> Math.abs(rows.y()[row]
                        - IntStream.range(0, count)
                                .mapToDouble(k -> weights[k] * means[k][row])
                                .sum()));
        double typical = Statistics.mean(sizes, rows.weights()) + 1e-12;
        double[][] gram = new double[count][count + 1];
        for (int row = 0; row < sizes.length; row++) {
            double weight = rows.weight(row) / Math.hypot(typical, sizes[row]);
            for (int k = 0; k < count; k++) {
                for (int other = 0; other <= count; other++) {
                    gram[k][other] += weight * means[k][row] * (other < count ? means[other][row] : rows.y()[row]);
                }
            }
        }
        double prior = PRIOR_ROWS * typical;
        double usual = Location.of(optimisms, weights).mean();
        double even = 1.0 / IntStream.range(0, count).filter(k -> !dropped[k]).count();
        for (int k = 0; k < count; k++) {
            gram[k][k] += prior;
            gram[k][count] += prior * even - (optimisms[k] - usual) * typical * sizes.length;
        }
        // The means nearly agree, so a move of weight between two of them is tried beside each single change.
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int k = 0; k < count; k++) {
                for (int other = 0; other <= k && !dropped[k]; other++) {
                    if (other == k) {
                        weights[k] = Math.max(0, weights[k] + slope(gram[k], weights) / gram[k][k]);
                    } else if (!dropped[other]) {
                        double move = (slope(gram[k], weights) - slope(gram[other], weights))
                                / (gram[k][k] + gram[other][other] - 2 * gram[k][other]);
                        move = Math.max(-weights[k], Math.min(weights[other], move));
                        weights[k] += move;
                        weights[other] -= move;
                    }
                }
            }
        }
    }

    private static double slope(double[] equation, double[] weights) {
        double slope = equation[weights.length];
        for (int k = 0; k < weights.length; k++) {
            slope -= equation[k] * weights[k];
        }
        return slope;
    }
}
