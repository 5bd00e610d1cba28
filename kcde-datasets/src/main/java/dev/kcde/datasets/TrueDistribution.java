package dev.kcde.datasets;

/** The distribution of y from which a {@link Generator} draws at one x. */
public sealed interface TrueDistribution permits NormalMixture, FlatDistribution {
    /** Returns f(y|x). */
    double density(double y);

    /** Returns E[y|x]. */
    double mean();
}
