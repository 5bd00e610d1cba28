package dev.kcde;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A figure measured on rows, with its sampling error.
 *
 * @param value the figure
 * @param standardError its standard error; NaN if the figure is infinite or rests on one row
 * @param count the number of rows behind it
 */
public record Estimate(double value, double standardError, int count) {
    /**
     * Returns the mean of independent values.
     *
     * @throws InvalidInputException if there are none
     */
    public static Estimate ofMean(double[] values) {
        double[] weights = new double[values.length];
        Arrays.fill(weights, 1);
        return ofMean(values, weights);
    }

    /**
     * Returns the weighted mean of independent values. A value of weight 0 is ignored, even an infinite one.
     *
     * @throws InvalidInputException if there are no values, or not as many weights
     */
    public static Estimate ofMean(double[] values, double[] weights) {
        if (values.length == 0 || values.length != weights.length) {
            throw new InvalidInputException(
                    "a mean needs values and as many weights, but has " + values.length + " and " + weights.length);
        }
        int[] rows = IntStream.range(0, values.length)
                .filter(row -> weights[row] != 0)
                .toArray();
        double total = Arrays.stream(weights).sum();
        double mean = Arrays.stream(rows)
                        .mapToDouble(row -> weights[row] * values[row])
                        .sum()
                / total;
        double squares = Arrays.stream(rows)
                .mapToDouble(row -> Math.pow(weights[row] / total * (values[row] - mean), 2))
                .sum();
        return new Estimate(
                mean, rows.length < 2 ? Double.NaN : Math.sqrt(squares * rows.length / (rows.length - 1)), rows.length);
    }
}
