package dev.kcde.internal.fixed;

/** One left-out row's term of a criterion that is to be maximised. */
interface RowCriterion {
    /**
     * Returns the term, or -∞, and adds {@code factor} times its gradient: first by the log of y's bandwidth, then as
     * {@link Window#addScaleGradient} does.
     */
    double add(Window window, int position, double factor, double[] gradient);
}
