package dev.kcde.experiments.quality;

import dev.kcde.Estimate;
import dev.kcde.Kcde;
import dev.kcde.Model;
import dev.kcde.experiments.harness.Sine;
import java.util.Map;
import java.util.TreeMap;

/** How many nats the default estimator is below the true density of bimodal sine with three irrelevant columns. */
record TruthGap(int trainRows, int testRows, double gap, double standardError) {
    static final String FILE = "truth.csv";

    /** The greatest gap that meets the target, by the number of rows. */
    static final Map<Integer, Double> TARGETS = new TreeMap<>(Map.of(10_000, 0.02, 1_000_000, 0.004));

    private static final int COLUMNS = 4;
    private static final int TEST_ROWS = 50_000;

    static TruthGap measure(int rows, long seed, int threads) {
        Model model = Kcde.adaptive().seed(seed).threads(threads).fit(Sine.train(rows, COLUMNS, seed));
        Estimate gap = Sine.gap(model, Sine.heldOut(TEST_ROWS, COLUMNS, seed), threads);
        return new TruthGap(rows, TEST_ROWS, gap.value(), gap.standardError());
    }
}
