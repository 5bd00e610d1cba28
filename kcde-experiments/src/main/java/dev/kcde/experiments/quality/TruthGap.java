package dev.kcde.experiments.quality;

import dev.kcde.Estimate;
import dev.kcde.Model;
import dev.kcde.datasets.Generator;
import dev.kcde.experiments.harness.Methods;
import dev.kcde.experiments.harness.Sine;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** How many nats a method is below the true density of bimodal sine with three irrelevant columns. */
record TruthGap(String method, int trainRows, int testRows, double gap, double standardError) {
    static final String FILE = "truth.csv";
    static final Comparator<TruthGap> KEY =
            Comparator.comparing(TruthGap::method).thenComparingInt(TruthGap::trainRows);
    static final String DATASET = Generator.BIMODAL_SINE.id();
    static final List<String> METHODS = List.of(Methods.AUTO, Methods.ADAPTIVE);

    /** The greatest gap that meets the target, by the number of rows. */
    static final Map<Integer, Double> TARGETS = new TreeMap<>(Map.of(10_000, 0.02, 1_000_000, 0.004));

    private static final int COLUMNS = 4;
    private static final int TEST_ROWS = 50_000;

    static TruthGap measure(String method, int rows, long seed, int threads) {
        Model model = Methods.estimator(method, seed, threads).fit(Sine.train(rows, COLUMNS, seed));
        Estimate gap = Sine.gap(model, Sine.heldOut(TEST_ROWS, COLUMNS, seed), threads);
        return new TruthGap(method, rows, TEST_ROWS, gap.value(), gap.standardError());
    }

    static Optional<TruthGap> find(List<TruthGap> gaps, String method, int rows) {
        return gaps.stream()
                .filter(gap -> gap.method().equals(method) && gap.trainRows() == rows)
                .findFirst();
    }
}
