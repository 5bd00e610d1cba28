package dev.kcde.internal.adaptive.train;

import dev.kcde.internal.adaptive.Features;
import dev.kcde.internal.data.Statistics;
import java.util.Arrays;

/** Follows the usual values of the {@link Features} while the parameters move. */
final class FeatureStatistics {
    private FeatureStatistics() {}

    static Features unknown() {
        double[] values = new double[4 * Features.COUNT];
        for (int feature = 0; feature < Features.COUNT; feature++) {
            values[4 * feature + 1] = 1;
            values[4 * feature + 2] = -Double.MAX_VALUE;
            values[4 * feature + 3] = Double.MAX_VALUE;
        }
        return new Features(values);
    }

    /** Moves the means and spreads part of the way to those of a batch, which has a row of features for each query. */
    static Features following(Features features, double[][] batch, double rate) {
        double[] moved = features.values().clone();
        for (int feature = 0; feature < Features.COUNT; feature++) {
            double[] column = column(batch, feature);
            moved[4 * feature] += rate * (Statistics.mean(column, null) - moved[4 * feature]);
            moved[4 * feature + 1] += rate * (Math.max(1, Statistics.sd(column, null)) - moved[4 * feature + 1]);
        }
        return new Features(moved);
    }

    static Features heldTo(Features features, double[][] batch) {
        double[] held = features.values().clone();
        for (int feature = 0; feature < Features.COUNT; feature++) {
            double[] column = column(batch, feature);
            held[4 * feature + 2] = Statistics.min(column) - 0.5;
            held[4 * feature + 3] = Statistics.max(column) + 0.5;
        }
        return new Features(held);
    }

    private static double[] column(double[][] batch, int feature) {
        double[] column = new double[batch.length];
        Arrays.setAll(column, row -> batch[row][feature]);
        return column;
    }
}
