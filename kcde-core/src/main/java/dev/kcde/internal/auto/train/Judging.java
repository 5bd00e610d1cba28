package dev.kcde.internal.auto.train;

/**
 * How the pool's shares are judged.
 *
 * @param rows the most held rows that judge
 * @param likelihoodWeight what a nat of log-likelihood is worth, against the log of the CRPS
 */
record Judging(int rows, double likelihoodWeight) {
    /** In a small table a few rows in the tails sway the likelihood, and among twins it rewards chasing near copies. */
    static final Judging WARY = new Judging(PoolChoice.JUDGES, 0.3);

    /** For candidates that differ little. */
    static final Judging BRIEF = new Judging(1_000, WARY.likelihoodWeight);

    /** Weighs the likelihood by how sound a guide to the shape it is, from 0 to 1. */
    static Judging trusting(double evidence) {
        return new Judging(WARY.rows, Math.max(WARY.likelihoodWeight, evidence));
    }
}
