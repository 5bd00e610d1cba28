package dev.kcde.internal.auto.body;

import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.learn.boost.BoostedTrees;
import java.io.IOException;

/**
 * The mean absolute residual: a log-linear model of the columns, the mean and the learners' disagreement, times a
 * factor from small boosted trees.
 *
 * @param coefficients one for each of the {@link Basis}'s values
 * @param power the exponent on the trees' factor
 */
@SuppressWarnings("ArrayRecordComponent")
public record ScaleModel(Basis basis, double[] coefficients, BoostedTrees factor, double power) {
    private static final double LEAST_FACTOR = 0.1;
    private static final double LOG_LIMIT = 30;

    /**
     * The terms of the log-linear model. All are bounded, so that a far query cannot get a tiny scale.
     *
     * @param knots rising values of the mean, between which the log scale is linear in it
     * @param typical a typical absolute residual
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Basis(double[] knots, double typical, int numeric) {
        /** The terms before those of the knots and the columns: a constant, and the disagreement. */
        public static final int FIRST_KNOT = 2;

        private static final double X_LIMIT = 3;

        public int size() {
            return FIRST_KNOT + knots.length - 1 + numeric;
        }

        public double[] at(double[] x, Location location) {
            double[] terms = new double[size()];
            terms[0] = 1;
            terms[1] = Math.log(0.3 + location.disagreement() / typical);
            for (int k = 1; k < knots.length; k++) {
                double along = (location.mean() - knots[k - 1]) / (knots[k] - knots[k - 1]);
                terms[FIRST_KNOT + k - 1] = Math.max(0, Math.min(1, along)) - 0.5;
            }
            for (int c = 0; c < numeric; c++) {
                terms[terms.length - numeric + c] = Math.max(-X_LIMIT, Math.min(X_LIMIT, x[c]));
            }
            return terms;
        }
    }

    /** What the trees see: the mean, the disagreement, and then x. */
    public static double[] treeInputs(double[] x, Location location) {
        double[] inputs = new double[x.length + 2];
        inputs[0] = location.mean();
        inputs[1] = location.disagreement();
        System.arraycopy(x, 0, inputs, 2, x.length);
        return inputs;
    }

    public static double logFactor(double predicted) {
        return Math.log(Math.max(LEAST_FACTOR, predicted));
    }

    double at(double[] x, Location location) {
        double[] terms = basis.at(x, location);
        double log = power == 0 ? 0 : power * logFactor(factor.predict(treeInputs(x, location)));
        for (int k = 0; k < terms.length; k++) {
            log += coefficients[k] * terms[k];
        }
        return Math.exp(Math.max(-LOG_LIMIT, Math.min(LOG_LIMIT, log)));
    }

    void write(PartWriter out) throws IOException {
        out.numbers(basis.knots());
        out.number(basis.typical());
        out.count(basis.numeric());
        out.numbers(coefficients);
        out.part(factor);
        out.number(power);
    }

    static ScaleModel read(PartReader in) {
        Basis basis = new Basis(in.numbers(), in.number(), in.count());
        PartReader.require(basis.knots().length > 0 && basis.typical() > 0, "a scale is out of range");
        return new ScaleModel(basis, in.finite(basis.size()), in.part(BoostedTrees.class), in.number());
    }
}
