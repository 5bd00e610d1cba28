package dev.kcde.internal.learn.boost;

import dev.kcde.internal.learn.bins.BinnedColumn;
import dev.kcde.internal.learn.bins.BinnedFold;
import java.util.Arrays;
import java.util.SplittableRandom;

/** The sample on which one tree's splits are chosen, and the part of it that the histograms must sum next. */
final class SearchRows {
    /** What all slopes, and all curvatures, add up to as whole numbers: no sum can overflow its half of a long. */
    private static final double WHOLE = 1 << 30;

    final int[] picked;
    final int[] pickedLeaves;
    final long[] pickedSums;
    final int[] smallerSide;
    final long[] leafTotals;
    int pickedCount;

    /** What one unit of slope, and of curvature, is as a whole number. */
    double slopeUnit;

    double curvatureUnit;

    private final int[] rows;
    private final int[] leaves;
    private final long[] sums;

    SearchRows(int size, int depth) {
        rows = new int[size];
        leaves = new int[size];
        sums = new long[size];
        picked = new int[size];
        pickedLeaves = new int[size];
        pickedSums = new long[size];
        smallerSide = new int[1 << depth];
        leafTotals = new long[1 << depth];
    }

    void draw(BinnedFold fold, Residuals residuals, SplittableRandom random) {
        fold.sample(rows, random);
        slopeUnit = WHOLE / absoluteSum(residuals.slope);
        curvatureUnit = WHOLE / absoluteSum(residuals.curvature);
        leafTotals[0] = round(residuals.slope, residuals.curvature);
        pickedCount = rows.length;
        Arrays.fill(leaves, 0);
        Arrays.fill(pickedLeaves, 0);
        System.arraycopy(rows, 0, picked, 0, pickedCount);
        System.arraycopy(sums, 0, pickedSums, 0, pickedCount);
    }

    private double absoluteSum(float[] values) {
        double sum = Float.MIN_NORMAL;
        for (int row : rows) {
            sum += Math.abs(values[row]);
        }
        return sum;
    }

    private long round(float[] slope, float[] curvature) {
        long total = 0;
        for (int i = 0; i < rows.length; i++) {
            sums[i] = ((long) (slope[rows[i]] * slopeUnit) << 32) + (long) (curvature[rows[i]] * curvatureUnit);
            total += sums[i];
        }
        return total;
    }

    /** Splits every leaf at the histogram's best cut, and picks the rows of each leaf's smaller side. */
    void split(int level, BinnedColumn column, Histogram histogram) {
        for (int leaf = 0; leaf < 1 << level; leaf++) {
            long below = histogram.belowBest(leaf);
            long above = leafTotals[leaf] - below;
            leafTotals[leaf] = below;
            leafTotals[leaf + (1 << level)] = above;
            smallerSide[leaf] = (int) above < (int) below ? 1 : 0;
        }
        pickedCount = pick(column.words(), histogram.bestBin(), level);
    }

    private int pick(long[] words, int bin, int level) {
        int count = 0;
        for (int i = 0; i < rows.length; i++) {
            int side = (bin - BinnedColumn.byteOf(words, rows[i])) >>> 31;
            int leaf = leaves[i];
            leaves[i] = leaf | (side << level);
            picked[count] = rows[i];
            pickedLeaves[count] = leaf;
            pickedSums[count] = sums[i];
            count += 1 ^ side ^ smallerSide[leaf];
        }
        return count;
    }
}
