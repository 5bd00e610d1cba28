package dev.kcde.internal.adaptive;

import dev.kcde.internal.data.Rows;
import dev.kcde.internal.run.Workers;
import java.util.Arrays;

/** The map from the data's units to the estimator's. It does not depend on those units, and outliers barely move it. */
public final class Scaling {
    /** A column is linear to about this many SDs from its median, and logarithmic beyond. */
    private static final double LINEAR_SDS = 3;

    /** For each numeric column and then y, the centre and the spread. */
    private final double[] values;

    public Scaling(double[] values) {
        this.values = values;
    }

    public double[] values() {
        return values;
    }

    public int numeric() {
        return values.length / 2 - 1;
    }

    public double spread(int column) {
        return values[2 * column + 1];
    }

    public double yOrigin() {
        return values[values.length - 2];
    }

    public double yUnit() {
        return values[values.length - 1];
    }

    public double[] x(double[] raw) {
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

    public Rows apply(Rows rows, Workers workers) {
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
