package dev.kcde;

import dev.kcde.internal.fit.Summary;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** What a fit found, in the data's own units. Immutable. */
public final class FitSummary {
    private final Summary summary;
    private final Map<String, Double> bandwidthX;
    private final Map<String, Double> importance;

    FitSummary(Summary summary, List<Column> columns) {
        this.summary = summary;
        bandwidthX = byName(columns, summary.bandwidthX());
        importance = byName(columns, summary.importance());
    }

    private static Map<String, Double> byName(List<Column> columns, List<Double> values) {
        Map<String, Double> named = new LinkedHashMap<>();
        columns.forEach(column -> named.put(column.name(), values.get(named.size())));
        return Collections.unmodifiableMap(named);
    }

    /** Returns the number of rows used: all that have a positive weight. */
    public int rows() {
        return summary.rows();
    }

    /** Returns the weighted mean of y over those rows. */
    public double meanY() {
        return summary.meanY();
    }

    /** Returns the bandwidth in y. An adaptive model's varies with x, and this is its median. */
    public double bandwidthY() {
        return summary.bandwidthY();
    }

    /**
     * Returns each x column's bandwidth by name, in column order: λ for a categorical column, and infinity (or a λ of 1)
     * for a constant one. An adaptive model's vary with x, and these are medians. A date's is that of its trend.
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
     * to 10,000, and over a seeded sample above that, or where thousands share each x. The bandwidths have seen these rows, so it flatters a little.
     * If the sample has groups or times, a row is left out with its group or block, and the standard error counts those.
     */
    public Estimate leaveOneOut() {
        return summary.heldOut();
    }

    /**
     * Returns the value that a search reached: the {@link Criterion} for a fixed model, and the joint likelihood L for
     * the paper's. Empty for the other estimators, and where bandwidths were given.
     */
    public OptionalDouble objective() {
        return summary.objective();
    }

    /** Returns what a user should know about the data or the fit. */
    public List<Warning> warnings() {
        return summary.warnings();
    }

    /** Returns plain sentences on what the fit found in the table, and did about it. */
    public List<String> findings() {
        return summary.findings();
    }
}
