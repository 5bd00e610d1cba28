package dev.kcde.internal.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table as one array a column. Nothing is copied, so nobody may write to these arrays. */
public final class Rows {
    private static final int PROBED_ROWS = 2_000;
    private static final int COARSE_VALUES = 8;

    private final double[][] x;
    private final boolean[] categorical;
    private final boolean[] ordered;
    private final double[] y;
    private final double @Nullable [] weights;

    public Rows(double[][] x, boolean[] categorical, double[] y, double @Nullable [] weights) {
        this(x, categorical, new boolean[x.length], y, weights);
    }

    private Rows(double[][] x, boolean[] categorical, boolean[] ordered, double[] y, double @Nullable [] weights) {
        this.ordered = ordered;
        this.x = x;
        this.categorical = categorical;
        this.y = y;
        this.weights = weights;
    }

    public double[][] x() {
        return x;
    }

    public boolean[] categorical() {
        return categorical;
    }

    /** Which of the categorical columns have codes whose differences are distances. Only encoded rows say so. */
    public boolean[] ordered() {
        return ordered;
    }

    public Rows withOrder(boolean[] newOrdered) {
        return new Rows(x, categorical, newOrdered, y, weights);
    }

    public double[] y() {
        return y;
    }

    public double @Nullable [] weights() {
        return weights;
    }

    public int size() {
        return y.length;
    }

    public int columns() {
        return x.length;
    }

    /** How many columns are numeric. The estimators take rows in which those come first. */
    public int numericColumns() {
        int numeric = 0;
        for (boolean isCategorical : categorical) {
            numeric += isCategorical ? 0 : 1;
        }
        return numeric;
    }

    public double weight(int row) {
        return weights == null ? 1 : weights[row];
    }

    /** The number of equally weighted rows that would tell as much (Kish 1965). */
    public double effectiveSize() {
        if (weights == null) {
            return size();
        }
        double total = Arrays.stream(weights).sum();
        return 1
                / Arrays.stream(weights)
                        .map(weight -> Math.pow(weight / total, 2))
                        .sum();
    }

    /** Whether x takes no more than a handful of values, in some evenly spread rows. */
    public boolean isCoarse() {
        int probes = Math.min(size(), PROBED_ROWS);
        return IntStream.range(0, probes)
                        .mapToObj(i -> Arrays.toString(row((int) ((long) i * size() / probes))))
                        .distinct()
                        .limit(COARSE_VALUES + 1)
                        .count()
                <= COARSE_VALUES;
    }

    public double[] row(int row) {
        double[] values = new double[x.length];
        for (int c = 0; c < x.length; c++) {
            values[c] = x[c][row];
        }
        return values;
    }

    public Rows select(int[] rows) {
        double[][] picked = new double[x.length][];
        Arrays.setAll(picked, c -> gather(x[c], rows));
        return new Rows(picked, categorical, ordered, gather(y, rows), weights == null ? null : gather(weights, rows));
    }

    public Rows selectColumns(int[] columns) {
        double[][] picked = new double[columns.length][];
        boolean[] kinds = new boolean[columns.length];
        boolean[] orders = new boolean[columns.length];
        for (int c = 0; c < columns.length; c++) {
            picked[c] = x[columns[c]];
            kinds[c] = categorical[columns[c]];
            orders[c] = ordered[columns[c]];
        }
        return new Rows(picked, kinds, orders, y, weights);
    }

    public Rows withY(double[] newY) {
        return new Rows(x, categorical, ordered, newY, weights);
    }

    public Rows withWeights(double @Nullable [] newWeights) {
        return new Rows(x, categorical, ordered, y, newWeights);
    }

    public static int[] gather(int[] values, int[] positions) {
        return Arrays.stream(positions).map(position -> values[position]).toArray();
    }

    public static double[] gather(double[] values, int[] positions) {
        double[] picked = new double[positions.length];
        for (int i = 0; i < positions.length; i++) {
            picked[i] = values[positions[i]];
        }
        return picked;
    }
}
