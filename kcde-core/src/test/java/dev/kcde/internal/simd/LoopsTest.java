package dev.kcde.internal.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LoopsTest {
    static List<Loops> both() {
        return List.of(LoopChoice.best(), LoopChoice.scalar());
    }

    private static void assertEach(
            double[] actual, int from, int count, IntToDoubleFunction expected, double relative) {
        for (int i = 0; i < count; i++) {
            double value = expected.applyAsDouble(i);
            assertThat(actual[from + i]).isCloseTo(value, within(relative * Math.abs(value)));
        }
    }

    @ParameterizedTest
    @MethodSource("both")
    void expAndTheNormalCdfAreGoodOverTheirWholeRange(Loops loops) {
        double[] x = new SplittableRandom(1).doubles(4096, -720, 700).toArray();
        x[0] = Double.NEGATIVE_INFINITY;
        x[1] = -1e300;
        x[2] = 0;
        double[] out = new double[x.length];
        loops.exp(x, 0, 1, out, x.length);
        assertEach(out, 0, x.length, i -> x[i] < -700 ? 0 : Math.exp(x[i]), 6e-16);

        double[] t = new SplittableRandom(2).doubles(4096, -30, 9).toArray();
        loops.normalCdf(
                t, Arrays.stream(t).map(value -> Math.exp(-0.5 * value * value)).toArray(), out, t.length);
        assertEach(out, 0, t.length, i -> 0.5 * Erf.erfc(-t[i] / Math.sqrt(2)), 1e-11);
    }

    @ParameterizedTest
    @MethodSource("both")
    void reductionsReadNothingPastTheirLength(Loops loops) {
        double[] a = new SplittableRandom(3).doubles(200).toArray();
        double[] b = new SplittableRandom(4).doubles(200).toArray();
        for (int length = 32; length <= 160; length += 32) {
            assertThat(loops.sum(a, length))
                    .isCloseTo(Arrays.stream(a, 0, length).sum(), within(1e-12));
            assertThat(loops.min(a, length))
                    .isEqualTo(Arrays.stream(a, 0, length).min().orElseThrow());
            assertThat(loops.max(a, length))
                    .isEqualTo(Arrays.stream(a, 0, length).max().orElseThrow());
            assertThat(loops.dot(a, b, length))
                    .isCloseTo(
                            IntStream.range(0, length)
                                    .mapToDouble(i -> a[i] * b[i])
                                    .sum(),
                            within(1e-12));
            assertThat(loops.dotAt(a, b, 7, length))
                    .isCloseTo(
                            IntStream.range(0, length)
                                    .mapToDouble(i -> a[i] * b[i + 7])
                                    .sum(),
                            within(1e-12));
        }
    }

    @ParameterizedTest
    @MethodSource("both")
    void distancesAndLeavesAreRightAtAwkwardLengths(Loops loops) {
        SplittableRandom random = new SplittableRandom(5);
        for (int count : new int[] {1, 2, 3, 7, 8, 9, 31, 33, 67}) {
            int dimensions = 1 + count % 9;
            double[][] columns = IntStream.range(0, dimensions)
                    .mapToObj(c -> random.doubles(5 + count + Loops.BLOCK).toArray())
                    .toArray(double[][]::new);
            double[] query = random.doubles(dimensions).toArray();
            double[] out = new double[3 + count + Loops.BLOCK];
            loops.squaredDistances(columns, dimensions, 5, count, query, out, 3);
            assertEach(
                    out,
                    3,
                    count,
                    i -> IntStream.range(0, dimensions)
                            .mapToDouble(c -> Math.pow(columns[c][5 + i] - query[c], 2))
                            .sum(),
                    1e-14);

            double[] tile = random.doubles((dimensions + 1L) * Loops.BLOCK).toArray();
            double[] references =
                    random.doubles((dimensions + 1L) * (count + 2)).toArray();
            double[] sums = new double[Loops.BLOCK];
            Arrays.fill(sums, 1);
            loops.addEpanechnikov(tile, references, 2, 2 + count, dimensions / 5.0, 0.2, sums);
            assertEach(
                    sums,
                    0,
                    Loops.BLOCK,
                    q -> 1
                            + IntStream.range(2, 2 + count)
                                    .mapToDouble(row -> {
                                        IntToDoubleFunction square = c -> Math.pow(
                                                tile[c * Loops.BLOCK + q] - references[row * (dimensions + 1) + c], 2);
                                        return Math.max(
                                                        0,
                                                        dimensions / 5.0
                                                                - IntStream.range(0, dimensions)
                                                                        .mapToDouble(square)
                                                                        .sum())
                                                * Math.max(0, 0.2 - square.applyAsDouble(dimensions));
                                    })
                                    .sum(),
                    1e-13);
        }
    }
}
