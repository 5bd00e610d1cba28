package dev.kcde.internal.fixed.train;

import dev.kcde.internal.data.Exclusion;
import dev.kcde.internal.fixed.Geometry;
import dev.kcde.internal.fixed.Window;
import dev.kcde.internal.kernel.LevelKernel;
import java.util.Arrays;

/** The log of the probability of a left-out row's level. Its derivative for y is by the log of λ's odds. */
final class LevelCriterion implements RowCriterion {
    private final Geometry geometry;
    private final LevelKernel kernel;
    private final double margin;
    private final double[] weights;

    /** For each level, the sum of its kernel over all levels, and that sum's derivative by log λ. */
    private final double[] sums;

    private final double[] sumSlopes;

    LevelCriterion(Geometry geometry, LevelKernel kernel, double margin) {
        this.geometry = geometry;
        this.kernel = kernel;
        this.margin = margin;
        weights = kernel.weights();
        sums = new double[kernel.levels()];
        sumSlopes = new double[kernel.levels()];
        for (int from = 0; from < sums.length; from++) {
            for (int to = 0; to < sums.length; to++) {
                int distance = kernel.distance(from, to);
                sums[from] += weights[distance];
                sumSlopes[from] += distance * weights[distance];
            }
        }
    }

    @Override
    public double add(Window window, int position, Exclusion excluded, double factor, double[] gradient) {
        window.open(geometry, geometry.queryAt(position), excluded, margin);
        double[] totals = new double[sums.length];
        for (int i = 0; i < window.count; i++) {
            totals[(int) window.y[i]] += window.weights[i];
        }
        int own = (int) geometry.y[position];
        double atOwn = 0;
        double atOwnSlope = 0;
        double atAll = 0;
        double atAllSlope = 0;
        for (int level = 0; level < totals.length; level++) {
            int distance = kernel.distance(level, own);
            atOwn += totals[level] * weights[distance];
            atOwnSlope += totals[level] * weights[distance] * distance;
            atAll += totals[level] * sums[level];
            atAllSlope += totals[level] * sumSlopes[level];
        }
        if (!(atOwn > 0 && window.total > 0)) {
            return Double.NEGATIVE_INFINITY;
        }
        gradient[0] += factor * (1 - kernel.lambda()) * (atOwnSlope / atOwn - atAllSlope / atAll);
        double[] byLogWeight = new double[sums.length];
        for (int level = 0; level < sums.length; level++) {
            byLogWeight[level] = weights[kernel.distance(level, own)] / atOwn - sums[level] / atAll;
        }
        for (int i = 0; i < window.count; i++) {
            window.shares[i] = window.weights[i] * byLogWeight[(int) window.y[i]];
        }
        Arrays.fill(window.shares, window.count, window.padded, 0);
        RowCriterion.addScaleGradient(geometry, window, factor, gradient);
        return Math.log(atOwn / atAll);
    }
}
