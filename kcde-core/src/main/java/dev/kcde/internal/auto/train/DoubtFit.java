package dev.kcde.internal.auto.train;

import dev.kcde.internal.auto.body.Doubt;
import dev.kcde.internal.data.Draws;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.learn.process.Covariance;
import dev.kcde.internal.learn.process.ProcessVariance;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Finds how unsure the process is at ordinary rows, so that only what goes beyond that widens an answer. */
final class DoubtFit {
    private static final int PROBES = 1_000;

    /** The share of the training rows that count as ordinary. */
    private static final double USUAL = 0.97;

    private DoubtFit() {}

    /** Takes the mean variance of the held-out answers. */
    static Doubt of(Covariance covariance, Folds folds, double spread) {
        Rows rows = folds.rows();
        int[] order = Draws.subset(rows.size(), 2 * PROBES, new SplittableRandom(folds.seed()));
        ProcessVariance variance = ProcessVariance.given(covariance, rows, order);
        double[] variances = Arrays.stream(order)
                .limit(variance.anchors() + PROBES)
                .mapToDouble(row -> variance.at(rows.row(row)))
                .toArray();
        double noise = covariance.noise();
        for (int anchor = 0; anchor < variance.anchors(); anchor++) {
            // What it would be without that anchor.
            variances[anchor] *= noise / Math.max(1e-6 * noise, noise - variances[anchor]);
        }
        Arrays.sort(variances);

        return new Doubt(
                variance,
                Statistics.quantile(variances, USUAL),
                0.5 * Math.max(0, spread - covariance.noise()),
                Arrays.stream(rows.x(), 0, rows.numericColumns())
                        .mapToDouble(Statistics::min)
                        .toArray(),
                Arrays.stream(rows.x(), 0, rows.numericColumns())
                        .mapToDouble(Statistics::max)
                        .toArray());
    }
}
