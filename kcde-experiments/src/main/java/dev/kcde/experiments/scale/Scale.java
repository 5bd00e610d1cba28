package dev.kcde.experiments.scale;

import dev.kcde.Criterion;
import dev.kcde.InvalidInputException;
import dev.kcde.Kernel;
import dev.kcde.experiments.harness.Bench;
import dev.kcde.experiments.harness.Ledger;
import dev.kcde.experiments.harness.Methods;
import dev.kcde.experiments.harness.Selection;
import dev.kcde.experiments.harness.Target;
import dev.kcde.experiments.support.Numbers;
import dev.kcde.experiments.support.ResultFile;
import dev.kcde.internal.fixed.train.BandwidthSearch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Measures how time and memory grow with the table. */
public final class Scale {
    /** The smallest size. */
    public static final int LEAST_ROWS = 1_000;

    /** The largest size that has a target. */
    public static final int MOST_ROWS = 10_000_000;

    static final List<String> METHODS = List.of(Methods.AUTO, Methods.ADAPTIVE, Methods.FIXED);

    private static final String SIZES = "sizes";
    private static final String GROWTH = "growth";
    private static final String APPROXIMATIONS = "approximations";
    private static final int GROWTH_ROWS = 2_000;
    private static final int MOST_FIXED_ROWS = 100_000;
    private static final int SAMPLED_ROWS = 2 * BandwidthSearch.ALL_QUERIES_UP_TO;
    private static final int GRID_ROWS = 1_000;
    private static final int GROWTH_FROM = 100_000;
    private static final double MOST_GROWTH = 15;

    private Scale() {}

    /**
     * What to run. An empty list stands for all.
     *
     * @param kcde the command that starts kcde
     * @param methods those whose sizes are measured
     * @param mostRows a limit on the training rows
     */
    public record Plan(List<String> kcde, List<String> parts, List<String> methods, int mostRows) {
        public Plan {
            parts = Selection.among(List.of(SIZES, GROWTH, APPROXIMATIONS), parts, "part");
            methods = Selection.among(METHODS, methods, "method");
            if (mostRows < LEAST_ROWS) {
                throw new InvalidInputException(
                        "the largest size must be at least " + LEAST_ROWS + " rows, not " + mostRows);
            }
        }
    }

    /** Measures, and merges the results into the run's folder. */
    public static void measure(Bench bench, Plan plan) throws IOException {
        Ledger<Size> sizes = Ledger.open(bench, Size.FILE, Size.class, Size.KEY);
        if (plan.parts().contains(SIZES)) {
            measureSizes(bench, plan, sizes);
        }
        if (plan.parts().contains(GROWTH)) {
            int baseRows = Math.min(GROWTH_ROWS, plan.mostRows() / Growth.FACTOR);
            Ledger.open(bench, Growth.FILE, Growth.class, Growth.KEY)
                    .putAll(new GrowthRun(bench, plan.kcde(), baseRows).measure());
        }
        if (plan.parts().contains(APPROXIMATIONS)) {
            measureShortcuts(bench, plan.mostRows());
        }
    }

    /** Writes the report and the chart from what a folder holds. */
    public static List<Target> report(Path folder) throws IOException {
        List<Size> sizes = ResultFile.read(folder.resolve(Size.FILE), Size.class);
        List<Growth> growth = Ledger.stored(folder.resolve(Growth.FILE), Growth.class);
        List<Target> targets = new ArrayList<>(targets(sizes));
        targets.addAll(Growth.targets(growth));
        ScaleReport.write(folder, sizes, growth, Ledger.stored(folder.resolve(Shortcut.FILE), Shortcut.class), targets);
        return targets;
    }

    private static void measureSizes(Bench bench, Plan plan, Ledger<Size> sizes) throws IOException {
        for (String method : plan.methods()) {
            int most = method.equals(Methods.FIXED) ? Math.min(plan.mostRows(), MOST_FIXED_ROWS) : plan.mostRows();
            for (long rows = LEAST_ROWS; rows <= most; rows *= 10) {
                bench.progress().report(method + ", " + Numbers.count(rows) + " rows", Double.NaN);
                sizes.put(Size.measure(method, (int) rows, bench.seed(), bench.threads()));
            }
        }
    }

    private static void measureShortcuts(Bench bench, int mostRows) throws IOException {
        Ledger<Shortcut> shortcuts = Ledger.open(bench, Shortcut.FILE, Shortcut.class, Shortcut.KEY);
        bench.progress().report("approximations against the exact criterion", Double.NaN);
        if (mostRows >= SAMPLED_ROWS) {
            shortcuts.put(Shortcut.measure(
                    Criterion.LIKELIHOOD, Kernel.GAUSSIAN, SAMPLED_ROWS, bench.seed(), bench.threads()));
        }
        for (Kernel kernel : Kernel.values()) {
            shortcuts.put(Shortcut.measure(Criterion.ISE, kernel, GRID_ROWS, bench.seed(), bench.threads()));
        }
    }

    static List<Target> targets(List<Size> sizes) {
        List<Target> targets = new ArrayList<>();
        for (int rows = GROWTH_FROM; rows < MOST_ROWS; rows *= 10) {
            String goal = "From " + Numbers.count(rows) + " rows to ten times as many, the default fit takes at most "
                    + Numbers.times(MOST_GROWTH) + " the time";
            Optional<Size> small = find(sizes, rows);
            Optional<Size> large = find(sizes, 10 * rows);
            if (small.isPresent() && large.isPresent()) {
                double growth = large.get().fitSeconds() / small.get().fitSeconds();
                targets.add(Target.judged(goal, Numbers.times(growth), growth <= MOST_GROWTH));
            } else {
                targets.add(Target.open(goal, "not run"));
            }
        }
        String goal = Numbers.count(MOST_ROWS) + " × " + Probe.COLUMNS + " fits in a heap of 4 GB";
        targets.add(find(sizes, MOST_ROWS)
                .map(size -> size.failure().isEmpty()
                        ? Target.judged(goal, "done in " + Numbers.seconds(size.fitSeconds()), true)
                        : Target.judged(goal, size.failure(), false))
                .orElse(Target.open(goal, "not run")));
        return targets;
    }

    private static Optional<Size> find(List<Size> sizes, int rows) {
        return sizes.stream()
                .filter(size -> size.method().equals(Methods.AUTO) && size.rows() == rows)
                .findFirst();
    }
}
