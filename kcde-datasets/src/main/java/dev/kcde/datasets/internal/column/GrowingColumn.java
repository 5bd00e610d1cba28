package dev.kcde.datasets.internal.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A growing column of doubles, kept in blocks so that growth copies nothing and wastes little. */
public final class GrowingColumn {
    private static final int SHIFT = 13;
    private static final int BLOCK = 1 << SHIFT;

    private final List<double[]> blocks = new ArrayList<>();
    private double[] last = new double[0];
    private int size;

    void add(double value) {
        int at = size++ & (BLOCK - 1);
        if (at == 0) {
            last = new double[BLOCK];
            blocks.add(last);
        }
        last[at] = value;
    }

    /** Marks the rows that hold NaN. */
    public void markMissing(BitSet rows) {
        for (int b = 0; b < blocks.size(); b++) {
            double[] block = blocks.get(b);
            for (int i = 0; i < block.length; i++) {
                if (Double.isNaN(block[i])) {
                    rows.set((b << SHIFT) + i);
                }
            }
        }
    }

    /** Fills an array with the rows that are not dropped, and returns it. */
    public double[] without(BitSet dropped, double[] values) {
        int filled = 0;
        for (int row = dropped.nextClearBit(0); row < size; ) {
            int nextDropped = dropped.nextSetBit(row);
            int count = Math.min((nextDropped < 0 ? size : nextDropped) - row, BLOCK - (row & (BLOCK - 1)));
            System.arraycopy(blocks.get(row >> SHIFT), row & (BLOCK - 1), values, filled, count);
            filled += count;
            row = dropped.nextClearBit(row + count);
        }
        return values;
    }

    /** Returns the values that are there among the first rows. */
    double[] firstValues() {
        return size == 0
                ? new double[0]
                : Arrays.stream(blocks.get(0), 0, Math.min(size, BLOCK))
                        .filter(Double::isFinite)
                        .toArray();
    }

    public void release() {
        blocks.clear();
        size = 0;
    }
}
