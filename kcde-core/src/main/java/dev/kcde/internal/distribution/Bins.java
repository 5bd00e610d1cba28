package dev.kcde.internal.distribution;

import dev.kcde.InvalidInputException;

/** Cuts a distribution at some edges. */
public final class Bins {
    private Bins() {}

    /** Returns the probability below the first edge, that of each bin [a, b) with the last one closed, and that above. */
    public static double[] probabilities(Distribution f, double[] edges) {
        check(edges);
        int last = edges.length - 1;
        double[] parts = new double[edges.length + 1];
        int edge = 0;
        double before = 0;
        for (; edge <= last && before < 0.5; edge++) {
            double below = Math.max(before, f.cdf(edges[edge]) - (edge == last ? 0 : f.mass(edges[edge])));
            parts[edge] = below - before;
            before = below;
        }
        // Past the median, differences of the CDF would lose the tail's digits.
        double left = 1 - before;
        for (; edge <= last; edge++) {
            double beyond = Math.min(left, f.survival(edges[edge]) + (edge == last ? 0 : f.mass(edges[edge])));
            parts[edge] = left - beyond;
            left = beyond;
        }
        parts[last + 1] = left;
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
