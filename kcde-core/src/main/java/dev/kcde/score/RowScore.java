package dev.kcde.score;

import dev.kcde.ConditionalDistribution;
import dev.kcde.Interval;
import org.jspecify.annotations.Nullable;

/**
 * How one distribution fared against its row's y.
 *
 * @param mass the probability of exactly that y
 * @param pinball one loss for each probability of the scoring
 * @param isLikeliest whether y is the likeliest level; null for a numeric y
 */
@SuppressWarnings("ArrayRecordComponent")
record RowScore(
        double logDensity,
        double crps,
        double cdeLoss,
        double squaredError,
        boolean covered,
        double width,
        double cdf,
        double mass,
        double[] pinball,
        boolean extrapolated,
        boolean partial,
        @Nullable Boolean isLikeliest) {
    static RowScore of(ConditionalDistribution f, double y, Scoring scoring) {
        double logDensity = f.logDensity(y);
        double mass = f.mass(y);
        Interval interval = f.narrowestInterval(scoring.level());
        // A y that is a lattice's value but for rounding may lie a hair outside an interval that ends at that value.
        boolean covered = interval.contains(y)
                || (mass > 0
                        && f.isDiscrete()
                        && (f.cdf(y) == f.cdf(interval.lower()) || f.cdf(y) == f.cdf(interval.upper())));
        return new RowScore(
                logDensity,
                f.crps(y),
                f.integratedSquaredDensity() - 2 * Math.exp(logDensity),
                Math.pow(f.mean() - y, 2),
                covered,
                interval.width(),
                f.cdf(y),
                mass,
                scoring.probabilities().stream()
                        .mapToDouble(p -> f.pinball(p, y))
                        .toArray(),
                f.isExtrapolated(),
                f.isPartial(),
                f.probabilities().isEmpty() ? null : f.mode() == y);
    }
}
