package dev.kcde.internal.mixture;

import java.util.random.RandomGenerator;

/** A probability density on the line. Immutable. Values are exact; shapes and integrals come from its table. */
public interface Density {
    double at(double y);

    /** Stays finite where {@link #at} only underflows. */
    double logAt(double y);

    double cdf(double y);

    /** The probability above y, to full relative accuracy where {@code 1 - cdf} would round to 0. */
    double survival(double y);

    /**
     * The probabilities below the first edge, between each two, and above the last, with the digits of both tails. Edges
     * may be infinite or equal, but never fall.
     */
    default double[] cut(double[] edges) {
        double lowest = lowest();
        double highest = highest();
        return Cuts.fromTails(
                edges.length,
                i -> edges[i] <= lowest ? 0 : edges[i] >= highest ? 1 : cdf(edges[i]),
                i -> edges[i] <= lowest ? 1 : edges[i] >= highest ? 0 : survival(edges[i]));
    }

    double mean();

    double variance();

    double draw(RandomGenerator random);

    /** The lower end of the support. */
    default double lowest() {
        return Double.NEGATIVE_INFINITY;
    }

    /** The upper end of the support. */
    default double highest() {
        return Double.POSITIVE_INFINITY;
    }

    /** Returns y, or the nearest value that is not out in a power-law tail. */
    default double clipped(double y) {
        return y;
    }

    /** Builds the piecewise polynomial form, which is costly: keep the result. */
    CdfTable table();
}
