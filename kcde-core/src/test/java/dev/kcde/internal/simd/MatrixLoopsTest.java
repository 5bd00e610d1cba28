package dev.kcde.internal.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MatrixLoopsTest {
    private final SplittableRandom random = new SplittableRandom(1);

    static List<MatrixLoops> both() {
        return List.of(MatrixLoops.scalar(), MatrixLoops.best());
    }

    private double[][] draw(int rows, int length) {
        double[][] values = new double[rows][];
        Arrays.setAll(values, row -> random.ints(length, 0, 4).asDoubleStream().toArray());
        return values;
    }

    @ParameterizedTest
    @MethodSource("both")
    void aTileIsItsPartOfTheProduct(MatrixLoops loops) {
        double[][] strips = draw(2, 7 * Loops.BLOCK);
        double[][] product = new double[2 * Loops.BLOCK][2 * Loops.BLOCK];
        loops.addTile(product, 36, 32, -1, strips[0], strips[1], 7);
        for (int i = 0; i < product.length; i++) {
            for (int j = 0; j < product.length; j++) {
                double sum = 0;
                for (int k = 0; k < 7 && i / 4 == 9 && j >= 32; k++) {
                    sum -= strips[0][k * Loops.BLOCK + i - 32] * strips[1][k * Loops.BLOCK + j - 32];
                }
                assertThat(product[i][j]).isCloseTo(sum, within(1e-12));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("both")
    void comparisonsAreWeightedSumsOverTheColumnsUsed(MatrixLoops loops) {
        double[][] columns = draw(5, 64);
        double[][] weights = draw(3, 5);
        double[] query = draw(1, 5)[0];
        double[][] sums = draw(3, 32);
        int[] used = {0, 2, 4};
        loops.compare(columns, used, 3, 32, 32, query, weights, sums);
        for (int row = 0; row < 32; row++) {
            double[] expected = new double[3];
            for (int c : used) {
                double value = columns[c][32 + row];
                double square = c < 3 ? Math.pow(value - query[c], 2) : value == query[c] ? 0 : 1;
                expected[0] += weights[0][c] * square;
                expected[1] += weights[1][c] * square;
                expected[2] += weights[2][c] * (c < 3 ? value * query[c] : 1 - square);
            }
            assertThat(new double[] {sums[0][row], sums[1][row], sums[2][row]})
                    .containsExactly(expected, within(1e-12));
        }
    }
}
