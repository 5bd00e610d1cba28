package dev.kcde.internal.adaptive;

import dev.kcde.internal.data.Statistics;
import java.util.Arrays;
import java.util.stream.IntStream;

/** What the estimator knows about a neighbourhood, all as logs, and their usual values among the training rows. */
final class Features {
    /** The mean squared distance of the very nearest rows. */
    static final int SPACING = 0;

    /** The squared radius of the whole neighbourhood. */
    static final int RADIUS = 1;

    /** The nearest row's squared distance over the spacing. */
    static final int CLOSENESS = 2;

    /** Each line's residual variance. */
    static final int VARIANCE = 3;

    /** Each line's sum of squared weights. */
    static final int CONCENTRATION = VARIANCE + Layout.LINES;

    static final int COUNT = CONCENTRATION + Layout.LINES;

    /** For each feature: its mean, its spread, and the least and greatest values that were trained on. */
    private final double[] values;

    Features(double[] values) {
        this.values = values;
    }

    static Features unknown() {
        double[] values = new double[4 * COUNT];
        for (int feature = 0; feature < COUNT; feature++) {
            values[4 * feature + 1] = 1;
            values[4 * feature + 2] = -Double.MAX_VALUE;
            values[4 * feature + 3] = Double.MAX_VALUE;
        }
        return new Features(values);
    }

    double[] values() {
        return values;
    }

    /** Whether these could have come from training: logs of doubles, with spreads of about 1 or more. */
    boolean isPlausible() {
        return Arrays.stream(values).allMatch(value -> Math.abs(value) < 750)
                && IntStream.range(0, COUNT).allMatch(feature -> spread(feature) > 0.5);
    }

    /** Centred and scaled, and held to the trained range so that a strange query cannot extrapolate a width. */
    double standardise(int feature, double value) {
        double held = Math.max(values[4 * feature + 2], Math.min(values[4 * feature + 3], value));
        return (held - values[4 * feature]) / spread(feature);
    }

    double spread(int feature) {
        return values[4 * feature + 1];
    }

    /** Moves the means and spreads part of the way to those of a batch, which has a row of features for each query. */
    Features following(double[][] batch, double rate) {
        double[] moved = values.clone();
        for (int feature = 0; feature < COUNT; feature++) {
            double[] column = column(batch, feature);
            moved[4 * feature] += rate * (Statistics.mean(column, null) - moved[4 * feature]);
            moved[4 * feature + 1] += rate * (Math.max(1, Statistics.sd(column, null)) - moved[4 * feature + 1]);
        }
        return new Features(moved);
    }

    Features heldTo(double[][] batch) {
        double[] held = values.clone();
        for (int feature = 0; feature < COUNT; feature++) {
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
