package dev.kcde.internal.learn.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kcde.internal.data.Rows;
import dev.kcde.internal.run.Workers;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;

/** The process against its textbook formulas, with dense matrices. */
class ProcessTest {
    private static final Workers WORKERS = new Workers(2);
    private static final Hyperparameters LAYOUT = new Hyperparameters(3, 2);
    private static final double[] QUERY = {0.3, -0.8, 1};

    private static Rows rows(int size) {
        SplittableRandom random = new SplittableRandom(size);
        double[][] x = {
            random.doubles(size, -2, 2).toArray(),
            random.doubles(size, -2, 2).toArray(),
            random.ints(size, 0, 3).asDoubleStream().toArray()
        };
        double[] y = new double[size];
        Arrays.setAll(y, row -> Math.sin(2 * x[0][row]) + 0.3 * x[2][row] + 0.2 * random.nextGaussian());
        return new Rows(
                x,
                new boolean[] {false, false, true},
                y,
                random.doubles(size, 0.5, 1.5).toArray());
    }

    private static double[] logs() {
        return new SplittableRandom(2).doubles(LAYOUT.size(), -1.5, 0).toArray();
    }

    private static double between(Covariance covariance, double[] a, double[] b) {
        double[] squares = {Math.pow(a[0] - b[0], 2), Math.pow(a[1] - b[1], 2), a[2] == b[2] ? 0 : 1};
        double sum = 1
                + covariance.linearVariance(0) * a[0] * b[0]
                + covariance.linearVariance(1) * a[1] * b[1]
                + covariance.linearVariance(2) * (1 - squares[2]);
        for (int term = 0; term < Covariance.TERMS; term++) {
            double s = Math.sqrt(MatrixUtils.createRealVector(covariance.metric(term))
                    .dotProduct(MatrixUtils.createRealVector(squares)));
            sum += covariance.variance(term) * (1 + s + s * s / 3) * Math.exp(-s);
        }
        return sum;
    }

    private static RealVector column(Covariance covariance, Rows rows, double[] x) {
        return MatrixUtils.createRealVector(IntStream.range(0, rows.size())
                .mapToDouble(row -> between(covariance, rows.row(row), x))
                .toArray());
    }

    private static LUDecomposition system(Covariance covariance, Rows rows) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(rows.size(), rows.size());
        for (int row = 0; row < rows.size(); row++) {
            matrix.setRowVector(row, column(covariance, rows, rows.row(row)));
            matrix.addToEntry(row, row, covariance.noise() / rows.weight(row));
        }
        return new LUDecomposition(matrix);
    }

    private static double mean(Covariance covariance, Rows rows, double[] x) {
        return system(covariance, rows)
                .getSolver()
                .solve(MatrixUtils.createRealVector(rows.y()))
                .dotProduct(column(covariance, rows, x));
    }

    private static Rows where(Rows rows, IntPredicate kept) {
        return rows.select(IntStream.range(0, rows.size()).filter(kept).toArray());
    }

    @Test
    void theEvidenceIsTheNormalLogDensityAndItsGradientIsItsSlope() {
        Rows rows = rows(45);
        Covariance covariance = LAYOUT.covariance(logs());
        LUDecomposition system = system(covariance, rows);
        RealVector y = MatrixUtils.createRealVector(rows.y());
        assertThat(new Evidence(covariance, rows, WORKERS).value())
                .isCloseTo(
                        -0.5 * (system.getSolver().solve(y).dotProduct(y) + Math.log(system.getDeterminant())),
                        within(1e-8));
        double[] gradient = new Evidence(covariance, rows, WORKERS).gradient(LAYOUT);
        for (int k = 0; k < gradient.length; k++) {
            double[] ends = new double[2];
            for (int end = 0; end < 2; end++) {
                double[] moved = logs();
                moved[k] += (2 * end - 1) * 1e-5;
                ends[end] = new Evidence(LAYOUT.covariance(moved), rows, WORKERS).value();
            }
            assertThat(gradient[k]).isCloseTo((ends[1] - ends[0]) / 2e-5, within(1e-4));
        }
    }

    @Test
    void heldOutMeansAreThoseOfARefitWithoutTheRowOrItsFold() {
        Rows rows = rows(45);
        Covariance covariance = LAYOUT.covariance(logs());
        int[] fold = IntStream.range(0, 45).map(row -> row % 5).toArray();
        double[][] targets = {rows.y()};
        ProcessFit byFold = ProcessFit.of(covariance, rows, targets, fold, false, 100, 1, WORKERS);
        assertThat(byFold.mean().at(QUERY)[0]).isCloseTo(mean(covariance, rows, QUERY), within(1e-9));
        assertThat(byFold.heldOut()[0][7])
                .isCloseTo(mean(covariance, where(rows, row -> row % 5 != 2), rows.row(7)), within(1e-9));
        assertThat(ProcessFit.leavingOneOut(covariance, rows, targets, WORKERS)[0][7])
                .isCloseTo(mean(covariance, where(rows, row -> row != 7), rows.row(7)), within(1e-9));
    }

    @Test
    void inducingRowsComeCloseToTheExactMean() {
        Rows rows = rows(260);
        Covariance covariance = LAYOUT.covariance(logs());
        int[] fold = IntStream.range(0, 260).map(row -> row % 5).toArray();
        ProcessFit sparse = ProcessFit.of(covariance, rows, new double[][] {rows.y()}, fold, false, 96, 1, WORKERS);
        assertThat(sparse.mean().sites()).isLessThanOrEqualTo(96);
        assertThat(sparse.mean().at(QUERY)[0]).isCloseTo(mean(covariance, rows, QUERY), within(0.01));
        assertThat(sparse.heldOut()[0][7])
                .isCloseTo(mean(covariance, where(rows, row -> row % 5 != 2), rows.row(7)), within(0.01));
    }

    @Test
    void theVarianceIsWhatTheAnchorsLeave() {
        Rows rows = rows(45).withWeights(null);
        Covariance covariance = LAYOUT.covariance(logs());
        RealVector column = column(covariance, rows, QUERY);
        assertThat(ProcessVariance.given(
                                covariance, rows, IntStream.range(0, 45).toArray())
                        .at(QUERY))
                .isCloseTo(
                        between(covariance, QUERY, QUERY)
                                - system(covariance, rows)
                                        .getSolver()
                                        .solve(column)
                                        .dotProduct(column),
                        within(1e-9));
    }

    @Test
    void tuningFindsTheNoiseAndTheColumnThatMatters() {
        Rows rows = rows(150).withWeights(null);
        ProcessTuner tuner = new ProcessTuner(3, 2, 1, WORKERS);
        tuner.roughly(rows);
        Covariance tuned = tuner.finely(rows);
        assertThat(Math.sqrt(tuned.noise())).isCloseTo(0.2, within(0.04));
        assertThat(tuned.metric(0)[0]).isGreaterThan(30 * tuned.metric(0)[1]);
    }
}
