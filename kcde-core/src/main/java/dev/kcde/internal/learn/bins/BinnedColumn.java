package dev.kcde.internal.learn.bins;

import dev.kcde.internal.data.Statistics;
import java.util.Arrays;

/** A column cut into bins of about equal counts. A value's bin is the number of cuts below it. */
public final class BinnedColumn {
    private static final int MOST_BINS = 256;
    private static final long HIGH_BITS = 0x8080808080808080L;
    private static final long LOW_BITS = 0x0101010101010101L;

    private final double[] cuts;

    /** Eight rows a word, so that one addition compares them all with a cut. */
    private final long[] words;

    BinnedColumn(double[] values) {
        cuts = cutsOf(Statistics.sortedExcerpt(values));
        words = new long[wordsFor(values.length)];
        double[] padded = Arrays.copyOf(cuts, MOST_BINS);
        Arrays.fill(padded, cuts.length, MOST_BINS, Double.POSITIVE_INFINITY);
        for (int row = 0; row < values.length; row++) {
            words[row >> 3] |= (long) search(padded, values[row]) << (row << 3);
        }
    }

    /** How many words hold one byte for each of so many rows. */
    public static int wordsFor(int rows) {
        return (rows + 7) >> 3;
    }

    /** The row's byte in an array of eight rows a word. */
    public static int byteOf(long[] words, int row) {
        return (int) (words[row >> 3] >>> (row << 3)) & 0xFF;
    }

    /** 1 if the value is above the cut and 0 if not, without a branch for the processor to guess. */
    public static int side(double cut, double value) {
        return (int) (Double.doubleToRawLongBits(cut - value) >>> 63);
    }

    public int bins() {
        return cuts.length + 1;
    }

    /** Every row's bin, to be read with {@link #byteOf}. */
    public long[] words() {
        return words;
    }

    /** The value that parts this bin from the next. */
    public double cutAbove(int bin) {
        return cuts[bin];
    }

    /** Sets the given bit in the byte of each row whose bin is above {@code bin}. */
    public void markAbove(int bin, int bit, long[] marks, int fromWord, int toWord) {
        long addend = (0xFF - bin) * LOW_BITS;
        long lowAddend = addend & ~HIGH_BITS;
        for (int i = fromWord; i < toWord; i++) {
            long word = words[i];
            long carries = (word & addend) | ((word | addend) & ((word & ~HIGH_BITS) + lowAddend));
            marks[i] |= (carries & HIGH_BITS) >>> (7 - bit);
        }
    }

    /** How many cuts are below the value. They rise, and infinities pad their number to a power of two. */
    public static int search(double[] paddedCuts, double value) {
        int bin = 0;
        for (int step = paddedCuts.length / 2; step > 0; step >>= 1) {
            bin += step * side(paddedCuts[bin + step - 1], value);
        }
        return bin;
    }

    private static double[] cutsOf(double[] sorted) {
        int gapsLeft = 0;
        for (int i = 1; i < sorted.length; i++) {
            gapsLeft += sorted[i] > sorted[i - 1] ? 1 : 0;
        }
        double[] cuts = new double[MOST_BINS - 1];
        int count = 0;
        int first = 0;
        for (int i = 1; i < sorted.length && count < cuts.length; i++) {
            if (sorted[i] > sorted[i - 1]) {
                int share = (sorted.length - first) / (MOST_BINS - count);
                boolean beforeLargeTie = sorted[Math.min(i + share, sorted.length - 1)] == sorted[i];
                if (i - first >= share || beforeLargeTie || gapsLeft <= cuts.length - count) {
                    double middle = sorted[i - 1] / 2 + sorted[i] / 2;
                    // Adding 0 turns -0 into 0, which side() needs.
                    cuts[count++] = (middle < sorted[i] ? middle : sorted[i - 1]) + 0.0;
                    first = i;
                }
                gapsLeft--;
            }
        }
        return Arrays.copyOf(cuts, count);
    }
}
