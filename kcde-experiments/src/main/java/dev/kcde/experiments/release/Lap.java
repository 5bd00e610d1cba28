package dev.kcde.experiments.release;

import java.util.Comparator;

/**
 * One side's result in one job. A figure that was not measured is NaN.
 *
 * @param trainRows the rows behind the model, which tell a quick run from a full one
 * @param tool the model's method, or the peer's version
 * @param peakMb the process's greatest resident memory
 * @param crps the model's, on new rows
 * @param gap how many nats the model is below the true density
 */
record Lap(
        String job,
        String side,
        int trainRows,
        String tool,
        double seconds,
        double peakMb,
        double modelBytes,
        double crps,
        double gap,
        double gapError,
        String failure) {
    static final String FILE = "release.csv";
    static final Comparator<Lap> KEY = Comparator.comparing(Lap::job).thenComparing(Lap::side);

    static final String CURRENT = "this build";
    static final String RELEASE = "release";
    static final String LIGHTGBM = "LightGBM";

    static Lap timed(Job job, String side, int rows, String tool, double seconds) {
        double none = Double.NaN;
        return new Lap(job.id(), side, rows, tool, seconds, none, none, none, none, none, "");
    }

    static Lap failed(Job job, String side, int rows, String failure) {
        double none = Double.NaN;
        return new Lap(job.id(), side, rows, "", none, none, none, none, none, none, failure);
    }
}
