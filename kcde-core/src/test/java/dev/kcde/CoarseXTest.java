package dev.kcde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** {@code auto} where x takes a handful of values. */
class CoarseXTest {
    private static final double PEAK_SD = 0.2;

    @Test
    void groupsOfOneMeanAndSpreadKeepTheirOwnShapes() {
        Model model = Kcde.auto().fit(normalAndTwoPeaks(3_000, 1));
        double normalEntropy = 0.5 * Math.log(2 * Math.PI * Math.E);
        double truth = -(normalEntropy + (normalEntropy + Math.log(2 * PEAK_SD))) / 2;
        assertThat(Synthetic.logLikelihood(model, normalAndTwoPeaks(4_000, 2))).isCloseTo(truth, within(0.06));
    }

    @Test
    void aRareValueKeepsItsOwnMean() {
        SplittableRandom random = new SplittableRandom(3);
        double[] x = IntStream.range(0, 4_000)
                .mapToDouble(row -> row < 30 ? 2 : row % 2)
                .toArray();
        double[] y = Arrays.stream(x)
                .map(at -> (at == 2 ? -6 : at) + random.nextGaussian())
                .toArray();
        assertThat(Kcde.auto().fit(Sample.of(x, y)).given(2.0).median()).isCloseTo(-6, within(0.6));
    }

    private static Sample normalAndTwoPeaks(int rows, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = IntStream.range(0, rows).mapToDouble(row -> row % 2).toArray();
        double peak = Math.sqrt(1 - PEAK_SD * PEAK_SD);
        return Sample.of(
                x,
                Arrays.stream(x)
                        .map(at -> at == 0
                                ? random.nextGaussian()
                                : (random.nextBoolean() ? peak : -peak) + PEAK_SD * random.nextGaussian())
                        .toArray());
    }
}
