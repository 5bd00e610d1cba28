package dev.kcde.experiments.release;

import static dev.kcde.experiments.harness.Methods.ADAPTIVE;
import static dev.kcde.experiments.harness.Methods.FIXED;

import dev.kcde.datasets.Dataset;
import dev.kcde.experiments.release.Step.Fit;
import dev.kcde.experiments.release.Table.Kind;
import java.util.List;

/**
 * Work that both builds do, and its target.
 *
 * @param speedup the least that the release's time over this build's should be
 * @param repeats how many runs of each build the median is taken over
 */
record Job(String group, String id, String title, Step step, double speedup, int repeats) {
    static final Fit QUASARS = Fit.byDefault(Kind.QUASARS, Dataset.SDSS_REDSHIFT.rows());

    /** Its model should also be near the true density. */
    static final Job MILLION = new Job(
            "fit",
            "fit-million",
            "fit of 1,000,000 × 4 in a 2 GB heap",
            new Fit(Table.training(Kind.SINE, 1_000_000), "", "2g"),
            1 / 2.0,
            1);

    /** Only five columns matter. Its model should also have the better CRPS. */
    static final Job WIDE = new Job("fit", "fit-wide", "fit of 2,000 × 100", Fit.byDefault(Kind.WIDE, 2_000), 4, 1);

    /** Timed in a warm JVM, and against LightGBM in place of the release. */
    static final Job WARM =
            new Job("predict", "warm-quantiles", "19 quantiles of 20,000 quasars, warm", QUASARS.predict(20_000), 1, 1);

    static final List<Job> ALL = List.of(
            fit("fit-1000", "1,000 × 4", sine(1_000), 1 / 3.0),
            fit("fit-10000", "10,000 × 4", sine(10_000), 1 / 3.0),
            fit("fit-100000", "100,000 × 4", sine(100_000), 1 / 3.0),
            fit("fit-quasars", "77,292 quasars", QUASARS, 1 / 3.0),
            fit("fit-census", "20,433 census blocks", Fit.byDefault(Kind.CENSUS, Dataset.CENSUS.rows()), 1 / 3.0),
            MILLION,
            WIDE,
            fit("fit-binary", "10,000 rows with only a binary x", Fit.byDefault(Kind.BINARY, 10_000), 3)
                    .repeated(),
            predict("predict-quasars", "77,292 quasars", QUASARS.predict(Dataset.SDSS_REDSHIFT.rows()), 5),
            predict(
                    "predict-million",
                    "200,000 from a million",
                    MILLION.step().fit().predict(200_000),
                    15),
            predict("grid", "20,000 quasars, --grid", QUASARS.predict(20_000, "--grid", "0:6:301"), 6)
                    .repeated(),
            predict("bins", "20,000 quasars, --bins", QUASARS.predict(20_000, "--bins", "0:6:301"), 6)
                    .repeated(),
            WARM,
            new Job("small", "one-row", "predict of one row", sine(10_000).predict(1), 1.5, 7),
            new Job("small", "fixed-1000", "fixed: fit of 1,000 × 4", Fit.by(FIXED, 1_000), 1.5, 5),
            released("adaptive-fit", "adaptive: fit of 10,000 × 4", Fit.by(ADAPTIVE, 10_000)),
            released(
                    "adaptive-predict",
                    "adaptive: predict of 10,000 rows",
                    Fit.by(ADAPTIVE, 10_000).predict(10_000)),
            released("fixed-fit", "fixed: fit of 10,000 × 4", Fit.by(FIXED, 10_000)),
            released(
                    "fixed-predict",
                    "fixed: predict of 10,000 rows",
                    Fit.by(FIXED, 10_000).predict(10_000)));

    /** Returns the names by which a user may choose it. */
    List<String> names() {
        return List.of(group, id);
    }

    /** Returns whom this build is timed against. */
    String rival() {
        return equals(WARM) ? Lap.LIGHTGBM : Lap.RELEASE;
    }

    /** For a job so short that one run's noise would decide its verdict. */
    private Job repeated() {
        return new Job(group, id, title, step, speedup, 5);
    }

    private static Fit sine(int rows) {
        return Fit.byDefault(Kind.SINE, rows);
    }

    private static Job fit(String id, String rows, Fit fit, double speedup) {
        return new Job("fit", id, "fit of " + rows, fit, speedup, 1);
    }

    private static Job predict(String id, String rows, Step step, double speedup) {
        return new Job("predict", id, "predict of " + rows, step, speedup, 1);
    }

    /** The methods that the release has too should be no slower than they were. */
    private static Job released(String id, String title, Step step) {
        return new Job("released", id, title, step, 1, 3);
    }
}
