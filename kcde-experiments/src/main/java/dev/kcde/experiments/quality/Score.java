package dev.kcde.experiments.quality;

import java.util.Comparator;

/** One method's means over the test rows of one split. A figure that the method does not give is NaN. */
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
    static final Comparator<Score> KEY =
            Comparator.comparing(Score::dataset).thenComparing(Score::method).thenComparingInt(Score::split);
}
