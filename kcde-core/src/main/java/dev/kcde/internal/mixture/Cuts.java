package dev.kcde.internal.mixture;

import java.util.function.IntToDoubleFunction;

/** The probabilities of the parts into which some edges cut the line, from the tails at each edge. */
public final class Cuts {
    private Cuts() {}

    /** Takes the probability on either side of each edge, by its index, and asks for one side of each. */
    public static double[] fromTails(int edges, IntToDoubleFunction below, IntToDoubleFunction above) {
        double[] parts = new double[edges + 1];
        int edge = 0;
        double before = 0;
        for (; edge < edges && before < 0.5; edge++) {
            double upTo = Math.max(before, Math.min(1, below.applyAsDouble(edge)));
            parts[edge] = upTo - before;
            before = upTo;
        }
        // Past the median, differences of the CDF would lose the tail's digits.
        double left = 1 - before;
        for (; edge < edges; edge++) {
            double beyond = Math.min(left, Math.max(0, above.applyAsDouble(edge)));
            parts[edge] = left - beyond;
            left = beyond;
        }
        parts[edges] = left;
        return parts;
    }
}
