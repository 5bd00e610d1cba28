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
