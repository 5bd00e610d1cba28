package dev.kcde;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** What a fit found, in the data's own units. Immutable. */
public final class FitSummary {
    private final int rows;
    private final double meanY;
    private final double bandwidthY;
    private final Map<String, Double> bandwidthX;
    private final Map<String, Double> importance;
    private final Estimate leaveOneOut;
    private final OptionalDouble objective;
    private final List<Warning> warnings;

    FitSummary(
            int rows,
            double meanY,
            double bandwidthY,
            Map<String, Double> bandwidthX,
            Map<String, Double> importance,
            Estimate leaveOneOut,
            OptionalDouble objective,
            List<Warning> warnings) {
        this.rows = rows;
        this.meanY = meanY;
        this.bandwidthY = bandwidthY;
        this.bandwidthX = Collections.unmodifiableMap(bandwidthX);
        this.importance = Collections.unmodifiableMap(importance);
        this.leaveOneOut = leaveOneOut;
        this.objective = objective;
        this.warnings = List.copyOf(warnings);
    }

    /** Returns the number of rows used: all that have a positive weight. */
    public int rows() {
        return rows;
    }

    /** Returns the weighted mean of y over those rows. */
    public double meanY() {
        return meanY;
    }

    /** Returns the bandwidth in y. An adaptive model's varies with x, and this is its median. */
    public double bandwidthY() {
        return bandwidthY;
    }

    /**
     * Returns each x column's bandwidth by name, in column order: λ for a categorical column, and infinity (or a λ of 1)
     * for a constant one. An adaptive model's vary with x, and these are medians.
     */
    public Map<String, Double> bandwidthX() {
        return bandwidthX;
    }

    /**
     * Returns how much each x column matters, in column order: the mean log density that a few hundred left-out rows lose
     * when that column's values are shuffled among them. A row counts for at most 10 either way; noise below 0 reads 0.
     */
    public Map<String, Double> importance() {
        return importance;
    }

    /**
     * Returns the mean of {@code log f(y | x)} over training rows, each left out of its own estimate: over all of them up
     * to 10,000, and over a seeded sample above that. The bandwidths have seen these rows, so it flatters a little.
     */
    public Estimate leaveOneOut() {
        return leaveOneOut;
    }

    /**
     * Returns the value that a search reached: the {@link Criterion} for a fixed model, and the joint likelihood L for
     * the paper's. Empty for the other estimators, and where bandwidths were given.
     */
    public OptionalDouble objective() {
        return objective;
    }

    /** Returns what a user should know about the data or the fit. */
    public List<Warning> warnings() {
        return warnings;
    }
}
