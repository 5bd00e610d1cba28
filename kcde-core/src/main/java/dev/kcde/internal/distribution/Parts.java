package dev.kcde.internal.distribution;

import dev.kcde.internal.mixture.Blend;
import dev.kcde.internal.mixture.Density;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What every distribution is made of.
 *
 * @param rest has the share that the masses leave
 * @param lattice onto which the rest is rounded, if any
 */
public record Parts(
        PointMasses masses, Density rest, @Nullable Lattice lattice) {
    public Distribution whole() {
        return lattice == null ? Distribution.mixed(masses, rest) : Distribution.discrete(masses, lattice, rest);
    }

    /** The value that a point of the rest counts toward. */
    public double rounded(double y) {
        return lattice == null ? y : lattice.value(lattice.nearest(y));
    }

    /** Takes distributions on one lattice or on none, and shares that sum to 1. */
    public static Distribution mixture(List<Distribution> distributions, double[] shares) {
        SortedMap<Double, Double> masses = new TreeMap<>();
        Density[] rests = new Density[shares.length];
        double[] restShares = new double[shares.length];
        for (int i = 0; i < shares.length; i++) {
            Parts parts = distributions.get(i).parts();
            double share = shares[i];
            parts.masses.byValue().forEach((value, mass) -> masses.merge(value, share * mass, Double::sum));
            rests[i] = parts.rest;
            restShares[i] = share * parts.masses.rest() + Double.MIN_NORMAL;
        }
        double total = Arrays.stream(restShares).sum();
        Density rest = new Blend(
                rests, Arrays.stream(restShares).map(share -> share / total).toArray());
        return new Parts(PointMasses.of(masses), rest, distributions.get(0).parts().lattice).whole();
    }
}
