package dev.kcde;

import dev.kcde.internal.data.Require;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * The {@link Bands} at one x. Immutable and thread-safe.
 *
 * <p>Each is the model's own answer plus or minus Student's t times the root mean square by which the refits differ from
 * it. It is meant to hold that one true value with the given probability, and not a whole curve at once.
 */
public final class Band {
    private final ConditionalDistribution estimate;
    private final List<ConditionalDistribution> refits;
    private final int units;
    private final Map<Double, Double> factors = new ConcurrentHashMap<>();

    Band(ConditionalDistribution estimate, List<ConditionalDistribution> refits, int units) {
        this.estimate = estimate;
        this.refits = refits;
        this.units = units;
    }

    /** Returns the model's own answer. */
    public ConditionalDistribution estimate() {
        return estimate;
    }

    /**
     * Returns the band on the quantile at p. Its ends lie within y's support, and on its values if y is discrete.
     *
     * @throws InvalidInputException unless p and the level are strictly between 0 and 1
     */
    public Interval quantile(double p, double level) {
        Require.inside("a banded quantile's probability", p);
        Interval band = around(f -> f.quantile(p), level);
        double lower = Math.max(band.lower(), estimate.quantile(0));
        double upper = Math.min(band.upper(), estimate.quantile(1));
        double centre = estimate.quantile(p);
        // Discrete quantiles are a whole number of steps apart, and density over mass is the reciprocal of the step.
        double step = estimate.isDiscrete() ? estimate.mass(centre) / estimate.density(centre) : 0;
        return step > 0
                ? new Interval(onStep(centre, lower, step), onStep(centre, upper, step))
                : new Interval(lower, upper);
    }

    private static double onStep(double centre, double end, double step) {
        return new BigDecimal(centre + Math.rint((end - centre) / step) * step)
                .setScale(9 - (int) Math.floor(Math.log10(step)), RoundingMode.HALF_EVEN)
                .doubleValue();
    }

    /**
     * Returns the band on the density at y. It is formed on the density's square root, whose noise is about even.
     *
     * @throws InvalidInputException if y is NaN, or the level is not strictly between 0 and 1
     */
    public Interval density(double y, double level) {
        Interval roots = around(f -> Math.sqrt(f.density(y)), level);
        return new Interval(Math.pow(Math.max(0, roots.lower()), 2), Math.pow(roots.upper(), 2));
    }

    /**
     * Returns the band on the probability of exactly y, or of the level with that code. It is formed on the arcsine scale.
     *
     * @throws InvalidInputException if y is NaN, or the level is not strictly between 0 and 1
     */
    public Interval mass(double y, double level) {
        Interval angles = around(f -> Math.asin(Math.sqrt(Math.min(1, f.mass(y)))), level);
        return new Interval(
                Math.pow(Math.sin(Math.max(0, angles.lower())), 2),
                Math.pow(Math.sin(Math.min(Math.PI / 2, angles.upper())), 2));
    }

    private Interval around(ToDoubleFunction<ConditionalDistribution> value, double level) {
        double factor = factors.computeIfAbsent(Require.inside("a band's level", level), this::factor);
        double centre = value.applyAsDouble(estimate);
        double squares = refits.stream()
                .mapToDouble(refit -> Math.pow(value.applyAsDouble(refit) - centre, 2))
                .sum();
        double reach = factor * Math.sqrt(squares / refits.size());
        return new Interval(centre - reach, centre + reach);
    }

    /** Both the resamples and the units are finite, and each adds to the error of the spread. */
    private double factor(double level) {
        double freedom = 1 / (1.0 / refits.size() + 1.0 / (units - 1));
        int half = units / 2;
        return new TDistribution(null, freedom).inverseCumulativeProbability((1 + level) / 2)
                * Math.sqrt((double) half / (units - half));
    }
}
