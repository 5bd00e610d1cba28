package dev.kcde.experiments.replay;

import dev.kcde.ConditionalDistribution;
import dev.kcde.Estimate;
import dev.kcde.Interval;
import dev.kcde.datasets.TrueDistribution;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What one method said about one held-out row.
 *
 * @param trueDensity NaN for real data
 */
record HeldOut(double y, double logDensity, double trueDensity, double mean, Interval interval, boolean hasNeighbour) {
    static final double LEVEL = 0.95;

    static HeldOut of(ConditionalDistribution f, double y, double trueDensity) {
        return new HeldOut(y, f.logDensity(y), trueDensity, f.mean(), f.narrowestInterval(LEVEL), f.hasNeighbours());
    }

    static HeldOut of(TrueDistribution f, double y) {
        return new HeldOut(y, Math.log(f.density(y)), f.density(y), f.mean(), f.narrowestInterval(LEVEL), true);
    }

    /** Averages the paper's metrics over rows. The bandwidths are in standard deviations. */
    static TableRow summarise(
            String dataset, int n, String method, List<HeldOut> rows, double h1, double h2, boolean widened) {
        double meanY = mean(rows, HeldOut::y).value();
        double variance = mean(rows, row -> square(row.y - meanY)).value();
        Estimate ise = mean(rows, HeldOut::squaredDensityError);
        Estimate mse = mean(rows, row -> square(row.y - row.mean));
        Estimate coverage = mean(rows, row -> row.hasNeighbour && row.interval.contains(row.y) ? 1 : 0);
        Estimate relative = mean(rows, row -> row.interval.width() / 2 / Math.abs(row.y));
        Estimate halfWidth = mean(rows, row -> row.interval.width() / 2);
        Estimate logLikelihood = mean(rows, HeldOut::logDensity);
        return new TableRow(
                dataset,
                n,
                method,
                ise.value(),
                ise.standardError(),
                mse.value(),
                mse.standardError(),
                mse.value() / variance,
                coverage.value(),
                coverage.standardError(),
                relative.value(),
                relative.standardError(),
                halfWidth.value(),
                halfWidth.standardError(),
                logLikelihood.value(),
                logLikelihood.standardError(),
                mean(rows, row -> Double.isFinite(row.logDensity) ? 0 : 1).value(),
                mean(rows, row -> row.hasNeighbour ? 0 : 1).value(),
                h1,
                h2,
                widened,
                rows.size());
    }

    /** Both densities pass through the logarithm, so that the truth's own error is exactly 0. */
    private double squaredDensityError() {
        return square(Math.exp(logDensity) - Math.exp(Math.log(trueDensity)));
    }

    private static Estimate mean(List<HeldOut> rows, ToDoubleFunction<HeldOut> metric) {
        return Estimate.ofMean(rows.stream().mapToDouble(metric).toArray());
    }

    private static double square(double value) {
        return value * value;
    }
}
