package dev.kcde.experiments.replay;

import dev.kcde.ConditionalDistribution;
import dev.kcde.Estimate;
import dev.kcde.Interval;
import dev.kcde.datasets.TrueDistribution;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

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

    HeldOut withTrueDensity(double density) {
        return new HeldOut(y, logDensity, density, mean, interval, hasNeighbour);
    }

    /** Without a neighbour, equation 1 is 0 / 0. Read as 0, it gives no density, a mean of 0 and an empty interval. */
    HeldOut zeroIfAlone() {
        return hasNeighbour
                ? this
                : new HeldOut(y, Double.NEGATIVE_INFINITY, trueDensity, 0, new Interval(0, 0), false);
    }

    /** Compares the answers behind a table's row with a baseline's for the same rows. */
    static Table.Difference difference(TableRow row, List<HeldOut> answers, String baseline, List<HeldOut> others) {
        Estimate ise = meanDifference(answers, others, HeldOut::squaredDensityError);
        Estimate mse = meanDifference(answers, others, HeldOut::squaredError);
        return new Table.Difference(
                row.dataset(),
                row.n(),
                row.method(),
                baseline,
                ise.value(),
                ise.standardError(),
                mse.value(),
                mse.standardError());
    }

    private static Estimate meanDifference(List<HeldOut> rows, List<HeldOut> others, ToDoubleFunction<HeldOut> metric) {
        return Estimate.ofMean(IntStream.range(0, rows.size())
                .mapToDouble(i -> metric.applyAsDouble(rows.get(i)) - metric.applyAsDouble(others.get(i)))
                .toArray());
    }

    /** Averages the paper's metrics over rows. The bandwidths are in standard deviations. */
    static TableRow summarise(
            String dataset, int n, String method, List<HeldOut> rows, double h1, double h2, boolean widened) {
        double meanY = mean(rows, HeldOut::y).value();
        double variance = mean(rows, row -> square(row.y - meanY)).value();
        Estimate ise = mean(rows, HeldOut::squaredDensityError);
        Estimate mse = mean(rows, HeldOut::squaredError);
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

    private double squaredError() {
        return square(y - mean);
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
