package dev.kcde;

import dev.kcde.internal.data.Require;

/**
 * The paper's two Epanechnikov radii, in SDs of the columns.
 *
 * @param h1 the radius in y
 * @param h2 the radius in x
 */
public record BandwidthPair(double h1, double h2) {
    /**
     * Refuses a bandwidth that is not positive and finite.
     *
     * @throws InvalidInputException if either is not
     */
    public BandwidthPair {
        Require.positive("the bandwidth h1", h1);
        Require.positive("the bandwidth h2", h2);
    }
}
