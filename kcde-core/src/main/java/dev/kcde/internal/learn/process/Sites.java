package dev.kcde.internal.learn.process;

import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.simd.Loops;
import java.io.IOException;
import java.util.Arrays;

/** The x of some rows, as columns padded for the vector loops, the numeric ones first. Immutable. */
final class Sites {
    final double[][] columns;
    final int size;
    final int padded;

    Sites(double[][] x, int size) {
        this.size = size;
        padded = Loops.pad(size);
        columns = new double[x.length][];
        Arrays.setAll(columns, c -> Arrays.copyOf(x[c], padded));
    }

    double[] row(int row) {
        double[] x = new double[columns.length];
        for (int c = 0; c < x.length; c++) {
            x[c] = columns[c][row];
        }
        return x;
    }

    void write(PartWriter out) throws IOException {
        out.count(size);
        for (double[] column : columns) {
            out.numbers(Arrays.copyOf(column, size));
        }
    }

    static Sites read(PartReader in, int columns) {
        int size = in.count();
        PartReader.require(size > 0, "a process has no rows");
        double[][] x = new double[columns][];
        Arrays.setAll(x, c -> in.finite(size));
        return new Sites(x, size);
    }
}
