package dev.kcde.internal.learn.boost;

import dev.kcde.internal.learn.bins.BinnedColumn;

/** Where one fold's model stands on every row. Single precision halves the memory that each tree must pass over. */
final class Residuals {
    final float[] target;
    final float[] weight;
    final float[] score;
    final float[] slope;
    final float[] curvature;

    Residuals(float[] target, float[] weight) {
        this.target = target;
        this.weight = weight;
        score = new float[target.length];
        slope = new float[target.length];
        curvature = new float[target.length];
    }

    /** Adds up slope, curvature and weight, in that order, for each leaf. */
    void sumByLeaf(long[] leafOfRow, double[] sums, int from, int to) {
        for (int i = from; i < to; i++) {
            int at = 3 * BinnedColumn.byteOf(leafOfRow, i);
            sums[at] += slope[i];
            sums[at + 1] += curvature[i];
            sums[at + 2] += weight[i];
        }
    }

    void move(long[] leafOfRow, float[] steps, int from, int to) {
        for (int i = from; i < to; i++) {
            score[i] += steps[BinnedColumn.byteOf(leafOfRow, i)];
        }
    }
}
