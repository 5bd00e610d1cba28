package dev.kcde.internal.linalg;

import dev.kcde.internal.run.Workers;
import dev.kcde.internal.simd.Loops;
import dev.kcde.internal.simd.MatrixLoops;

/** Products of the form AᵀB, from which everything here is built. A matrix is an array of rows padded to a block. */
public final class Products {
    private static final MatrixLoops LOOPS = MatrixLoops.best();

    /** So many rows of a block-wide strip stay in the fastest cache. */
    private static final int DEPTH = 64;

    private static final ThreadLocal<double[][]> STRIPS =
            ThreadLocal.withInitial(() -> new double[2][DEPTH * Loops.BLOCK]);

    private Products() {}

    /** A square matrix of zeros, padded in both directions. */
    public static double[][] square(int size) {
        return new double[Loops.pad(size)][Loops.pad(size)];
    }

    /** Adds {@code Σ aₖᵀ aₖ} over the first {@code count} rows to the blocks of a matrix on and above its diagonal. */
    public static void addGram(double[][] sum, double[][] a, int count, Workers workers) {
        workers.run(sum.length / Loops.BLOCK, block -> {
            int row = block * Loops.BLOCK;
            for (int column = row; column < sum.length; column += Loops.BLOCK) {
                addBlock(sum, row, column, 1, a, a, 0, count);
            }
        });
    }

    /** {@code c[i][j] += sign * Σ a[k][i] b[k][j]} over the block at (row, column). */
    static void addBlock(double[][] c, int row, int column, double sign, double[][] a, double[][] b, int from, int to) {
        double[][] strips = STRIPS.get();
        for (int first = from; first < to; first += DEPTH) {
            int depth = Math.min(DEPTH, to - first);
            pack(a, first, depth, row, strips[0]);
            pack(b, first, depth, column, strips[1]);
            for (int i = row; i < row + Loops.BLOCK; i += MatrixLoops.TILE_ROWS) {
                LOOPS.addTile(c, i, column, sign, strips[0], strips[1], depth);
            }
        }
    }

    /** Rows lie on different pages of memory, so a strip is read several times faster once it is copied together. */
    private static void pack(double[][] matrix, int first, int depth, int column, double[] strip) {
        for (int k = 0; k < depth; k++) {
            System.arraycopy(matrix[first + k], column, strip, k * Loops.BLOCK, Loops.BLOCK);
        }
    }

    /** Solves {@code Uᵀ X = B} in place within the block at (row, column), whose earlier rows are already taken off. */
    static void solveBlock(double[][] upper, double[][] b, int row, int column) {
        double[][] strips = STRIPS.get();
        pack(upper, row, Loops.BLOCK, row, strips[0]);
        for (int tile = row; tile < row + Loops.BLOCK; tile += MatrixLoops.TILE_ROWS) {
            LOOPS.addTile(b, tile, column, -1, strips[0], strips[1], tile - row);
            for (int i = tile; i < tile + MatrixLoops.TILE_ROWS; i++) {
                double[] target = b[i];
                for (int k = tile; k < i; k++) {
                    double factor = upper[k][i];
                    double[] source = b[k];
                    for (int j = column; j < column + Loops.BLOCK; j++) {
                        target[j] -= factor * source[j];
                    }
                }
                double inverse = 1 / upper[i][i];
                for (int j = column; j < column + Loops.BLOCK; j++) {
                    target[j] *= inverse;
                }
                System.arraycopy(target, column, strips[1], (i - row) * Loops.BLOCK, Loops.BLOCK);
            }
        }
    }
}
