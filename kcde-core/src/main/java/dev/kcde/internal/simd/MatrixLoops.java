package dev.kcde.internal.simd;

/** The loops of dense matrices and covariances. Rows and lengths are padded as in {@link Loops}. */
public interface MatrixLoops {
    /** The rows of one tile, whose columns are a {@link Loops#BLOCK}. */
    int TILE_ROWS = 4;

    /** Returns the fastest implementation that this JVM can run. */
    static MatrixLoops best() {
        return LoopChoice.isVectorised() ? VectorMatrixLoops.create() : scalar();
    }

    static MatrixLoops scalar() {
        return new ScalarMatrixLoops();
    }

    /**
     * {@code c[i][j] += sign * Σ a[k][i] b[k][j]} over the tile at (row, column), and k up to the depth. Each of a and b holds
     * the one block of columns that the tile needs, a row after another.
     */
    void addTile(double[][] c, int row, int column, double sign, double[] a, double[] b, int depth);

    /**
     * Three weighted sums over the columns, between a query and each of {@code padded} rows from {@code from} on. The
     * first two are of squared differences, and the third of products. In the categorical columns, which come after the
     * {@code numeric} ones, they are of mismatches and of matches.
     *
     * @param used the columns to sum over, rising
     * @param weights for each of the three sums, a weight for each column
     * @param out for each of the three sums, a value for each row
     */
    void compare(
            double[][] columns,
            int[] used,
            int numeric,
            int from,
            int padded,
            double[] query,
            double[][] weights,
            double[][] out);
}
