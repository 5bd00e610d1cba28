package dev.kcde;

import dev.kcde.internal.data.Rows;
import dev.kcde.internal.mixture.CdfTable;
import dev.kcde.internal.mixture.Density;
import dev.kcde.internal.mixture.Integrals;
import dev.kcde.internal.mixture.NarrowestInterval;
import dev.kcde.internal.mixture.Quantiles;
import dev.kcde.internal.mixture.Relief;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The distribution of y at one x: a weighted mixture of kernels. Immutable and thread-safe.
 *
 * <p>Nothing is sampled. The density, CDF and quantiles are sums over the kernels, exact to rounding. Modes, intervals,
 * regions and integrals come from a piecewise polynomial CDF that is built on first use: exact for Epanechnikov
 * kernels, and within 1e-6 in probability for Gaussian ones. So do the mean and variance of a bounded y.
 */
public final class ConditionalDistribution {
    /** The prominence that {@link #modes()} asks for, as a share of the highest density. */
    public static final double MODE_PROMINENCE = 0.05;

    private final Density density;
    private final boolean hasNeighbours;
    private final boolean extrapolated;

    // Racing threads would build equal values, so no lock is needed.
    private volatile @Nullable CdfTable table;
    private volatile @Nullable Relief relief;

    ConditionalDistribution(Density density, boolean hasNeighbours, boolean extrapolated) {
        this.density = density;
        this.hasNeighbours = hasNeighbours;
        this.extrapolated = extrapolated;
    }

    /** Returns the mixture {@code Σ wᵢ K(y - cᵢ) / Σ wᵢ} of kernels of one bandwidth. */
    public static ConditionalDistribution mixture(Kernel kernel, double bandwidth, double[] centres, double[] weights) {
        Require.positive("the bandwidth", bandwidth);
        // The builder refuses values that are not finite, negative weights and unequal lengths.
        Rows rows = Sample.builder()
                .numeric("centres", centres)
                .y("centres", centres)
                .weights(weights)
                .build()
                .rows();
        Density sum = kernel.shape().sum(Require.resolvable(bandwidth, rows.y()), rows.y(), weights, weights.length);
        return new ConditionalDistribution(sum, true, false);
    }

    /** Returns the density at y. */
    public double density(double y) {
        return density.at(Require.number("y", y));
    }

    /** Returns the log of the density at y, which stays finite far into the tails where the density underflows. */
    public double logDensity(double y) {
        return density.logAt(Require.number("y", y));
    }

    /** Returns the probability of a value at or below y. */
    public double cdf(double y) {
        if (Require.number("y", y) <= density.lowest() || y >= density.highest()) {
            return y <= density.lowest() ? 0 : 1;
        }
        return Math.max(0, Math.min(1, density.cdf(y)));
    }

    /** Returns the value at which the CDF reaches p. For 0 and 1 these are the ends of the support, maybe infinite. */
    public double quantile(double p) {
        return Quantiles.of(density, table(), Require.share("a quantile's probability", p));
    }

    /** Returns the quantile at one half. */
    public double median() {
        return quantile(0.5);
    }

    /** Returns the expected value. */
    public double mean() {
        return density.mean();
    }

    /** Returns the variance. */
    public double variance() {
        return density.variance();
    }

    /** Returns where the density is highest. */
    public double mode() {
        return relief().mode();
    }

    /** Returns the modes with a prominence of at least {@link #MODE_PROMINENCE}, in rising order. */
    public List<Double> modes() {
        return modes(MODE_PROMINENCE);
    }

    /**
     * Returns the modes, in rising order, from which the density drops by at least {@code prominence} times the highest
     * density before it rises to a higher peak, on both sides.
     */
    public List<Double> modes(double prominence) {
        return relief().modes(Require.share("a mode's prominence", prominence));
    }

    /** Returns one random draw. */
    public double sample(RandomGenerator random) {
        return density.draw(random);
    }

    /**
     * Returns the expected value of a function of y, by quadrature, which assumes that it is smooth over a bandwidth.
     *
     * <p>An adaptive model's faint background has power-law tails, under which a function like {@code exp} has no
     * expectation. So the function is held at its value from eight of the training y's SDs outward.
     */
    public double expectation(DoubleUnaryOperator function) {
        return Integrals.expectation(table(), y -> function.applyAsDouble(density.tamed(y)));
    }

    /** Returns the shortest interval that holds y with the given probability. */
    public Interval narrowestInterval(double level) {
        if (Require.share("an interval's level", level) == 0 || level == 1) {
            return level == 0 ? new Interval(mode(), mode()) : new Interval(density.lowest(), density.highest());
        }
        double[] ends = NarrowestInterval.of(table(), level);
        return new Interval(Math.min(ends[0], ends[1]), ends[1]);
    }

    /** Returns the smallest set that holds y with the given probability (Hyndman 1996). */
    public Region highestDensityRegion(double level) {
        boolean endless = Double.isInfinite(density.lowest()) || Double.isInfinite(density.highest());
        if (Require.share("a region's level", level) == 0 || (level == 1 && endless)) {
            return new Region(List.of(narrowestInterval(level)), level == 0 ? density(mode()) : 0);
        }
        double densityLevel = level == 1 ? 0 : relief().levelHolding(level);
        List<Double> ends = relief().endsAbove(densityLevel);
        List<Interval> intervals = new ArrayList<>();
        for (int i = 0; i < ends.size(); i += 2) {
            intervals.add(new Interval(ends.get(i), ends.get(i + 1)));
        }
        return new Region(intervals, densityLevel);
    }

    /** Returns the continuous ranked probability score {@code ∫ (F(t) - [t ≥ y])² dt}, in y's units. Lower is better. */
    public double crps(double y) {
        return Integrals.crps(table(), Require.number("y", y));
    }

    /** Returns {@code ∫ f(y)² dy}, the part of the CDE loss that does not depend on the observed value. */
    public double integratedSquaredDensity() {
        return Integrals.squaredDensity(table());
    }

    /**
     * Returns whether x is unlike the training rows: it has an unseen level, lies outside a column's range by more than
     * 5% of that range, or is far from every row. The distribution is still a proper one, but is a guess.
     */
    public boolean isExtrapolated() {
        return extrapolated;
    }

    /** Returns whether any training row is within the kernel's reach. If none is, this is the marginal distribution of y. */
    public boolean hasNeighbours() {
        return hasNeighbours;
    }

    private CdfTable table() {
        CdfTable known = table;
        if (known == null) {
            known = density.table();
            table = known;
        }
        return known;
    }

    private Relief relief() {
        Relief known = relief;
        if (known == null) {
            known = new Relief(table());
            relief = known;
        }
        return known;
    }
}
