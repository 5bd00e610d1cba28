package dev.kcde.internal.fixed.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kcde.Kernel;
import dev.kcde.internal.data.MixedRows;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.data.Units;
import dev.kcde.internal.fixed.KernelSmoother;
import dev.kcde.internal.kernel.KernelFunction;
import dev.kcde.internal.mixture.Bounds;
import dev.kcde.internal.mixture.Density;
import dev.kcde.internal.mixture.Integrals;
import dev.kcde.internal.run.Workers;
import dev.kcde.internal.simd.NormalTail;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ObjectiveTest {
    private static final Bounds BOUNDS = new Bounds(0, Double.POSITIVE_INFINITY);
    private static final double[] BANDWIDTHS = {0.45, 0.4, 0.6, 0.3};

    private static Objective objective(Rows rows, Kernel kernel, boolean squaredError, boolean exact) {
        return new Objective(
                rows,
                Units.alone(rows.size()),
                new Objective.Problem(KernelFunction.of(kernel), BOUNDS, squaredError, exact),
                IntStream.range(0, rows.size()).toArray(),
                new Workers(2));
    }

    @ParameterizedTest
    @CsvSource({"GAUSSIAN, false", "GAUSSIAN, true", "EPANECHNIKOV, false", "EPANECHNIKOV, true"})
    void gradientsAgreeWithFiniteDifferences(Kernel kernel, boolean squaredError) {
        Objective objective = objective(MixedRows.of(150), kernel, squaredError, true);
        Coordinates coordinates = new Coordinates(new double[] {0.1, 0, 0.2, 0}, new double[] {0.3, 0.3, 1}, 2);
        double[] point = coordinates.point(BANDWIDTHS);
        point[2] = -point[2];
        Evaluation there = objective.evaluate(coordinates.bandwidths(point));
        assertThat(there.value()).isFinite();
        double[] gradient = coordinates.chain(point, there.gradient());
        for (int k = 0; k < point.length; k++) {
            double[] up = point.clone();
            double[] down = point.clone();
            up[k] += 1e-7;
            down[k] -= 1e-7;
            double rise = objective.evaluate(coordinates.bandwidths(up)).value()
                    - objective.evaluate(coordinates.bandwidths(down)).value();
            assertThat(gradient[k]).as("coordinate %d", k).isCloseTo(rise / 2e-7, within(1e-7));
        }
    }

    @ParameterizedTest
    @EnumSource(Kernel.class)
    void criteriaAreWhatTheLeftOutDensitiesGive(Kernel kernel) {
        Rows rows = MixedRows.of(150);
        KernelSmoother smoother =
                new KernelSmoother(rows, KernelFunction.of(kernel), BANDWIDTHS, BOUNDS, new Workers(1));
        double[] logs = new double[rows.size()];
        double[] errors = new double[rows.size()];
        for (int row = 0; row < rows.size(); row++) {
            Density f = smoother.heldOut(Units.alone(rows.size()))
                    .without(row, rows.row(row))
                    .density();
            logs[row] = f.logAt(rows.y()[row]);
            errors[row] = 2 * f.at(rows.y()[row]) - Integrals.squaredDensity(f.table());
        }
        assertThat(objective(rows, kernel, false, true).evaluate(BANDWIDTHS).value())
                .isCloseTo(Statistics.mean(logs, rows.weights()), within(1e-10));
        assertThat(objective(rows, kernel, true, true).evaluate(BANDWIDTHS).value())
                .isCloseTo(Statistics.mean(errors, rows.weights()), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"GAUSSIAN, 0.05", "GAUSSIAN, 0.3", "EPANECHNIKOV, 0.15", "EPANECHNIKOV, 0.6"})
    void theGridKeepsTheSquaredErrorToOnePartInTenThousand(Kernel kernel, double width) {
        Rows rows = MixedRows.of(500);
        double[] bandwidths = {width, 0.2, 0.3, 0.1};
        double exact = objective(rows, kernel, true, true).evaluate(bandwidths).value();
        assertThat(objective(rows, kernel, true, false).evaluate(bandwidths).value())
                .isNotEqualTo(exact)
                .isCloseTo(exact, withinPercentage(0.01));
    }

    @Test
    void aRowThousandsOfBandwidthsFromTheRestStillHasItsExactTerm() {
        Rows rows = new Rows(new double[][] {{0, 0, 5000}}, new boolean[1], new double[] {0, 300, 300}, null);
        Objective objective = new Objective(
                rows,
                Units.alone(rows.size()),
                new Objective.Problem(KernelFunction.GAUSSIAN, Bounds.NONE, false, true),
                new int[] {0, 1, 2},
                new Workers(1));
        assertThat(objective.evaluate(new double[] {1, 1}).value())
                .isCloseTo(Math.log(NormalTail.PEAK) + (-45_000 * 2 + Math.log(0.5)) / 3, within(1e-7));
    }
}
