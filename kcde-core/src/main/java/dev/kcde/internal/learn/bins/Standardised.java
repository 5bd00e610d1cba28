package dev.kcde.internal.learn.bins;

import dev.kcde.internal.data.Statistics;
import java.util.Arrays;

/**
 * Units for a target in which wild values stand out: 0 is its median, and nearly all values lie within 1.
 *
 * @param centre the median
 * @param scale positive, even for a constant target
 */
public record Standardised(double centre, double scale) {
    /** The share of the values, among those off the median, that lie within 1. */
    public static final double BULK = 0.97;

    public static Standardised of(double[] y) {
        double[] values = Statistics.sortedExcerpt(y);
        double median = values[values.length / 2];
        int count = 0;
        for (double value : values) {
            if (value != median) {
                values[count++] = Math.min(Math.abs(value - median), Double.MAX_VALUE);
            }
        }
        Arrays.sort(values, 0, count);
        return new Standardised(median, count == 0 ? 1 : values[(int) (BULK * (count - 1))]);
    }

    /** The values in these units, none further from 0 than the limit. */
    public float[] apply(double[] y, double limit) {
        float[] values = new float[y.length];
        for (int row = 0; row < y.length; row++) {
            values[row] = (float) Math.max(-limit, Math.min(limit, (y[row] - centre) / scale));
        }
        return values;
    }

    public double restore(double value) {
        return centre + scale * value;
    }
}
