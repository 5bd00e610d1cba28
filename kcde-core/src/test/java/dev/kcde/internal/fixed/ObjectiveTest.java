package dev.kcde.internal.fixed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kcde.internal.data.MixedRows;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.mixture.Bounds;
import dev.kcde.internal.mixture.Density;
import dev.kcde.internal.mixture.Integrals;
import dev.kcde.internal.mixture.Shape;
import dev.kcde.internal.run.Workers;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ObjectiveTest {
    private static final Bounds BOUNDS = new Bounds(0, Double.POSITIVE_INFINITY);
    private static final double[] BANDWIDTHS = {0.45, 0.4, 0.6, 0.3};

    private static Objective objective(Rows rows, Shape shape, boolean squaredError, boolean exact) {
        return new Objective(
                rows,
                new Objective.Problem(shape, BOUNDS, squaredError, exact),
                IntStream.range(0, rows.size()).toArray(),
                new Workers(2));
    }

    @ParameterizedTest
    @CsvSource({"GAUSSIAN, false", "GAUSSIAN, true", "EPANECHNIKOV, false", "EPANECHNIKOV, true"})
    void gradientsAgreeWithFiniteDifferences(Shape shape, boolean squaredError) {
        Objective objective = objective(MixedRows.of(150), shape, squaredError, true);
        Coordinates coordinates = new Coordinates(0.1, new double[] {0.3, 0.3, 1}, 2);
        double[] point = coordinates.point(BANDWIDTHS);
        point[2] = -point[2];
        double[] gradient = new double[4];
        assertThat(objective.evaluate(coordinates.bandwidths(point), gradient)).isFinite();
        coordinates.chain(point, gradient);
        for (int k = 0; k < point.length; k++) {
            double[] up = point.clone();
            double[] down = point.clone();
            up[k] += 1e-7;
            down[k] -= 1e-7;
            double rise = objective.evaluate(coordinates.bandwidths(up), new double[4])
                    - objective.evaluate(coordinates.bandwidths(down), new double[4]);
            assertThat(gradient[k]).as("coordinate %d", k).isCloseTo(rise / 2e-7, within(1e-7));
        }
    }

    @ParameterizedTest
    @EnumSource(Shape.class)
    void criteriaAreWhatTheLeftOutDensitiesGive(Shape shape) {
        Rows rows = MixedRows.of(150);
        KernelSmoother smoother = new KernelSmoother(rows, shape, BANDWIDTHS, BOUNDS, new Workers(1));
        double[] logs = new double[rows.size()];
        double[] errors = new double[rows.size()];
        for (int row = 0; row < rows.size(); row++) {
            Density f = smoother.given(rows.row(row), row).density();
            logs[row] = f.logAt(rows.y()[row]);
            errors[row] = 2 * f.at(rows.y()[row]) - Integrals.squaredDensity(f.table());
        }
        assertThat(objective(rows, shape, false, true).evaluate(BANDWIDTHS, new double[4]))
                .isCloseTo(Statistics.mean(logs, rows.weights()), within(1e-10));
        assertThat(objective(rows, shape, true, true).evaluate(BANDWIDTHS, new double[4]))
                .isCloseTo(Statistics.mean(errors, rows.weights()), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"GAUSSIAN, 0.05", "GAUSSIAN, 0.3", "EPANECHNIKOV, 0.15", "EPANECHNIKOV, 0.6"})
    void theGridKeepsTheSquaredErrorToOnePartInTenThousand(Shape shape, double width) {
        Rows rows = MixedRows.of(500);
        double[] bandwidths = {width, 0.2, 0.3, 0.1};
        double exact = objective(rows, shape, true, true).evaluate(bandwidths, new double[4]);
        assertThat(objective(rows, shape, true, false).evaluate(bandwidths, new double[4]))
                .isNotEqualTo(exact)
                .isCloseTo(exact, withinPercentage(0.01));
    }

    @Test
    void aRowThousandsOfBandwidthsFromTheRestStillHasItsExactTerm() {
        Rows rows = new Rows(new double[][] {{0, 0, 5000}}, new boolean[1], new double[] {0, 300, 300}, null);
        Objective objective = new Objective(
                rows,
                new Objective.Problem(Shape.GAUSSIAN, Bounds.NONE, false, true),
                new int[] {0, 1, 2},
                new Workers(1));
        assertThat(objective.evaluate(new double[] {1, 1}, new double[2]))
                .isCloseTo(Math.log(Shape.NORMAL_PEAK) + (-45_000 * 2 + Math.log(0.5)) / 3, within(1e-7));
    }
}
