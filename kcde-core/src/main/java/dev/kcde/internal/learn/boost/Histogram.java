package dev.kcde.internal.learn.boost;

import dev.kcde.internal.learn.bins.BinnedColumn;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * One column's sums of slope and curvature, by leaf and by cell. A cell is a run of bins. The runs start at a random
 * bin for each tree, so that the trees cut in different places and their sum is smooth.
 *
 * <p>A sum is one long: the slope in its upper half and the curvature in its lower, both rounded to whole numbers.
 */
final class Histogram {
    private final BinnedColumn column;
    private final int shift;
    private final int cells;
    private final long[] sums;
    private final double[] scores;
    private int phase;
    private int bestCell;
    private double bestGain;

    Histogram(BinnedColumn column, BoostSettings settings) {
        this.column = column;
        int bits = 0;
        while ((column.bins() - 1) >> bits > settings.cuts()) {
            bits++;
        }
        shift = bits;
        cells = ((column.bins() + (1 << shift) - 2) >> shift) + 1;
        sums = new long[cells << (settings.depth() - 1)];
        scores = new double[cells];
    }

    void startTree(SplittableRandom random) {
        phase = random.nextInt(1 << shift);
    }

    /**
     * Moves to the given level. Only the smaller child of each leaf is summed from its rows; the other is what is left
     * of the parent.
     */
    void descend(int level, SearchRows rows) {
        int parents = (1 << level) >> 1;
        int upper = parents * cells;
        Arrays.fill(sums, upper, cells << level, 0);
        add(rows.picked, rows.pickedLeaves, rows.pickedSums, rows.pickedCount, upper);
        for (int parent = 0; parent < parents; parent++) {
            part(parent * cells, upper, rows.smallerSide[parent] == 1);
        }
    }

    private void add(int[] rows, int[] leaves, long[] values, int count, int offset) {
        long[] words = column.words();
        for (int i = 0; i < count; i++) {
            sums[offset + leaves[i] * cells + ((BinnedColumn.byteOf(words, rows[i]) + phase) >> shift)] += values[i];
        }
    }

    private void part(int first, int upper, boolean summedAbove) {
        for (int i = first; i < first + cells; i++) {
            long summed = sums[upper + i];
            long rest = sums[i] - summed;
            sums[i] = summedAbove ? rest : summed;
            sums[upper + i] = summedAbove ? summed : rest;
        }
    }

    /** Finds the one cut that does best when it splits every leaf. The ridge is in the curvature's whole units. */
    void search(int level, long[] leafTotals, double ridge) {
        Arrays.fill(scores, 0);
        for (int leaf = 0; leaf < 1 << level; leaf++) {
            if (leafTotals[leaf] != 0) {
                score(leaf * cells, leafTotals[leaf], ridge);
            }
        }
        // The last cell has nothing above it, so its score is that of no split.
        bestGain = 0;
        int last = (column.bins() - 1 + phase) >> shift;
        for (int cell = 0; cell < last; cell++) {
            if (scores[cell] - scores[cells - 1] > bestGain) {
                bestGain = scores[cell] - scores[cells - 1];
                bestCell = cell;
            }
        }
    }

    private void score(int first, long total, double ridge) {
        long below = 0;
        for (int cell = 0; cell < cells; cell++) {
            below += sums[first + cell];
            long above = total - below;
            double slopeBelow = (int) (below >> 32);
            double slopeAbove = (int) (above >> 32);
            double curvatureBelow = (int) below + ridge;
            double curvatureAbove = (int) above + ridge;
            scores[cell] += (slopeBelow * slopeBelow * curvatureAbove + slopeAbove * slopeAbove * curvatureBelow)
                    / (curvatureBelow * curvatureAbove);
        }
    }

    double bestGain() {
        return bestGain;
    }

    /** The highest bin below the best cut. */
    int bestBin() {
        return ((bestCell + 1) << shift) - phase - 1;
    }

    /** The sum of the leaf's rows that are below the best cut. */
    long belowBest(int leaf) {
        long below = 0;
        for (int cell = 0; cell <= bestCell; cell++) {
            below += sums[leaf * cells + cell];
        }
        return below;
    }
}
