package dev.kcde.internal.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FloatLoopsTest {
    static List<FloatLoops> both() {
        return List.of(FloatLoops.BEST, new ScalarFloatLoops());
    }

    private static float[] noise(int count, SplittableRandom random) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = (float) random.nextDouble(-1, 1);
        }
        return values;
    }

    @ParameterizedTest
    @MethodSource("both")
    void productsMatchTheDefinitionWhetherOrNotTheFirstFactorIsTransposed(FloatLoops loops) {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 12; trial++) {
            int rows = FloatLoops.padRows(random.nextInt(1, 10));
            int columns = FloatLoops.padColumns(random.nextInt(1, 70));
            int depth = random.nextInt(1, 20);
            int rowStep = trial % 2 == 0 ? depth : 1;
            int depthStep = trial % 2 == 0 ? 1 : rows;
            float[] a = noise(rows * depth, random);
            float[] b = noise(depth * columns, random);
            float[] start = noise(columns, random);
            float[] out = noise(rows * columns, random);
            loops.multiply(a, rowStep, depthStep, depth, b, start, out);
            float[] expected = new float[out.length];
            for (int at = 0; at < out.length; at++) {
                double sum = start[at % columns];
                for (int k = 0; k < depth; k++) {
                    sum += (double) a[at / columns * rowStep + k * depthStep] * b[k * columns + at % columns];
                }
                expected[at] = (float) sum;
            }
            assertThat(out).containsExactly(expected, within(1e-5f));
        }
    }

    @ParameterizedTest
    @MethodSource("both")
    void oneRowGivesTheBitsOfABatch(FloatLoops loops) {
        SplittableRandom random = new SplittableRandom(2);
        float[] a = noise(4 * 11, random);
        float[] b = noise(11 * 96, random);
        float[] start = noise(96, random);
        float[] batch = new float[4 * 96];
        float[] row = new float[96];
        loops.multiply(a, 11, 1, 11, b, start, batch);
        loops.multiplyRow(a, 11, b, start, row);
        assertThat(row).isEqualTo(Arrays.copyOf(batch, 96));
    }
}
