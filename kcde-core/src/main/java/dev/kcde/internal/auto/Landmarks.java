package dev.kcde.internal.auto;

import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.simd.Loops;
import java.io.IOException;

/**
 * A few rows that lie near all the others, in the numeric columns. A query beyond their reach is far from every row.
 *
 * @param columns padded with copies of one landmark
 */
@SuppressWarnings("ArrayRecordComponent")
public record Landmarks(double[][] columns, double reach) {
    public static final int COUNT = 4 * Loops.BLOCK;

    boolean areNear(double[] x) {
        double[] squares = new double[COUNT];
        Loops.BEST.squaredDistances(columns, columns.length, 0, COUNT, x, squares, 0);
        return Loops.BEST.min(squares, COUNT) <= reach * reach;
    }

    void write(PartWriter out) throws IOException {
        out.count(columns.length);
        for (double[] column : columns) {
            out.numbers(column);
        }
        out.number(reach);
    }

    static Landmarks read(PartReader in) {
        return new Landmarks(in.list(() -> in.finite(COUNT)).toArray(double[][]::new), in.number());
    }
}
