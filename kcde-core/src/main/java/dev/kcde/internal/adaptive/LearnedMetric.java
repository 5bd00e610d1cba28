package dev.kcde.internal.adaptive;

import dev.kcde.internal.data.Rows;
import dev.kcde.internal.tree.KdTree;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The learned distance: numeric columns are scaled and then mixed, and each categorical mismatch adds a penalty. */
public final class LearnedMetric {
    private final ParameterLayout layout;
    public final double[][] map;
    private final double[] penalties;
    private final double roundingFloor;

    public LearnedMetric(ParameterLayout layout, double[] parameters) {
        this.layout = layout;
        map = new double[layout.numeric][layout.numeric];
        for (int from = 0; from < layout.numeric; from++) {
            double scale = Math.exp(parameters[layout.scale(from)]);
            for (int into = 0; into < layout.numeric; into++) {
                map[into][from] = scale * (into == from ? 1 : parameters[layout.mix(into, from)]);
            }
        }
        penalties = new double[layout.columns - layout.numeric];
        Arrays.setAll(penalties, c -> Math.exp(2 * parameters[layout.scale(layout.numeric + c)]));
        roundingFloor = IntStream.range(0, layout.numeric)
                .mapToDouble(c -> layout.roundingFloors[c] * squaredStep(c))
                .sum();
    }

    /** The squared distance below which rounding has hidden all detail. */
    public double roundingFloor() {
        return roundingFloor;
    }

    public double[] penalties() {
        return penalties;
    }

    /** The squared distance that one unit of a numeric column, or a mismatch in a categorical one, makes. */
    public double squaredStep(int column) {
        if (column >= layout.numeric) {
            return penalties[column - layout.numeric];
        }
        double sum = 0;
        for (double[] row : map) {
            sum += row[column] * row[column];
        }
        return sum;
    }

    public double[] project(double[] x) {
        double[] projected = x.clone();
        for (int into = 0; into < layout.numeric; into++) {
            double sum = 0;
            for (int from = 0; from < layout.numeric; from++) {
                sum += map[into][from] * x[from];
            }
            projected[into] = sum;
        }
        return projected;
    }

    /** The same sums in the same order as for one row, so that a query at a training row is exactly at it. */
    public double[][] project(Rows rows) {
        double[][] projected = KdTree.newColumns(layout.columns, rows.size());
        for (int into = 0; into < layout.numeric; into++) {
            for (int from = 0; from < layout.numeric; from++) {
                addScaled(projected[into], map[into][from], rows.x()[from]);
            }
        }
        for (int c = layout.numeric; c < layout.columns; c++) {
            System.arraycopy(rows.x()[c], 0, projected[c], 0, rows.size());
        }
        return projected;
    }

    private static void addScaled(double[] sum, double factor, double[] column) {
        for (int row = 0; row < column.length && factor != 0; row++) {
            sum[row] += factor * column[row];
        }
    }
}
