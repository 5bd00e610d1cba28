package dev.kcde.internal.learn.bins;

import dev.kcde.internal.data.Draws;
import dev.kcde.internal.data.Statistics;
import java.util.SplittableRandom;

/**
 * Orders a categorical column's levels by their mean target, shrunk towards the mean of all.
 *
 * <p>Where levels are small, a row's own target would show through its level's mean, and the trees would learn to read
 * it. There each training row is scored only by the rows before it in a random order (Prokhorenkova et al. 2018).
 */
final class TargetEncoding {
    private static final double PRIOR_ROWS = 2;
    private static final int ROWS_OF_A_LARGE_LEVEL = 40;
    private static final int FEW_LEVELS = 4;

    /** Keeps apart levels of equal mean, which may still differ in how other columns act. */
    private static final double TIE_BREAK = 1e-9;

    private final double[] ofLevel;
    private final double[] ofRow;

    /** The target has a spread of about 1. A row that is held out has weight 0. */
    TargetEncoding(double[] codes, float[] target, float[] weights, SplittableRandom random) {
        int levels = (int) Math.max(0, Statistics.max(codes)) + 1;
        double mean = mean(target, weights);
        double[] sums = new double[levels];
        double[] totals = new double[levels];
        ofLevel = new double[levels];
        ofRow = new double[codes.length];
        int seen = 0;
        int rows = 0;
        for (int row : Draws.subset(codes.length, codes.length, random)) {
            int level = (int) codes[row];
            if (weights[row] > 0 && level >= 0) {
                ofRow[row] = ofLevel[level];
                if (totals[level] == 0) {
                    seen++;
                    sums[level] = TIE_BREAK * random.nextDouble();
                }
                sums[level] += weights[row] * (target[row] - mean);
                totals[level] += weights[row];
                ofLevel[level] = sums[level] / (totals[level] + PRIOR_ROWS);
                rows++;
            }
        }
        boolean largeLevels = seen <= Math.max(FEW_LEVELS, rows / ROWS_OF_A_LARGE_LEVEL);
        for (int row = 0; row < codes.length; row++) {
            if (codes[row] >= 0 && (largeLevels || weights[row] == 0)) {
                ofRow[row] = ofLevel[(int) codes[row]];
            }
        }
    }

    double[] ofLevel() {
        return ofLevel;
    }

    double[] ofRow() {
        return ofRow;
    }

    private static double mean(float[] target, float[] weights) {
        double sum = 0;
        double total = 0;
        for (int row = 0; row < target.length; row++) {
            sum += (double) weights[row] * target[row];
            total += weights[row];
        }
        return sum / total;
    }
}
