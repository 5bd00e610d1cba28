package dev.kcde;

import dev.kcde.internal.data.Require;
import dev.kcde.internal.paper.Race;
import org.jspecify.annotations.Nullable;

/** A way to choose the best of some {@link BandwidthPair}s by the {@link JointLikelihood}. Immutable. */
public final class Search {
    /** How far in L the choice of {@link #racing()} may fall short of the best draw. */
    public static final double DEFAULT_TOLERANCE = 0.01;

    /** The least chance that it falls no further. */
    public static final double DEFAULT_CONFIDENCE = 0.99;

    private final Race.@Nullable Terms terms;

    private Search(Race.@Nullable Terms terms) {
        this.terms = terms;
    }

    /** Returns the paper's search, which has the {@link Engine} value every draw. */
    public static Search exhaustive() {
        return new Search(null);
    }

    /** Returns the racing search with {@link #DEFAULT_TOLERANCE} and {@link #DEFAULT_CONFIDENCE}. */
    public static Search racing() {
        return racing(DEFAULT_TOLERANCE, DEFAULT_CONFIDENCE);
    }

    /**
     * Returns the racing search, which values the draws on a growing sample of rows until one is known to be best, or
     * nearly so. It uses no {@link Engine}, and never prefers a draw whose exact L is -∞ to a finite one.
     *
     * @param tolerance how far the exact L of its choice may fall short of the best draw's
     * @param confidence the least chance that it falls no further. It rests on variances that the sample estimates.
     * @throws InvalidInputException unless the tolerance is positive and the confidence is between 0 and 1
     */
    public static Search racing(double tolerance, double confidence) {
        if (!(confidence > 0 && confidence < 1)) {
            throw new InvalidInputException("the confidence must be between 0 and 1, not " + confidence);
        }
        return new Search(new Race.Terms(Require.positive("the tolerance", tolerance), confidence));
    }

    /** Returns {@code exhaustive} or {@code racing}. */
    public String name() {
        return terms == null ? "exhaustive" : "racing";
    }

    /** The terms of the race, or null for the exhaustive search. */
    Race.@Nullable Terms terms() {
        return terms;
    }

    @Override
    public String toString() {
        return name();
    }
}
