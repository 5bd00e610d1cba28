package dev.kcde.internal.auto.train;

import dev.kcde.internal.auto.body.Location;
import dev.kcde.internal.auto.body.ScaleModel;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Sorting;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.learn.boost.BoostSettings;
import dev.kcde.internal.learn.boost.Boosting;
import dev.kcde.internal.linalg.CholeskyFactor;
import dev.kcde.internal.linalg.Products;
import dev.kcde.internal.run.Workers;
import dev.kcde.internal.simd.Loops;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A scale learned from held-out residuals, by the likelihood of a Laplace distribution.
 *
 * @param heldOut each row's scale from the rows outside its fold
 */
@SuppressWarnings("ArrayRecordComponent")
record ScaleFit(ScaleModel model, double[] heldOut) {
    private static final int ROWS_PER_KNOT = 100;
    private static final int MOST_KNOTS = 9;
    private static final int NEWTON_STEPS = 5;

    /** In scales: a larger residual counts only as this, or one wild row would set the scale around it. */
    private static final double MOST_RATIO = 7;

    /** The prior precision of the terms of the mean and the disagreement, and those tried for the columns. */
    private static final double FIRM = 6;

    private static final double[] COLUMN_PRECISIONS = {1e5, 1000, 100, 15};

    /** Takes folds that hold out every row, whose y is the absolute residual. */
    static ScaleFit of(Folds folds, Location[] locations) {
        Rows rows = folds.rows();
        double[] means =
                Arrays.stream(locations).mapToDouble(Location::mean).sorted().toArray();
        int intervals = Math.min(MOST_KNOTS - 1, 1 + rows.size() / ROWS_PER_KNOT);
        double[] knots = IntStream.rangeClosed(0, intervals)
                .mapToDouble(k -> Statistics.quantile(means, 0.01 + 0.98 * k / intervals))
                .distinct()
                .toArray();
        ScaleModel.Basis basis =
                new ScaleModel.Basis(knots, Statistics.mean(rows.y(), rows.weights()), rows.numericColumns());
        double[][] terms = new double[rows.size()][];
        Arrays.setAll(terms, row -> basis.at(rows.row(row), locations[row]));
        Regression regression = new Regression(folds, basis, terms);
        double[][] logs = new double[COLUMN_PRECISIONS.length][];
        double[][] coefficients = new double[logs.length][];
        double[] losses = new double[logs.length];
        folds.workers().run(logs.length, k -> {
            coefficients[k] = regression.fit(COLUMN_PRECISIONS[k]);
            logs[k] = regression.heldOut(COLUMN_PRECISIONS[k], coefficients[k]);
            losses[k] = loss(rows, logs[k]);
        });
        int best = Sorting.order(losses, losses.length)[0];
        return withTrees(folds, locations, basis, coefficients[best], logs[best]);
    }

    private static ScaleFit withTrees(
            Folds folds, Location[] locations, ScaleModel.Basis basis, double[] coefficients, double[] logs) {
        Rows rows = folds.rows();
        double[][] x = new double[rows.columns() + 2][];
        x[0] = Arrays.stream(locations).mapToDouble(Location::mean).toArray();
        x[1] = Arrays.stream(locations).mapToDouble(Location::disagreement).toArray();
        System.arraycopy(rows.x(), 0, x, 2, rows.columns());
        boolean[] categorical = new boolean[x.length];
        System.arraycopy(rows.categorical(), 0, categorical, 2, rows.columns());
        double[] ratios = new double[rows.size()];
        Arrays.setAll(ratios, row -> Math.min(MOST_RATIO, rows.y()[row] / Math.exp(logs[row])));
        Boosting trees = Boosting.squared(
                new Rows(x, categorical, ratios, rows.weights()),
                folds.fold(),
                BoostSettings.small(rows.size()),
                folds.seed(),
                folds.workers());
        double[] powers = trees.model().rounds() == 0 ? new double[] {0} : new double[] {0, 0.7, 1, 1.3};
        double[][] tried = new double[powers.length][rows.size()];
        double[] losses = new double[powers.length];
        for (int k = 0; k < powers.length; k++) {
            double power = powers[k];
            Arrays.setAll(tried[k], row -> logs[row] + power * ScaleModel.logFactor(trees.outOfFold()[row]));
            losses[k] = loss(rows, tried[k]);
        }
        int best = Sorting.order(losses, losses.length)[0];
        return new ScaleFit(
                new ScaleModel(basis, coefficients, trees.model(), powers[best]),
                Arrays.stream(tried[best]).map(Math::exp).toArray());
    }

