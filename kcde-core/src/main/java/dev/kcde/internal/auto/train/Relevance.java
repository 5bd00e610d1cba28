package dev.kcde.internal.auto.train;

import dev.kcde.internal.data.Sorting;
import dev.kcde.internal.learn.process.Covariance;
import java.util.Arrays;

/** How much each column matters to the mean, by the trees' gains and the process's lengths. The shares sum to 1. */
@SuppressWarnings("ArrayRecordComponent")
record Relevance(double[] shares) {
    /** A table of no more columns than this keeps them all. */
    private static final int FEW = 10;

    /** Of a wider one, the columns that make up this share are kept. */
    private static final double ENOUGH = 0.98;

    private static final int LEAST = 4;

    static Relevance of(Covariance covariance, double[] gains) {
        double[] parts = new double[gains.length];
        for (int term = 0; term < Covariance.TERMS; term++) {
            double[] metric = covariance.metric(term);
            for (int c = 0; c < parts.length; c++) {
                parts[c] += covariance.variance(term) * -Math.expm1(-metric[c] / 3)
                        + covariance.linearVariance(c) / Covariance.TERMS;
            }
        }
        double total = Arrays.stream(parts).sum() + Double.MIN_NORMAL;
        double whole = 1 + Arrays.stream(gains).sum();
        Arrays.setAll(parts, c -> (parts[c] / total + gains[c]) / whole);
        return new Relevance(parts);
    }

    /** At most so many of the columns that matter most, in their own order. */
    int[] columns(int most) {
        int[] order = Sorting.order(Arrays.stream(shares).map(share -> -share).toArray(), shares.length);
        int count = shares.length <= FEW ? shares.length : LEAST;
        while (count < Math.min(most, shares.length)
                && Arrays.stream(order, 0, count).mapToDouble(c -> shares[c]).sum() < ENOUGH) {
            count++;
        }
        return Arrays.stream(order, 0, count).sorted().toArray();
    }
}
