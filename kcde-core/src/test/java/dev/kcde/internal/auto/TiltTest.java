package dev.kcde.internal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kcde.internal.auto.body.Learner;
import dev.kcde.internal.codec.Codec;
import dev.kcde.internal.codec.PartWriter;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TiltTest {
    private static final int CLASSES = 40;

    private record Identity() implements Learner {
        @Override
        public double[] at(double[] x) {
            return x;
        }

        @Override
        public Codec codec() {
            throw new UnsupportedOperationException();
        }

        @Override
        public void write(PartWriter out) {
            throw new UnsupportedOperationException();
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-2, 0, 0.7, 1.5})
    void isPoissonsDistributionWhenItsBaseIsOneOverTheFactorial(double x) {
        Tilt tilt = new Tilt(
                new Identity(),
                new double[] {1},
                IntStream.range(0, CLASSES).asDoubleStream().toArray(),
                IntStream.range(0, CLASSES)
                        .mapToDouble(k -> -CombinatoricsUtils.factorialLog(k))
                        .toArray(),
                new double[] {1, 0.2, -0.1});
        PoissonDistribution poisson = new PoissonDistribution(Math.exp(x + 0.2 * x * x - 0.1 * x * x * x));
        assertThat(tilt.at(new double[] {x}))
                .containsExactly(
                        IntStream.range(0, CLASSES)
                                .mapToDouble(poisson::probability)
                                .toArray(),
                        within(1e-5));
    }
}