    private static double loss(Rows rows, double[] logs) {
        double sum = 0;
        for (int row = 0; row < logs.length; row++) {
            double ratio = rows.y()[row] / Math.exp(logs[row]);
            sum += rows.weight(row)
                    * (logs[row] + (ratio < MOST_RATIO ? ratio : MOST_RATIO * (1 + Math.log(ratio / MOST_RATIO))));
        }
        return sum;
    }

    /** The log-linear model, by Fisher scoring, whose matrix is the same at every step. */
    private static final class Regression {
        private final Folds folds;
        private final ScaleModel.Basis basis;
        private final double[][] terms;
        private final int size;

        /** For each fold, the weighted products of the terms over its rows. */
        private final double[][][] grams;

        Regression(Folds folds, ScaleModel.Basis basis, double[][] terms) {
            this.folds = folds;
            this.basis = basis;
            size = basis.size();
            this.terms = Arrays.stream(terms)
                    .map(row -> Arrays.copyOf(row, Loops.pad(size)))
                    .toArray(double[][]::new);
            grams = new double[Folds.COUNT][][];
            Arrays.setAll(grams, fold -> Products.square(size));
            for (int row = 0; row < terms.length; row++) {
                double[][] gram = grams[folds.fold()[row]];
                for (int k = 0; k < size; k++) {
                    Loops.BEST.addScaled(
                            gram[k], folds.rows().weight(row) * terms[row][k], this.terms[row], gram[k], gram.length);
                }
            }
        }

        double[] fit(double columnPrecision) {
            double[] start = new double[Loops.pad(size)];
            start[0] = Math.log(basis.typical());
            return Arrays.copyOf(climb(start, columnPrecision, -1, 3 * NEWTON_STEPS), size);
        }

        double[] heldOut(double columnPrecision, double[] fitted) {
            double[][] without = new double[Folds.COUNT][];
            Arrays.setAll(
                    without,
                    fold -> climb(Arrays.copyOf(fitted, Loops.pad(size)), columnPrecision, fold, NEWTON_STEPS));
            double[] logs = new double[terms.length];
            Arrays.setAll(logs, row -> Loops.BEST.dot(terms[row], without[folds.fold()[row]], terms[row].length));
            return logs;
        }

        private double precision(int term, double columnPrecision) {
            return term == 0 ? 1e-9 : term < size - basis.numeric() ? FIRM : columnPrecision;
        }

        private double[] climb(double[] coefficients, double columnPrecision, int leftOut, int steps) {
            double[][] matrix = Products.square(size);
            for (int k = 0; k < size; k++) {
                for (int fold = 0; fold < grams.length; fold++) {
                    Loops.BEST.addScaled(matrix[k], fold == leftOut ? 0 : 1, grams[fold][k], matrix[k], matrix.length);
                }
                matrix[k][k] += precision(k, columnPrecision);
            }
            CholeskyFactor information = CholeskyFactor.of(matrix, size, new Workers(1));
            Rows rows = folds.rows();
            for (int step = 0; step < steps; step++) {
                double[] gradient = new double[coefficients.length];
                for (int k = 0; k < size; k++) {
                    gradient[k] = -precision(k, columnPrecision) * coefficients[k];
                }
                for (int row = 0; row < terms.length; row++) {
                    if (folds.fold()[row] != leftOut) {
                        double ratio =
                                rows.y()[row] * Math.exp(-Loops.BEST.dot(terms[row], coefficients, gradient.length));
                        Loops.BEST.addScaled(
                                gradient,
                                rows.weight(row) * (Math.min(MOST_RATIO, ratio) - 1),
                                terms[row],
                                gradient,
                                gradient.length);
                    }
                }
                Loops.BEST.addScaled(coefficients, 0.8, information.solve(gradient), coefficients, gradient.length);
            }
            return coefficients;
        }
    }
}
