package dev.kcde;

import dev.kcde.internal.data.Require;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.distribution.Bins;
import dev.kcde.internal.distribution.Distribution;
import dev.kcde.internal.kernel.KernelFunction;
import dev.kcde.internal.mixture.Density;
import dev.kcde.internal.stage.Answer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;

/**
 * The distribution of y at one x. Immutable and thread-safe.
 *
 * <p>It is a weighted mixture of kernels, maybe beside some {@linkplain #mass point masses}. If it is {@linkplain
 * #isDiscrete discrete}, all its probability lies on evenly spaced values, and so do its quantiles, modes, interval ends
 * and draws. A categorical y is discrete on the codes of its {@linkplain #probabilities levels}; unless those are ordered, its
 * mean, CDF and quantiles mean nothing.
 *
 * <p>Nothing is sampled. The density, CDF and quantiles are sums over the kernels, exact to rounding. Modes, intervals,
 * regions and integrals come from a piecewise polynomial CDF that is built on first use: exact for Epanechnikov
 * kernels, and within 1e-6 in probability for Gaussian ones (5e-5 in {@link Kcde#auto}). So do the mean and variance of a bounded or discrete y.
 */
public final class ConditionalDistribution {
    /** The prominence that {@link #modes()} asks for, as a share of the highest density. */
    public static final double MODE_PROMINENCE = 0.05;

    private final Distribution distribution;
    private final Answer answer;
    private final boolean partial;
    private final List<String> levels;

    ConditionalDistribution(Answer answer, boolean partial) {
        this(answer, partial, List.of());
    }

    ConditionalDistribution(Answer answer, boolean partial, List<String> levels) {
        this.levels = levels;
        this.answer = answer;
        this.partial = partial;
        distribution = answer.distribution();
    }

    /**
     * Returns the mixture {@code Σ wᵢ K(y - cᵢ) / Σ wᵢ} of kernels of one bandwidth.
     *
     * @throws InvalidInputException if the bandwidth is not positive, a weight is negative, or the lengths differ
     */
    public static ConditionalDistribution mixture(Kernel kernel, double bandwidth, double[] centres, double[] weights) {
        Require.positive("the bandwidth", bandwidth);
        // The builder refuses values that are not finite, negative weights and unequal lengths.
        Rows rows = Sample.builder()
                .numeric("centres", centres)
                .y("centres", centres)
                .weights(weights)
                .build()
                .observations()
                .rows();
        Density sum = KernelFunction.of(kernel)
                .sum(Require.resolvable(bandwidth, rows.y()), rows.y(), weights, weights.length);
        return new ConditionalDistribution(new Answer(Distribution.continuous(sum), true, false), false);
    }

    /**
     * Returns the density at y, which is always finite. At a point mass it is that mass. If the distribution is discrete,
     * it is the mass of the nearest value over the step between values, so that it still integrates to 1.
     *
     * @throws InvalidInputException if y is NaN
     */
    public double density(double y) {
        return distribution.density(Require.number("y", y));
    }

