package dev.kcde.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kcde.Interval;
import dev.kcde.JointDistribution;
import dev.kcde.JointModel;
import dev.kcde.JointSample;
import dev.kcde.Kcde;
import dev.kcde.Kernel;
import dev.kcde.Sample;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class JointPicturesTest {
    /** Kernels far wider than the rows' spread make three independent normals, of SD 1, 2 and 3 around 0, 10 and 20. */
    private static final JointModel MODEL = model();

    private static JointModel model() {
        SplittableRandom random = new SplittableRandom(1);
        Sample sample = Sample.builder()
                .numeric("x", random.doubles(12).toArray())
                .numeric("b", random.doubles(12, 10, 10.001).toArray())
                .numeric("c", random.doubles(12, 20, 20.001).toArray())
                .y("a", random.doubles(12, 0, 0.001).toArray())
                .build();
        return Kcde.fixed()
                .kernel(Kernel.GAUSSIAN)
                .jointBandwidths(new double[] {1, 2, 3}, 1)
                .fitJoint(JointSample.of(sample, List.of("a", "b", "c")));
    }

    @Test
    void aRegionOfNormalsIsTheirEllipse() {
        JointGrid grid = JointGrid.of(
                MODEL.given(0.5),
                0,
                new YGrid(new Interval(-4, 4), 80, 0),
                1,
                new YGrid(new Interval(2, 18), 80, 0),
                1);
        double[][] outline = grid.outline(grid.threshold(0.8));
        assertThat(outline[0].length).isGreaterThan(100);
        for (int i = 0; i < outline[0].length; i += 3) {
            assertThat(Math.hypot(outline[0][i], (outline[1][i] - 10) / 2))
                    .isCloseTo(Math.sqrt(-2 * Math.log(0.2)), within(0.02));
        }
    }

    @Test
    void anyPairIsDrawnInEitherOrder() {
        JointDistribution f = MODEL.given(0.5);
        JointGrid grid = JointGrid.of(
                f, 2, new YGrid(new Interval(19.9, 20.1), 1, 0), 0, new YGrid(new Interval(0.95, 2.05), 11, 0), 2);
        assertThat(grid.density()[0][0]).isCloseTo(Math.exp(-0.5) / (2 * Math.PI * 3), within(1e-4));
        assertThat(grid.threshold(0.5)).isNaN();
    }
}
