package dev.kcde.internal.simd;

/**
 * Products of small single-precision matrices, each stored row after row. Results are repeatable to the bit on one
 * machine, and the two implementations agree to rounding.
 */
public interface FloatLoops {
    /** The rows of a product come in multiples of this. */
    int ROWS = 4;

    /** The columns of a product come in multiples of this: two vectors of the widest kind. */
    int COLUMNS = 32;

    /** The fastest implementation that this JVM can run. */
    FloatLoops BEST = LoopChoice.isVectorised() ? VectorFloatLoops.create() : new ScalarFloatLoops();

    static FloatLoops scalar() {
        return new ScalarFloatLoops();
    }

    static int padRows(int rows) {
        return (rows + ROWS - 1) & -ROWS;
    }

    static int padColumns(int columns) {
        return (columns + COLUMNS - 1) & -COLUMNS;
    }

    /**
     * {@code out = a b}, with {@code start} added to each row. That array's length is the number of columns of {@code
     * b} and of {@code out}, and {@code out}'s length gives the number of rows.
     *
     * @param rowStep {@code a}'s element (i, k) is at {@code i * rowStep + k * depthStep}, so it can be read transposed
     * @param depth how many columns of {@code a}, and rows of {@code b}, are used
     */
    void multiply(float[] a, int rowStep, int depthStep, int depth, float[] b, float[] start, float[] out);

    /** As {@link #multiply}, and to the same bits, for an {@code a} of one row. {@code out} may be too long. */
    void multiplyRow(float[] a, int depth, float[] b, float[] start, float[] out);
}
