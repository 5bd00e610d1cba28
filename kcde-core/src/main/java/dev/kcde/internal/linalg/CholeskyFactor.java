package dev.kcde.internal.linalg;

import dev.kcde.internal.run.Workers;
import dev.kcde.internal.simd.Loops;
import java.util.Arrays;

/** The upper triangular U with {@code UᵀU = A}, for a positive definite A. Immutable. */
public final class CholeskyFactor {
    private static final int BLOCK = Loops.BLOCK;

    /** Rounding can eat a whole pivot where rows are nearly equal, so it keeps this share of its first value. */
    private static final double LEAST_PIVOT = 1e-13;

    /** Below this size a second thread costs more than it saves. */
    private static final int SHARED_SIZE = 256;

    private final double[][] upper;
    private final int size;

    private CholeskyFactor(double[][] upper, int size) {
        this.upper = upper;
        this.size = size;
    }

    /** Takes over a {@linkplain Products#square padded matrix} that is filled on and above its diagonal. */
    public static CholeskyFactor of(double[][] matrix, int size, Workers workers) {
        double[] floors = new double[matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            Arrays.fill(matrix[i], 0, i, 0);
            Arrays.fill(matrix[i], size, matrix.length, 0);
            matrix[i][i] = i < size ? matrix[i][i] : 1;
            floors[i] = LEAST_PIVOT * matrix[i][i] + Double.MIN_NORMAL;
        }
        for (int first = 0; first < matrix.length; first += BLOCK) {
            int row = first;
            Products.addBlock(matrix, row, row, -1, matrix, matrix, 0, row);
            factorBlock(matrix, row, floors);
            suiting(size, workers).run((matrix.length - row) / BLOCK - 1, block -> {
                int column = row + (block + 1) * BLOCK;
                Products.addBlock(matrix, row, column, -1, matrix, matrix, 0, row);
                Products.solveBlock(matrix, matrix, row, column);
            });
        }
        return new CholeskyFactor(matrix, size);
    }

    private static Workers suiting(int size, Workers workers) {
        return size < SHARED_SIZE ? new Workers(1) : workers;
    }

    private static void factorBlock(double[][] matrix, int first, double[] floors) {
        int end = first + BLOCK;
        for (int i = first; i < end; i++) {
            double[] row = matrix[i];
            Arrays.fill(row, first, i, 0);
            for (int k = first; k < i; k++) {
                double[] earlier = matrix[k];
                double factor = earlier[i];
                for (int j = i; j < end; j++) {
                    row[j] -= factor * earlier[j];
                }
            }
            row[i] = Math.max(row[i], floors[i]);
            double inverse = 1 / Math.sqrt(row[i]);
            for (int j = i; j < end; j++) {
                row[j] *= inverse;
            }
        }
    }

    /** Read as covariances: the variance of one row given all the earlier ones. */
    public double pivot(int row) {
        return upper[row][row] * upper[row][row];
    }

    public double logDeterminant() {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += 2 * Math.log(upper[i][i]);
        }
        return sum;
    }

    /** Returns {@code A⁻¹ b}, padded. */
    public double[] solve(double[] b) {
        return colour(whiten(b));
    }

    /** Returns {@code U⁻ᵀ b}, padded. Its squared length is {@code bᵀ A⁻¹ b}. */
    public double[] whiten(double[] b) {
        double[] x = new double[upper.length];
        System.arraycopy(b, 0, x, 0, size);
        for (int i = 0; i < size; i++) {
            double value = x[i] / upper[i][i];
            Loops.BEST.addScaled(x, -value, upper[i], x, x.length);
            x[i] = value;
        }
        return x;
    }

    /** Returns {@code U⁻¹ b}, padded. */
    public double[] colour(double[] b) {
        double[] x = new double[upper.length];
        for (int i = size - 1; i >= 0; i--) {
            x[i] = (b[i] - Loops.BEST.dot(upper[i], x, x.length)) / upper[i][i];
        }
        return x;
    }

    /** Whitens every column of a padded matrix with as many rows as A, in place. */
    public void whitenColumns(double[][] b, Workers workers) {
        workers.run(b[0].length / BLOCK, strip -> whitenStrip(b, strip * BLOCK, 0));
    }

    /** The strip is 0 above the row {@code from}. */
    private void whitenStrip(double[][] b, int column, int from) {
        for (int row = from; row < upper.length; row += BLOCK) {
            Products.addBlock(b, row, column, -1, upper, b, from, row);
            Products.solveBlock(upper, b, row, column);
        }
    }

    /** Returns the lower triangular {@code X = U⁻ᵀ}, for which {@code A⁻¹ = XᵀX}. */
    public double[][] inverseRoot(Workers workers) {
        double[][] root = Products.square(size);
        for (int i = 0; i < size; i++) {
            root[i][i] = 1;
        }
        suiting(size, workers).run(root.length / BLOCK, strip -> whitenStrip(root, strip * BLOCK, strip * BLOCK));
        return root;
    }

    /** Returns {@code A⁻¹}, filled on and above its diagonal. */
    public double[][] inverse(Workers workers) {
        double[][] root = inverseRoot(workers);
        double[][] inverse = Products.square(size);
        suiting(size, workers).run(root.length / BLOCK, block -> {
            for (int column = block * BLOCK; column < root.length; column += BLOCK) {
                Products.addBlock(inverse, block * BLOCK, column, 1, root, root, column, size);
            }
        });
        return inverse;
    }
}
