package dev.kcde.charts;

import dev.kcde.Sample;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** The ordinary values of the training rows' columns. Blanks do not count. */
record Typical(Sample training) {
    /** Returns an x with these values by column, and typical ones in the other columns. */
    double[] x(Map<Integer, Double> held) {
        return IntStream.range(0, training.columns().size())
                .mapToDouble(c -> Objects.requireNonNullElseGet(held.get(c), () -> typical(c)))
                .toArray();
    }

    /** Returns the commonest level, or the median in as few digits as its column's spread calls for. */
    private double typical(int column) {
        double[] sorted = sorted(column);
        if (sorted.length == 0) {
            return Double.NaN;
        }
        if (training.columns().get(column).isCategorical()) {
            return commonest(column).findFirst().orElseThrow();
        }
        double median = sorted[sorted.length / 2];
        double spread = sorted[3 * sorted.length / 4] - sorted[sorted.length / 4];
        if (spread == 0 || training.columns().get(column).isDate()) {
            return median;
        }
        int places = 2 - (int) Math.floor(Math.log10(spread));
        return BigDecimal.valueOf(median)
                .setScale(places, RoundingMode.HALF_EVEN)
                .doubleValue();
    }

    double[] sorted(int column) {
        return Arrays.stream(training.column(column))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
    }

    IntStream commonest(int column) {
        double[] weights = new double[training.columns().get(column).levels().size()];
        double[] codes = training.column(column);
        for (int row = 0; row < codes.length; row++) {
            if (!Double.isNaN(codes[row])) {
                weights[(int) codes[row]] += training.weight(row);
            }
        }
        return IntStream.range(0, weights.length)
                .boxed()
                .sorted(Comparator.comparingDouble(code -> -weights[code]))
                .mapToInt(Integer::intValue);
    }
}
