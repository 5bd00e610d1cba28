package dev.kcde.internal.learn.boost;

import dev.kcde.internal.learn.bins.BinnedColumn;
import java.util.Arrays;

/**
 * The answers to all questions that some symmetric trees ask about one column, for each stretch between its cuts: a
 * byte for each tree, with a bit for each level. One search then answers them all, as in QuickScorer (Lucchese et al.
 * 2015).
 */
final class ColumnAnswers {
    private final int column;

    /** Rising, and padded to a power of two. */
    private final double[] cuts;

    private final long[][] answers;

    /** {@code splits} lists this column's positions in {@code allCuts}, which holds {@code depth} cuts for each tree. */
    ColumnAnswers(int column, int[] splits, double[] allCuts, int depth) {
        this.column = column;
        double[] sorted = new double[splits.length];
        for (int i = 0; i < splits.length; i++) {
            sorted[i] = allCuts[splits[i]];
        }
        Arrays.sort(sorted);
        int distinct = 1;
        for (double cut : sorted) {
            if (cut > sorted[distinct - 1]) {
                sorted[distinct++] = cut;
            }
        }
        cuts = Arrays.copyOf(sorted, 2 * Integer.highestOneBit(distinct));
        Arrays.fill(cuts, distinct, cuts.length, Double.POSITIVE_INFINITY);
        answers = new long[distinct + 1][BinnedColumn.wordsFor(allCuts.length / depth)];
        for (int split : splits) {
            int tree = split / depth;
            answers[BinnedColumn.search(cuts, allCuts[split]) + 1][tree >> 3] |= 1L << (8 * tree + split % depth);
        }
        for (int stretch = 1; stretch < answers.length; stretch++) {
            join(answers[stretch - 1], answers[stretch]);
        }
    }

    void answer(double[] x, long[] leafOfTree) {
        join(answers[Math.min(BinnedColumn.search(cuts, x[column]), answers.length - 1)], leafOfTree);
    }

    private static void join(long[] bits, long[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] |= bits[i];
        }
    }
}
