package dev.kcde.experiments.replay;

import java.util.List;

/** The names of engines, kinds of draws, methods and choices in the result files. Scripts rely on them. */
final class Names {
    static final String NAIVE = "naive";
    static final String DETERMINISTIC = "deterministic";
    static final String PROBABILISTIC = "probabilistic";
    static final String EXACT = "exact";
    static final String RACING = "racing";
    static final List<String> ENGINES = List.of(NAIVE, DETERMINISTIC, PROBABILISTIC, EXACT);
    static final List<String> APPROXIMATE = List.of(DETERMINISTIC, PROBABILISTIC);

    static final String PAPER_DRAWS = "paper";
    static final String NEAR_OPTIMUM = "near-optimum";
    static final List<String> DRAWS = List.of(PAPER_DRAWS, NEAR_OPTIMUM);

    static final String LIKELIHOOD = "likelihood";
    static final String LIKELIHOOD_OPTIMUM = "likelihood-optimum";
    static final String RULE_GAUSSIAN = "rule-gaussian";
    static final String RULE_EPANECHNIKOV = "rule-epanechnikov";
    static final String ADAPTIVE = "adaptive";
    static final String TRUTH = "truth";
    static final String FIXED_LIKELIHOOD = "fixed-likelihood";
    static final String FIXED_ISE = "fixed-ise";

    /** The methods that have one bandwidth for all of x. */
    static final List<String> WITH_PAIR = List.of(LIKELIHOOD, LIKELIHOOD_OPTIMUM, RULE_GAUSSIAN, RULE_EPANECHNIKOV);

    static final String CALIBRATED = "calibrated";
    static final String WIDEST = "paper";

    private Names() {}
}
