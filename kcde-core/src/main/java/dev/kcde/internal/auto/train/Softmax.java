package dev.kcde.internal.auto.train;

import dev.kcde.internal.auto.ValueChances;
import dev.kcde.internal.linalg.CholeskyFactor;
import dev.kcde.internal.linalg.Products;
import dev.kcde.internal.run.Workers;
import dev.kcde.internal.simd.Loops;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Fits a bias for each class and a weight for each kind of score, by Newton's method under normal priors. */
final class Softmax {
    private static final int STEPS = 25;
    private static final double WEIGHT_PRECISION = 1;

    /** For each kind of score, each row and each class. */
    private final double[][][] scores;

    private final int[] labels;
    private final double[] rowWeights;
    private final double[] priorMeans;
    private final double[] precisions;
    private final int kinds;
    private final int classes;

    /** The parameters are the weights and then the biases. */
    Softmax(double[][][] scores, int[] labels, double[] rowWeights, double[] priorWeights, double biasPrecision) {
        this.scores = scores;
        this.labels = labels;
        this.rowWeights = rowWeights;
        kinds = scores.length;
        classes = scores[0][0].length;
        priorMeans = Arrays.copyOf(priorWeights, kinds + classes);
        precisions = new double[priorMeans.length];
        Arrays.setAll(precisions, k -> k < kinds ? WEIGHT_PRECISION : biasPrecision);
    }

    /** The best parameters in which the weights of the dropped kinds are 0, without the rows of one fold, or of none. */
    double[] fit(double[] start, boolean[] dropped, IntPredicate used) {
        double[] at = start.clone();
        for (int k = 0; k < kinds; k++) {
            at[k] = dropped[k] ? 0 : at[k];
        }
        double loss = loss(at, used);
        for (int step = 0; step < STEPS; step++) {
            double[] move = newtonMove(at, dropped, used);
            double before = loss;
            for (double length = 1; length > 1e-4 && loss == before; length /= 3) {
                double[] next = at.clone();
                for (int k = 0; k < next.length; k++) {
                    next[k] += length * move[k];
                }
                double value = loss(next, used);
                at = value < loss ? next : at;
                loss = value < loss ? value : loss;
            }
            if (before - loss < 0.01) {
                break;
            }
        }
        return at;
    }

    double[] start() {
        return priorMeans.clone();
    }

    double[] chances(double[] at, int row) {
        double[] sums = Arrays.copyOfRange(at, kinds, at.length);
        for (int kind = 0; kind < kinds; kind++) {
            for (int c = 0; c < classes && at[kind] != 0; c++) {
                sums[c] += at[kind] * scores[kind][row][c];
            }
        }
        return ValueChances.softmax(sums);
    }

    /** The negative log posterior. */
    double loss(double[] at, IntPredicate used) {
        double sum = 0;
        for (int k = 0; k < at.length; k++) {
            sum += 0.5 * precisions[k] * (at[k] - priorMeans[k]) * (at[k] - priorMeans[k]);
        }
        for (int row = 0; row < labels.length; row++) {
            sum -= used.test(row) ? rowWeights[row] * Math.log(chances(at, row)[labels[row]]) : 0;
        }
        return sum;
    }

    private double[] newtonMove(double[] at, boolean[] dropped, IntPredicate used) {
        double[][] hessian = Products.square(at.length);
        double[] gradient = new double[hessian.length];
        double[] expected = new double[hessian.length];
        for (int row = 0; row < labels.length; row++) {
            if (used.test(row)) {
                addRow(row, chances(at, row), expected, gradient, hessian);
            }
        }
        for (int k = 0; k < at.length; k++) {
            boolean fixed = k < kinds && dropped[k];
            gradient[k] = fixed ? 0 : gradient[k] - precisions[k] * (at[k] - priorMeans[k]);
            hessian[k][k] += fixed ? 1e30 : precisions[k];
        }
        double[] move = CholeskyFactor.of(hessian, at.length, new Workers(1)).solve(gradient);
        for (int k = 0; k < kinds; k++) {
            move[k] = dropped[k] ? 0 : move[k];
        }
        return move;
    }

    private void addRow(int row, double[] chances, double[] expected, double[] gradient, double[][] hessian) {
        double weight = rowWeights[row];
        System.arraycopy(chances, 0, expected, kinds, classes);
        for (int kind = 0; kind < kinds; kind++) {
            double[] score = scores[kind][row];
            expected[kind] = 0;
            for (int c = 0; c < classes; c++) {
                expected[kind] += chances[c] * score[c];
                hessian[kind][kinds + c] += weight * chances[c] * score[c];
            }
            for (int other = kind; other < kinds; other++) {
                double sum = 0;
                for (int c = 0; c < classes; c++) {
                    sum += chances[c] * score[c] * scores[other][row][c];
                }
                hessian[kind][other] += weight * sum;
            }
            gradient[kind] += weight * score[labels[row]];
        }
        gradient[kinds + labels[row]] += weight;
        Loops.BEST.addScaled(gradient, -weight, expected, gradient, gradient.length);
        for (int k = 0; k < kinds + classes; k++) {
            hessian[k][k] += k < kinds ? 0 : weight * expected[k];
            Loops.BEST.addScaled(hessian[k], -weight * expected[k], expected, hessian[k], gradient.length);
        }
    }
}
