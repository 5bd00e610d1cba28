package dev.kcde.internal.learn.bins;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class BinnedColumnTest {
    @Test
    void marksEightRowsAtOnceAsAComparisonWithTheCutWould() {
        double[] values = new SplittableRandom(1).doubles(1003, -5, 5).toArray();
        BinnedColumn column = new BinnedColumn(values);
        assertEquals(256, column.bins());
        for (int bin = 0; bin < 255; bin++) {
            long[] marks = new long[column.words().length];
            column.markAbove(bin, bin % 8, marks, 0, marks.length);
            for (int row = 0; row < values.length; row++) {
                assertEquals(values[row] > column.cutAbove(bin) ? 1 << (bin % 8) : 0, BinnedColumn.byteOf(marks, row));
            }
        }
    }

    @Test
    void givesEachOfFewValuesItsOwnBinHoweverCloseOrLarge() {
        double[] values = {-Double.MAX_VALUE, -0.0, 0.0, Double.MIN_VALUE, 1, Math.nextUp(1.0), Double.MAX_VALUE};
        int[] bins = {0, 1, 1, 2, 3, 4, 5};
        BinnedColumn column = new BinnedColumn(values);
        for (int row = 0; row < values.length; row++) {
            assertEquals(bins[row], BinnedColumn.byteOf(column.words(), row));
        }
    }
}
