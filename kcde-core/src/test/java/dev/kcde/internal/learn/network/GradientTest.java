package dev.kcde.internal.learn.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kcde.internal.data.Rows;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GradientTest {
    private final SplittableRandom random = new SplittableRandom(1);

    static List<Head> heads() {
        return List.of(new MeanHead(), new ClassHead(3), new MixtureHead(3, 0.2));
    }

    private float[] noise(int count, double reach) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = (float) random.nextDouble(-reach, reach);
        }
        return values;
    }

    /** Compares along a random direction, which tries every element at once. */
    private void assertSlope(float[] values, float[] gradient, DoubleSupplier loss) {
        float[] origin = values.clone();
        float[] step = noise(values.length, 2e-3);
        double expected = 0;
        double difference = 0;
        for (int sign = -1; sign <= 1; sign += 2) {
            for (int i = 0; i < values.length; i++) {
                values[i] = origin[i] + sign * step[i];
                expected += gradient[i] * step[i];
            }
            difference += sign * loss.getAsDouble();
        }
        System.arraycopy(origin, 0, values, 0, values.length);
        assertThat(Math.abs(expected)).isGreaterThan(1e-5);
        assertThat(difference).isCloseTo(expected, within(2e-6 + 0.005 * Math.abs(expected)));
    }

    @ParameterizedTest
    @MethodSource("heads")
    void eachHeadsGradientMatchesFiniteDifferences(Head head) {
        for (int y = 0; y < 3; y++) {
            int target = y;
            float[] raw = noise(2 + head.outputs(), 1);
            float[] gradient = new float[raw.length];
            head.loss(raw, 2, target, gradient);
            assertSlope(raw, gradient, () -> head.loss(raw, 2, target, new float[raw.length]));
        }
    }

    private Network network() {
        return new Network(
                new float[][] {{}, noise(9, 1)},
                new float[][] {noise(8 * 32, 0.5), noise(32 * 64, 0.3), noise(64 * 32, 0.2)},
                new float[][] {noise(32, 0.5), noise(64, 0.5), noise(32, 0.5)});
    }

    @ParameterizedTest
    @MethodSource("heads")
    void everyLayersGradientMatchesFiniteDifferences(Head head) {
        double[][] x = {{-1.5, -0.2, 0.4, 9}, {0, 2, -1, 2}};
        Rows rows = new Rows(x, new boolean[] {false, true}, new double[] {0, 1, 2, 1}, null);
        Inputs inputs = new Inputs(new int[] {0, 3}, new float[][] {{-1, 0, 1}, {}});
        Network network = network();
        Network gradient = network();
        Pass pass = new Pass(rows, inputs, head, network, 4);
        pass.load(new int[] {0, 1, 2, 3}, 0);
        pass.forward(network);
        pass.backward(network, gradient);
        DoubleSupplier loss = () -> {
            pass.forward(network);
            return pass.loss(0) + pass.loss(1) + pass.loss(2) + pass.loss(3);
        };
        assertSlope(network.embedding(1), gradient.embedding(1), loss);
        for (int layer = 0; layer < network.layers(); layer++) {
            assertSlope(network.weights(layer), gradient.weights(layer), loss);
            assertSlope(network.biases(layer), gradient.biases(layer), loss);
        }
    }

    @Test
    void theMixturesLossIsMinusTheLogDensityOfItsAnswer() {
        Head head = new MixtureHead(3, 0.2);
        float[] raw = noise(9, 1);
        double loss = head.loss(raw, 0, 0.7, new float[9]);
        assertThat(head.loss(raw, 0, 1e6, new float[9])).isFinite();
        double[] answer = new double[9];
        head.addAnswer(raw, 0, 0, 1, answer);
        double density = 0;
        for (int k = 0; k < 3; k++) {
            density += answer[k] * new NormalDistribution(null, answer[3 + k], answer[6 + k]).density(0.7);
        }
        assertThat(loss).isCloseTo(-Math.log(density), within(1e-6));
    }
}
