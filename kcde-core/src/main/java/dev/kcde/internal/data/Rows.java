package dev.kcde.internal.data;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A table as one array a column. Nothing is copied, so nobody may write to these arrays. */
public final class Rows {
    private final double[][] x;
    private final boolean[] categorical;
    private final double[] y;
    private final double @Nullable [] weights;

    public Rows(double[][] x, boolean[] categorical, double[] y, double @Nullable [] weights) {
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
        return new Rows(picked, categorical, gather(y, rows), weights == null ? null : gather(weights, rows));
    }

    public Rows selectColumns(int[] columns) {
        double[][] picked = new double[columns.length][];
        boolean[] kinds = new boolean[columns.length];
        for (int c = 0; c < columns.length; c++) {
            picked[c] = x[columns[c]];
            kinds[c] = categorical[columns[c]];
        }
        return new Rows(picked, kinds, y, weights);
    }

    public Rows withWeights(double @Nullable [] newWeights) {
        return new Rows(x, categorical, y, newWeights);
    }

    public static double[] gather(double[] values, int[] positions) {
        double[] picked = new double[positions.length];
        for (int i = 0; i < positions.length; i++) {
            picked[i] = values[positions[i]];
        }
        return picked;
    }
}
