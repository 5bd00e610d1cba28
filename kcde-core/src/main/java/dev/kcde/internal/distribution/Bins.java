package dev.kcde.internal.distribution;

import dev.kcde.InvalidInputException;
import dev.kcde.internal.data.Sorting;
import dev.kcde.internal.mixture.Cuts;

/** Cuts a distribution at some edges. */
public final class Bins {
    private Bins() {}

    /** Returns the probability below the first edge, that of each bin [a, b) with the last one closed, and that above. */
    public static double[] probabilities(Distribution f, double[] edges) {
        check(edges);
        int last = edges.length - 1;
        if (f.isDiscrete()) {
            return Cuts.fromTails(
                    edges.length,
                    i -> f.cdf(edges[i]) - (i == last ? 0 : f.mass(edges[i])),
                    i -> f.survival(edges[i]) + (i == last ? 0 : f.mass(edges[i])));
        }
        Parts whole = f.parts();
        PointMasses masses = whole.masses();
        double[] parts = whole.rest().cut(edges);
        for (int i = 0; i < parts.length; i++) {
            parts[i] *= masses.rest();
        }
        for (int k = 0; k < masses.count(); k++) {
            int below = Sorting.countBelow(edges, masses.value(k));
            boolean opensBin = below < last && edges[below] == masses.value(k);
            parts[opensBin ? below + 1 : below] += masses.probability(k);
        }
        return parts;
    }

    private static void check(double[] edges) {
        if (edges.length < 2) {
            throw new InvalidInputException("bins need at least 2 edges, but got " + edges.length);
        }
        for (int i = 1; i < edges.length; i++) {
            if (!(edges[i - 1] < edges[i])) {
                throw new InvalidInputException(
                        "the edges of bins must rise, but " + edges[i] + " follows " + edges[i - 1]);
            }
        }
    }
}
