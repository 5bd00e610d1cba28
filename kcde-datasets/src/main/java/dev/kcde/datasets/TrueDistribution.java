package dev.kcde.datasets;

import dev.kcde.Interval;

/** The distribution of y from which a {@link Generator} draws at one x. */
public sealed interface TrueDistribution permits NormalMixture, FlatDistribution {
    /** Returns f(y|x). */
    double density(double y);

    /** Returns E[y|x]. */
    double mean();

    /** Returns the narrowest interval that holds a share of the mass; the central one where several are as narrow. */
    Interval narrowestInterval(double level);
}
