package dev.kcde.experiments.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kcde.Interval;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeldOutTest {
    @Test
    void metricsMatchTheirDefinitions() {
        List<HeldOut> rows = List.of(
                new HeldOut(2, Math.log(0.5), 0.2, 1, new Interval(0, 4), true),
                new HeldOut(-4, Math.log(0.1), 0.2, -1, new Interval(-5, 1), false));
        TableRow row = HeldOut.summarise("set", 20, "method", rows, 1, 1, false);
        assertThat(row.ise()).isCloseTo((0.09 + 0.01) / 2, within(1e-12));
        assertThat(row.mse()).isEqualTo(5);
        assertThat(row.mseSe()).isCloseTo(4, within(1e-12));
        assertThat(row.mseOverVariance()).isCloseTo(5.0 / 9, within(1e-12));
        assertThat(row.coverage()).as("a row without neighbours is not covered").isEqualTo(0.5);
        assertThat(row.noNeighbourShare()).isEqualTo(0.5);
        assertThat(row.halfWidth()).isEqualTo(2.5);
        assertThat(row.relativeHalfWidth()).isEqualTo((1 + 0.75) / 2);
        assertThat(row.logLikelihood()).isCloseTo(Math.log(0.05) / 2, within(1e-12));
    }

    @Test
    void readAsZeroARowWithoutANeighbourIsPredictedAsZero() {
        HeldOut near = new HeldOut(2, 0, Double.NaN, 1, new Interval(0, 4), true);
        HeldOut alone = new HeldOut(3, 0, Double.NaN, 3, new Interval(0, 4), false);
        TableRow row =
                HeldOut.summarise("set", 20, "method", List.of(near.zeroIfAlone(), alone.zeroIfAlone()), 1, 1, false);
        assertThat(row.mse()).isEqualTo((1 + 9) / 2.0);
        assertThat(row.halfWidth()).isEqualTo(1);
        assertThat(row.zeroDensityShare()).isEqualTo(0.5);
    }

    @Test
    void oneRowOfZeroDensityMakesTheLikelihoodDiverge() {
        List<HeldOut> rows = List.of(
                new HeldOut(1, 0, Double.NaN, 1, new Interval(0, 2), true),
                new HeldOut(9, Double.NEGATIVE_INFINITY, Double.NaN, 1, new Interval(0, 2), true));
        TableRow row = HeldOut.summarise("set", 20, "method", rows, 1, 1, false);
        assertThat(row.logLikelihood()).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(row.zeroDensityShare()).isEqualTo(0.5);
        assertThat(row.ise()).isNaN();
    }
}
