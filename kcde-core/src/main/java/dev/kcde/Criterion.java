package dev.kcde;

/** What {@link FixedEstimator} chooses its bandwidths by. Both leave each row out of its own estimate. */
public enum Criterion {
    /** The highest mean of {@code log f(y | x)}: np's {@code cv.ml}. */
    LIKELIHOOD,

    /** The lowest integrated squared error, the mean of {@code ∫ f² dy - 2 f(y | x)}: np's {@code cv.ls}. */
    ISE
}
