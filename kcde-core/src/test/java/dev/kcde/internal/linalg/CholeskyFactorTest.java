package dev.kcde.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kcde.internal.run.Workers;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CholeskyFactorTest {
    private static RealMatrix positiveDefinite(int size) {
        SplittableRandom random = new SplittableRandom(size);
        double[][] values = new double[size][];
        Arrays.setAll(values, row -> random.doubles(size, -1, 1).toArray());
        RealMatrix root = MatrixUtils.createRealMatrix(values);
        return root.multiply(root.transpose())
                .scalarMultiply(1.0 / size)
                .add(MatrixUtils.createRealIdentityMatrix(size));
    }

    private static CholeskyFactor factor(RealMatrix matrix, int threads) {
        int size = matrix.getRowDimension();
        double[][] padded = Products.square(size);
        for (int row = 0; row < size; row++) {
            System.arraycopy(matrix.getRow(row), 0, padded[row], 0, size);
        }
        return CholeskyFactor.of(padded, size, new Workers(threads));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5, 32, 33, 131})
    void agreesWithCommonsMath(int size) {
        RealMatrix matrix = positiveDefinite(size);
        CholeskyDecomposition expected = new CholeskyDecomposition(matrix);
        RealMatrix expectedInverse = expected.getSolver().getInverse();
        CholeskyFactor factor = factor(matrix, 1);
        double[] b = new SplittableRandom(1).doubles(size).toArray();

        assertThat(factor.logDeterminant()).isCloseTo(Math.log(expected.getDeterminant()), within(1e-10));
        assertThat(Arrays.copyOf(factor.solve(b), size)).containsExactly(expectedInverse.operate(b), within(1e-11));
        double[][] inverse = factor.inverse(new Workers(1));
        for (int row = 0; row < size; row++) {
            assertThat(Arrays.copyOfRange(inverse[row], row, size))
                    .containsExactly(Arrays.copyOfRange(expectedInverse.getRow(row), row, size), within(1e-11));
        }
    }

    @Test
    void threadsChangeNoBit() {
        RealMatrix matrix = positiveDefinite(270);
        assertThat(factor(matrix, 3).inverse(new Workers(3)))
                .isDeepEqualTo(factor(matrix, 1).inverse(new Workers(1)));
    }
}