    /**
     * Returns the {@linkplain #density density} at each value.
     *
     * @throws InvalidInputException if one is NaN
     */
    public double[] densities(double... values) {
        double[] densities = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            densities[i] = density(values[i]);
        }
        return densities;
    }

    /**
     * Returns the log of the density at y, which stays finite far into the tails where the density underflows.
     *
     * @throws InvalidInputException if y is NaN
     */
    public double logDensity(double y) {
        return distribution.logDensity(Require.number("y", y));
    }

    /**
     * Returns the probability of a value at or below y.
     *
     * @throws InvalidInputException if y is NaN
     */
    public double cdf(double y) {
        return distribution.cdf(Require.number("y", y));
    }

    /**
     * Returns the probability of a value above y. It keeps its digits far in the upper tail, where {@code 1 - cdf} is 0.
     *
     * @throws InvalidInputException if y is NaN
     */
    public double survival(double y) {
        return distribution.survival(Require.number("y", y));
    }

    /**
     * Returns the probability of exactly y: 0 wherever the distribution is continuous.
     *
     * @throws InvalidInputException if y is NaN
     */
    public double mass(double y) {
        return distribution.mass(Require.number("y", y));
    }

    /**
     * Returns the probabilities of the parts into which some edges cut the line: below the first edge, each bin, and above
     * the last edge. A bin holds its lower edge, and the last bin both. They sum to 1.
     *
     * @throws InvalidInputException unless there are two edges or more, each above the one before
     */
    public double[] binProbabilities(double... edges) {
        return Bins.probabilities(distribution, edges);
    }

    /**
     * Returns the point masses that are worth drawing, by value. Of a discrete distribution these are the likeliest values,
     * at most 1,000 and none under 1e-6.
     */
    public SortedMap<Double, Double> masses() {
        return distribution.masses();
    }

    /** Returns the probability of each level of a categorical y, in the order of their codes; none for a numeric y. */
    public Map<String, Double> probabilities() {
        Map<String, Double> byLevel = new LinkedHashMap<>();
        levels.forEach(level -> byLevel.put(level, distribution.mass(byLevel.size())));
        return Collections.unmodifiableMap(byLevel);
    }

    /**
     * Returns the level of a categorical y that has the highest probability.
     *
     * @throws IllegalStateException if y is numeric
     */
    public String likeliestLevel() {
        if (levels.isEmpty()) {
            throw new IllegalStateException("y is numeric, so it has no levels");
        }
        return levels.get((int) mode());
    }

    /** Returns whether all the probability lies on evenly spaced values. */
    public boolean isDiscrete() {
        return distribution.isDiscrete();
    }

    /**
     * Returns the least value at which the CDF reaches p. For 0 and 1 these are the support's ends, maybe infinite.
     *
     * @throws InvalidInputException if p is not from 0 to 1
     */
    public double quantile(double p) {
        return distribution.quantile(Require.share("a quantile's probability", p));
    }

    /** Returns the quantile at one half. */
    public double median() {
        return quantile(0.5);
    }

    /** Returns the expected value. */
    public double mean() {
        return distribution.mean();
    }

    /** Returns the variance. */
    public double variance() {
        return distribution.variance();
    }

    /** Returns where the density is highest. Beside a density, the heaviest point mass is the mode if it holds 5%. */
    public double mode() {
        return distribution.mode();
    }

    /** Returns the modes with a prominence of at least {@link #MODE_PROMINENCE}, in rising order. */
    public List<Double> modes() {
        return modes(MODE_PROMINENCE);
    }

    /**
     * Returns the modes, in rising order, from which the density drops by at least {@code prominence} times the highest
     * density before it rises to a higher peak, on both sides. Beside a density, each point mass, and the density as a
     * whole, counts if its probability is at least {@code prominence}.
     *
     * @throws InvalidInputException if the prominence is not from 0 to 1
     */
    public List<Double> modes(double prominence) {
        return distribution.modes(Require.share("a mode's prominence", prominence));
    }

    /** Returns one random draw. */
    public double sample(RandomGenerator random) {
        return distribution.draw(random);
    }

    /**
     * Returns the expected value of a function of y, by quadrature, which assumes that it is smooth over a bandwidth.
     *
     * <p>An adaptive model's faint background has power-law tails, under which a function like {@code exp} has no
     * expectation. So the function is held at its value from eight of the training y's SDs outward.
     */
    public double expectation(DoubleUnaryOperator function) {
        return distribution.expectation(function);
    }

    /**
     * Returns the shortest interval that holds y with the given probability; with point masses, at least that.
     *
     * @throws InvalidInputException if the level is not from 0 to 1
     */
    public Interval narrowestInterval(double level) {
        return distribution.narrowestInterval(Require.share("an interval's level", level));
    }

    /**
     * Returns the smallest set that holds y with the given probability (Hyndman 1996); with point masses, at least that.
     *
     * @throws InvalidInputException if the level is not from 0 to 1
     */
    public Region highestDensityRegion(double level) {
        return distribution.highestDensityRegion(Require.share("a region's level", level));
    }

    /**
     * Returns the continuous ranked probability score {@code ∫ (F(t) - [t ≥ y])² dt}, in y's units. Lower is better.
     *
     * @throws InvalidInputException if y is NaN
     */
    public double crps(double y) {
        return distribution.crps(Require.number("y", y));
    }

    /**
     * Returns the pinball loss of the quantile at p against an observed y, in y's units. Lower is better.
     *
     * @throws InvalidInputException if y is NaN, or p is not strictly between 0 and 1
     */
    public double pinball(double p, double y) {
        double excess = Require.number("y", y) - quantile(Require.inside("a pinball loss's probability", p));
        return excess >= 0 ? p * excess : (p - 1) * excess;
    }

    /**
     * Returns {@code ∫ f(y)² dy}, the part of the CDE loss that does not depend on the observed value. A point mass beside
     * a density adds its square.
     */
    public double integratedSquaredDensity() {
        return distribution.integratedSquaredDensity();
    }

    /**
     * Returns whether x is unlike the training rows: it has an unseen level, lies outside a column's range by more than
     * 5% of that range, or is far from every row. The distribution is still a proper one, but is a guess.
     */
    public boolean isExtrapolated() {
        return answer.extrapolated();
    }

    /** Returns whether x had a gap. */
    public boolean isPartial() {
        return partial;
    }

    /** Returns whether any training row is within the kernel's reach. If none is, this is the marginal distribution of y. */
    public boolean hasNeighbours() {
        return answer.hasNeighbours();
    }
}
