package dev.kcde.experiments.published;

/** A row of {@code published.csv}: one method's means over the five repetitions, as the paper gives them. */
record PublishedScore(
        String dataset, int n, String method, String family, double crps, double logLikelihood, double cdeLoss) {
    boolean isFoundation() {
        return family.equals("foundation");
    }
}
