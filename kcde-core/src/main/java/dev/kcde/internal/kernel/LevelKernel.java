package dev.kcde.internal.kernel;

import java.util.Arrays;

/**
 * Li and Racine's kernel over the levels of a response: λ to the power of their distance, which is 1 between any two
 * levels that have no order.
 */
public record LevelKernel(int levels, boolean ordered, double lambda) {
    /** Takes np's λ: for levels with no order that is Aitchison and Aitken's, the share that a level gives away. */
    public static LevelKernel ofBandwidth(int levels, boolean ordered, double bandwidth) {
        return new LevelKernel(
                levels, ordered, ordered ? bandwidth : Math.min(1, bandwidth / ((levels - 1) * (1 - bandwidth))));
    }

    public double bandwidth() {
        return ordered ? lambda : (levels - 1) * lambda / (1 + (levels - 1) * lambda);
    }

    /** The same kernel at the λ that has these odds, which a search can treat as a width. */
    public LevelKernel atOdds(double odds) {
        return new LevelKernel(levels, ordered, odds / (1 + odds));
    }

    public int distance(int a, int b) {
        return ordered ? Math.abs(a - b) : a == b ? 0 : 1;
    }

    /** The weight at each distance. */
    public double[] weights() {
        double[] weights = new double[levels];
        Arrays.setAll(weights, distance -> distance == 0 ? 1 : lambda * weights[distance - 1]);
        return weights;
    }

    /** Spreads each level's share over all levels. The result does not sum to 1. */
    public double[] spread(double[] shares) {
        double[] weights = weights();
        double[] spread = new double[levels];
        for (int from = 0; from < levels; from++) {
            for (int to = 0; to < levels && shares[from] > 0; to++) {
                spread[to] += shares[from] * weights[distance(from, to)];
            }
        }
        return spread;
    }
}
