package dev.kcde.experiments.replay;

import java.util.List;
import java.util.Map;

/** The numbers that the paper prints. */
final class Paper {
    static final int LARGEST_TRIAL = 10_000;
    static final int M = 25;
    static final int B = 10;
    static final double Z = 1.5;
    static final double POSITIONS_SPEEDUP = 6_100;
    static final double CENSUS_SPEEDUP = 3_800_000;
    static final double DETERMINISTIC_SPEEDUP = 667;
    static final double ASTRONOMERS_MSE = 0.743;

    /** The probabilistic speedups that the text gives. The least is at the smallest n, since they rise with it. */
    private static final Map<String, Double> SPEEDUPS =
            Map.of("geyser/100", 50.0, "sdss-positions/10000", POSITIONS_SPEEDUP, "census/10000", CENSUS_SPEEDUP);

    /** Figure 2's errors, deterministic then probabilistic. */
    private static final Map<String, List<Double>> ERRORS = Map.of(
            "geyser/100", List.of(0.036, 0.036),
            "geyser/200", List.of(0.046, 0.038),
            "geyser/299", List.of(0.038, 0.042),
            "sdss-positions/500", List.of(0.0089, 0.053),
            "sdss-positions/1000", List.of(0.0081, 0.066),
            "sdss-positions/2000", List.of(Double.NaN, 0.065),
            "census/500", List.of(0.0, 0.00046),
            "census/1000", List.of(0.0, 0.00078),
            "census/2000", List.of(Double.NaN, 0.00087));

    static final List<Metrics> TABLES = List.of(
            new Metrics("bimodal-sine", 10_000, Names.LIKELIHOOD, 0.352, 3.02, 0.972, 4.84),
            new Metrics("bimodal-sine", 10_000, "rule", 0.720, 3.27, 0.958, 3.69),
            new Metrics("uniform", 15_000, Names.LIKELIHOOD, 0.208, 51.0, 0.996, 7.12),
            new Metrics("uniform", 15_000, "rule", 0.755, 56.2, 0.421, 2.25),
            new Metrics("decay-series", 2_000, Names.LIKELIHOOD, 1.39, 1.63, 0.992, 5.12),
            new Metrics("decay-series", 2_000, "rule", 1.89, 62.6, 0.991, 12.1),
            new Metrics("sdss-redshift", 10_000, Names.LIKELIHOOD, Double.NaN, 0.975, 0.969, 0.974),
            new Metrics("sdss-redshift", 10_000, "rule", Double.NaN, 1.05, 0.800, 0.400),
            new Metrics("sdss-redshift", 20_000, Names.LIKELIHOOD, Double.NaN, 0.980, 0.980, 1.09),
            new Metrics("sdss-redshift", 20_000, "rule", Double.NaN, 0.959, 0.816, 0.408));

    private Paper() {}

    /** Half a row of Table 1 or 2. */
    record Metrics(
            String dataset, int n, String method, double ise, double mse, double coverage, double relativeHalfWidth) {}

    /** Returns the paper's speedup for the probabilistic engine, or NaN where its text gives none. */
    static double speedup(String dataset, int n) {
        return SPEEDUPS.getOrDefault(dataset + "/" + n, Double.NaN);
    }

    /** Returns the paper's likelihood row and then its rule's, for a data set at one of its sizes counted from 0. */
    static List<Metrics> pair(String dataset, int size) {
        return TABLES.stream()
                .filter(row -> row.dataset().equals(dataset))
                .skip(2L * size)
                .limit(2)
                .toList();
    }

    /** Returns the paper's error for an approximate engine, or NaN where it gives none. */
    static double error(String dataset, int n, String engine) {
        List<Double> errors = ERRORS.get(dataset + "/" + n);
        return errors == null ? Double.NaN : errors.get(Names.APPROXIMATE.indexOf(engine));
    }
}
