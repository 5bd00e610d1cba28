package dev.kcde;

/** Which estimator made a model. */
public enum Method {
    /** {@link AdaptiveEstimator}. */
    ADAPTIVE,

    /** {@link FixedEstimator}. */
    FIXED,

    /** {@link PaperEstimator}. */
    PAPER,

    /** {@link RuleEstimator}. */
    RULE,

    /** {@link AutoEstimator}. */
    AUTO
}
