package dev.kcde.internal.paper;

import dev.kcde.internal.run.Workers;

/** Sums log A over the rows of one data set, stopping at the first row without a neighbour. Thread-safe. */
@FunctionalInterface
public interface JointEngine {
    Tally evaluate(double h1, double h2, long seed, Workers workers);
}
