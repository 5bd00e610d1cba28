package dev.kcde.internal.learn.process;

import java.util.Arrays;

/**
 * Where the logs of a covariance's numbers sit in one vector, and their normal priors. Each column's weight in a term
 * is a level that all columns share plus its own offset, so that with few rows the columns stay alike.
 */
final class Hyperparameters {
    private static final int PARTS = Covariance.TERMS + 1;
    private static final double LEAST_NOISE = 1e-7;
    private static final double[] OFFSET_SDS = {4.5, 7, 2.5};

    final int columns;
    private final int numeric;

    Hyperparameters(int columns, int numeric) {
        this.columns = columns;
        this.numeric = numeric;
    }

    int offset(int part, int column) {
        return part * columns + column;
    }

    int level(int part) {
        return PARTS * columns + part;
    }

    int variance(int term) {
        return level(PARTS) + term;
    }

    int noise() {
        return variance(Covariance.TERMS);
    }

    int size() {
        return noise() + 1;
    }

    /** Also the priors' means. The second term is off. */
    double[] start() {
        double[] start = new double[size()];
        start[level(0)] = Math.log(0.8 / columns);
        start[level(1)] = Math.log(5.0 / columns);
        start[level(Covariance.LINEAR)] = Math.log(0.1 / columns);
        start[variance(0)] = Math.log(0.6);
        start[variance(1)] = Double.NEGATIVE_INFINITY;
        start[noise()] = Math.log(0.15);
        return start;
    }

    Covariance covariance(double[] logs) {
        double[][] weights = new double[PARTS][columns];
        for (int part = 0; part < PARTS; part++) {
            for (int c = 0; c < columns; c++) {
                weights[part][c] = Math.exp(logs[level(part)] + logs[offset(part, c)]);
            }
        }
        double[] variances = {Math.exp(logs[variance(0)]), Math.exp(logs[variance(1)])};
        return new Covariance(numeric, weights, variances, LEAST_NOISE + Math.exp(logs[noise()]));
    }

    /** The gradient of the log prior. */
    double[] pull(double[] logs) {
        double[] means = start();
        means[variance(1)] = Math.log(0.1);
        double[] sds = new double[size()];
        Arrays.fill(sds, 3);
        for (int part = 0; part < PARTS; part++) {
            Arrays.fill(sds, offset(part, 0), offset(part, columns), OFFSET_SDS[part]);
        }
        sds[variance(0)] = 1.5;
        double[] pull = new double[size()];
        Arrays.setAll(pull, k -> Double.isFinite(logs[k]) ? (means[k] - logs[k]) / (sds[k] * sds[k]) : 0);
        return pull;
    }
}
