package dev.kcde.experiments.check;

import dev.kcde.Band;
import dev.kcde.Bands;
import dev.kcde.Estimator;
import dev.kcde.Progress;
import dev.kcde.Sample;
import java.util.Arrays;
import java.util.SplittableRandom;

/** How often error bands hold the true quantile, over tables of a sine wave with normal noise. */
record BandTrial(Estimator estimator, int threads, Progress progress) {
    static final double LEVEL = 0.9;

    private static final int ROWS = 200;
    private static final int RESAMPLES = 10;
    private static final double NOISE = 0.5;
    private static final double[] PROBABILITIES = {0.5, 0.9};
    private static final double[] NORMAL_QUANTILES = {0, 1.2815515655446004};

    /** On a slope, at a crest and at a turn from concave to convex: where smoothing has some, most and least bias. */
    private static final double[] PLACES = {0.1, 0.25, 0.5};

    double coverage(int tables) {
        return Arrays.stream(coverages(tables)).average().orElseThrow();
    }

    /** For each place in turn, that of each quantile. */
    double[] coverages(int tables) {
        double[] held = new double[PLACES.length * PROBABILITIES.length];
        for (int table = 0; table < tables; table++) {
            progress.report("checking error bands", (double) table / tables);
            SplittableRandom random = new SplittableRandom(Suite.SEED + table);
            double[] x = random.doubles(ROWS).toArray();
            Sample sample = Sample.of(
                    x,
                    Arrays.stream(x)
                            .map(at -> centre(at) + NOISE * random.nextGaussian())
                            .toArray());
            Bands bands = Bands.of(estimator.threads(threads).fit(sample), RESAMPLES, table, threads);
            for (int place = 0; place < PLACES.length; place++) {
                Band band = bands.given(PLACES[place]);
                for (int k = 0; k < PROBABILITIES.length; k++) {
                    double truth = centre(PLACES[place]) + NOISE * NORMAL_QUANTILES[k];
                    held[place * PROBABILITIES.length + k] +=
                            band.quantile(PROBABILITIES[k], LEVEL).contains(truth) ? 1.0 / tables : 0;
                }
            }
        }
        return held;
    }

    private static double centre(double x) {
        return Math.sin(2 * Math.PI * x);
    }
}
