package dev.kcde.internal.adaptive;

import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.data.Ties;
import dev.kcde.internal.run.Workers;
import java.util.Arrays;

/** The map from the data's units to the estimator's. It does not depend on those units, and outliers barely move it. */
final class Scaling {
    /** A column is linear to about this many SDs from its median, and logarithmic beyond. */
    private static final double LINEAR_SDS = 3;

    private static final int LEAST_ROUNDED_VALUES = 8;

    /** For each numeric column and then y, the centre and the spread. */
    private final double[] values;

    Scaling(double[] values) {
        this.values = values;
    }

    static Scaling of(Rows rows) {
        int numeric = rows.numericColumns();
        double[] values = new double[2 * (numeric + 1)];
        for (int c = 0; c <= numeric; c++) {
            double[] column = c < numeric ? rows.x()[c] : rows.y();
            values[2 * c] = Statistics.quantile(Statistics.sortedExcerpt(column), 0.5);
            double spread = Statistics.robustSd(column);
            // A column can be constant once the rows with a wild y are set aside.
            values[2 * c + 1] = spread > 0 ? spread : 1;
        }
        return new Scaling(values);
    }

    /**
     * Twice the squared step of each rounded column. Between two steps there are no rows, and without this floor the
     * estimate would ripple as a query passed from one to the next. A column of a few values is left alone: its steps
     * are no rounding, and queries do not fall between them.
     */
    double[] grains(Rows rows) {
        double[] grains = new double[numeric()];
        for (int c = 0; c < grains.length; c++) {
            double[] sorted = Statistics.sortedExcerpt(rows.x()[c]);
            if (Arrays.stream(sorted).distinct().limit(LEAST_ROUNDED_VALUES).count() == LEAST_ROUNDED_VALUES) {
                grains[c] = 2 * Math.pow(new Ties(sorted).step() / spread(c), 2);
            }
        }
        return grains;
    }

    double[] values() {
        return values;
    }

    int numeric() {
        return values.length / 2 - 1;
    }

    double spread(int column) {
        return values[2 * column + 1];
    }

    double yOrigin() {
        return values[values.length - 2];
    }

    double yUnit() {
        return values[values.length - 1];
    }

    double[] x(double[] raw) {
        double[] scaled = raw.clone();
        for (int c = 0; c < numeric(); c++) {
            scaled[c] = x(c, raw[c]);
        }
        return scaled;
    }

    private double x(int column, double raw) {
        double t = (raw - values[2 * column]) / (LINEAR_SDS * spread(column));
        double size = Math.min(Math.abs(t), 1e30);
        return Math.copySign(LINEAR_SDS * Math.log(size + Math.sqrt(size * size + 1)), t);
    }

    Rows apply(Rows rows, Workers workers) {
        double[][] x = rows.x().clone();
        workers.run(numeric(), c -> {
            double[] raw = rows.x()[c];
            double[] scaled = new double[raw.length];
            for (int row = 0; row < raw.length; row++) {
                scaled[row] = x(c, raw[row]);
            }
            x[c] = scaled;
        });
        double[] y = new double[rows.size()];
        Arrays.setAll(y, row -> (rows.y()[row] - yOrigin()) / yUnit());
        return new Rows(x, rows.categorical(), y, rows.weights());
    }
}
