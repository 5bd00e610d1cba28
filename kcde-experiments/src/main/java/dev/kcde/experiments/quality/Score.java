package dev.kcde.experiments.quality;

/** One method's means over the test rows of one split. */
record Score(
        String dataset,
        int split,
        String method,
        int trainRows,
        int testRows,
        double logLikelihood,
        double crps,
        double coverage,
        double intervalWidth,
        String tool,
        String settings,
        int fingerprint) {
    static final String FILE = "quality.csv";

    boolean is(Split other, String otherMethod) {
        return dataset.equals(other.dataset()) && split == other.number() && method.equals(otherMethod);
    }
}
