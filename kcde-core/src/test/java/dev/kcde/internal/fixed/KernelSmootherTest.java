package dev.kcde.internal.fixed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kcde.internal.data.RowOrder;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Units;
import dev.kcde.internal.kernel.KernelFunction;
import dev.kcde.internal.mixture.Bounds;
import dev.kcde.internal.mixture.Density;
import dev.kcde.internal.run.Workers;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelSmootherTest {
    private static final double WIDTH = 0.05;
    private static final double LAMBDA = 0.3;
    private static final Rows ROWS = weightedRowsWithACategory(3_001);

    private static Rows weightedRowsWithACategory(int count) {
        SplittableRandom random = new SplittableRandom(4);
        double[][] x = {
            random.doubles(count, 0, 5).toArray(),
            random.ints(count, 0, 3).asDoubleStream().toArray()
        };
        double[] y = new double[count];
        for (int row = 0; row < count; row++) {
            y[row] = Math.rint(100 * (x[0][row] + random.nextGaussian())) / 100;
        }
        return RowOrder.canonical(new Rows(
                x, new boolean[] {false, true}, y, random.doubles(count, 0.1, 3).toArray()));
    }

    /** The weighted mean of a function of y over all rows but one. */
    private static double bruteForce(double[] x, double inX, int excluded, DoubleUnaryOperator function) {
        double sum = 0;
        double total = 0;
        for (int row = 0; row < ROWS.size(); row++) {
            double weight = (row == excluded ? 0 : ROWS.weight(row))
                    * Math.exp(-0.5 * Math.pow((x[0] - ROWS.x()[0][row]) / inX, 2))
                    * (x[1] == ROWS.x()[1][row] ? 1 : LAMBDA);
            sum += weight * function.applyAsDouble(ROWS.y()[row]);
            total += weight;
        }
        return sum / total;
    }

    @ParameterizedTest
    @CsvSource({"0.03, false", "0.8, true"})
    void windowsAndSweepsBothEqualTheFormula(double inX, boolean sweeps) {
        Workers workers = new Workers(1);
        Geometry tree = new Geometry(ROWS, KernelFunction.GAUSSIAN, new double[] {inX, LAMBDA}, workers);
        assertThat(Sweep.suits(tree, ROWS.y(), WIDTH, Window.margin(tree, 30))).isEqualTo(sweeps);

        KernelSmoother smoother = new KernelSmoother(
                ROWS, KernelFunction.GAUSSIAN, new double[] {WIDTH, inX, LAMBDA}, Bounds.NONE, workers);
        for (int row = 0; row < ROWS.size(); row += 100) {
            double[] x = ROWS.row(row);
            Density f =
                    smoother.heldOut(Units.alone(ROWS.size())).without(row, x).density();
            // A sweep keeps every row, so it is also right in tails that only far rows reach.
            double y = sweeps ? ROWS.y()[row] - 0.6 : x[0];
            DoubleUnaryOperator kernel =
                    centre -> Math.exp(-0.5 * Math.pow((y - centre) / WIDTH, 2)) / WIDTH / Math.sqrt(2 * Math.PI);
            DoubleUnaryOperator share = centre -> 0.5 * Erf.erfc((centre - y) / WIDTH / Math.sqrt(2));
            assertThat(f.at(y)).isCloseTo(bruteForce(x, inX, row, kernel), withinPercentage(1e-8));
            assertThat(f.cdf(y)).isCloseTo(bruteForce(x, inX, row, share), withinPercentage(1e-8));
            assertThat(f.mean()).isCloseTo(bruteForce(x, inX, row, centre -> centre), withinPercentage(1e-8));
        }
    }
}
