package dev.kcde.internal.adaptive;

import dev.kcde.internal.data.Rows;
import dev.kcde.internal.tree.KdTree;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The learned distance: numeric columns are scaled and then mixed, and each categorical mismatch adds a penalty. */
final class Metric {
    private final Layout layout;
    private final double[][] map;
    private final double[] penalties;
    private final double grain;

    Metric(Layout layout, double[] parameters) {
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
        grain = IntStream.range(0, layout.numeric)
                .mapToDouble(c -> layout.grains[c] * squaredStep(c))
                .sum();
    }

    /** The squared distance below which rounding has hidden all detail. */
    double grain() {
        return grain;
    }

    double[] penalties() {
        return penalties;
    }

    /** The squared distance that one unit of a numeric column, or a mismatch in a categorical one, makes. */
    double squaredStep(int column) {
        if (column >= layout.numeric) {
            return penalties[column - layout.numeric];
        }
        double sum = 0;
        for (double[] row : map) {
            sum += row[column] * row[column];
        }
        return sum;
    }

    double[] project(double[] x) {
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
    double[][] project(Rows rows) {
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

    /**
     * Adds the derivatives by the metric's parameters.
     *
     * @param moments the sum over neighbours of the derivative by squared distance times the outer product of their
     *     offsets, row by row, filled on and below the diagonal
     */
    void addGradient(double[] moments, double[] gradient) {
        int columns = layout.columns;
        for (int into = 0; into < layout.numeric; into++) {
            for (int from = 0; from < layout.numeric; from++) {
                double byEntry = 0;
                for (int k = 0; k < layout.numeric; k++) {
                    byEntry += 2 * map[into][k] * moments[Math.max(k, from) * columns + Math.min(k, from)];
                }
                gradient[layout.scale(from)] += byEntry * map[into][from];
                gradient[layout.mix(into, from)] += into == from ? 0 : byEntry * map[from][from];
            }
        }
        for (int c = layout.numeric; c < columns; c++) {
            gradient[layout.scale(c)] += 2 * penalties[c - layout.numeric] * moments[c * columns + c];
        }
    }
}
