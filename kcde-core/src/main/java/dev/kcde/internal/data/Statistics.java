package dev.kcde.internal.data;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Summaries of one column. */
public final class Statistics {
    /** The distance between a normal's 10% and 90% points, in SDs. */
    private static final double NORMAL_DECILE_RANGE = 2.5631031310892007;

    private static final int MOST_SORTED = 20_000;

    private Statistics() {}

    public static double mean(double[] values, double @Nullable [] weights) {
        // Differences from the first value keep the digits of a column that sits far from 0.
        double sum = 0;
        double total = 0;
        for (int i = 0; i < values.length; i++) {
            double weight = weights == null ? 1 : weights[i];
            sum += weight * (values[i] - values[0]);
            total += weight;
        }
        return values[0] + sum / total;
    }

    /** The sample SD, with n - 1 below the line. */
    public static double sd(double[] values, double @Nullable [] weights) {
        double mean = mean(values, weights);
        double sum = 0;
        double total = 0;
        for (int i = 0; i < values.length; i++) {
            double weight = weights == null ? 1 : weights[i];
            sum += weight * (values[i] - mean) * (values[i] - mean);
            total += weight;
        }
        return Math.sqrt(sum / total * values.length / (values.length - 1));
    }

    /** The same weights, or if their products could underflow or overflow, their ratios to the largest. */
    public static double[] ofOrdinarySize(double[] weights) {
        double most = max(weights);
        return most == 0 || (most > 1e-30 && most < 1e30)
                ? weights
                : Arrays.stream(weights).map(weight -> weight / most).toArray();
    }

    public static boolean varies(double[] values) {
        for (double value : values) {
            if (value != values[0]) {
                return true;
            }
        }
        return false;
    }

    /** The values that are not gaps; the same array if none is. */
    public static double[] present(double[] values) {
        for (double value : values) {
            if (Double.isNaN(value)) {
                return Arrays.stream(values)
                        .filter(other -> !Double.isNaN(other))
                        .toArray();
            }
        }
        return values;
    }

    public static double min(double[] values) {
        double least = values[0];
        for (double value : values) {
            least = value < least ? value : least;
        }
        return least;
    }

    public static double max(double[] values) {
        double most = values[0];
        for (double value : values) {
            most = value > most ? value : most;
        }
        return most;
    }

    /** The values in rising order; of a long column, evenly spaced ones, which are enough for its quantiles. */
    public static double[] sortedExcerpt(double[] values) {
        double[] excerpt = new double[Math.min(values.length, MOST_SORTED)];
        Arrays.setAll(excerpt, i -> values[(int) ((long) i * values.length / excerpt.length)]);
        Arrays.sort(excerpt);
        return excerpt;
    }

    public static double quantile(double[] sorted, double p) {
        double position = p * (sorted.length - 1);
        int below = (int) position;
        return sorted[below] + (position - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }

    /** A spread that equals the SD of a normal, ignores outliers, and is positive unless the column is constant. */
    public static double robustSd(double[] values) {
        double[] sorted = sortedExcerpt(values);
        double range = quantile(sorted, 0.9) - quantile(sorted, 0.1);
        return range > 0 ? range / NORMAL_DECILE_RANGE : sd(values, null);
    }
}
