package dev.kcde.experiments.scale;

import dev.kcde.Criterion;
import dev.kcde.InvalidInputException;
import dev.kcde.Kernel;
import dev.kcde.experiments.harness.Bench;
import dev.kcde.experiments.harness.Target;
import dev.kcde.experiments.support.Numbers;
import dev.kcde.experiments.support.ResultFile;
import dev.kcde.internal.fixed.BandwidthSearch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Fits and predicts at each power of ten. */
public final class Scale {
    /** The smallest size. */
    public static final int LEAST_ROWS = 1_000;

    /** The largest size that has a target. */
    public static final int MOST_ROWS = 10_000_000;

    static final String ADAPTIVE = "adaptive";
    static final String FIXED = "fixed";

    private static final int MOST_FIXED_ROWS = 100_000;
    private static final int SAMPLED_ROWS = 2 * BandwidthSearch.ALL_QUERIES_UP_TO;
    private static final int GRID_ROWS = 1_000;
    private static final int GROWTH_FROM = 100_000;
    private static final double MOST_GROWTH = 15;

    private Scale() {}

    /** Measures every size up to a limit, and stores the results. */
    public static void measure(Bench bench, int mostRows) throws IOException {
        if (mostRows < LEAST_ROWS) {
            throw new InvalidInputException(
                    "the largest size must be at least " + LEAST_ROWS + " rows, not " + mostRows);
        }
        bench.prepare();
        List<Size> sizes = new ArrayList<>();
        for (String method : List.of(ADAPTIVE, FIXED)) {
            int most = method.equals(FIXED) ? Math.min(mostRows, MOST_FIXED_ROWS) : mostRows;
            for (long rows = LEAST_ROWS; rows <= most; rows *= 10) {
                bench.progress().report(method + ", " + Numbers.count(rows) + " rows", Double.NaN);
                sizes.add(Size.measure(method, (int) rows, bench.seed(), bench.threads()));
            }
        }
        bench.progress().report("approximations against the exact criterion", Double.NaN);
        List<Shortcut> shortcuts = new ArrayList<>();
        if (mostRows >= SAMPLED_ROWS) {
            shortcuts.add(Shortcut.measure(
                    Criterion.LIKELIHOOD, Kernel.GAUSSIAN, SAMPLED_ROWS, bench.seed(), bench.threads()));
        }
        for (Kernel kernel : Kernel.values()) {
            shortcuts.add(Shortcut.measure(Criterion.ISE, kernel, GRID_ROWS, bench.seed(), bench.threads()));
        }
        bench.store(Size.FILE, Size.class, sizes);
        bench.store(Shortcut.FILE, Shortcut.class, shortcuts);
    }

    /** Writes the report and the chart from what a folder holds. */
    public static List<Target> report(Path folder) throws IOException {
        List<Size> sizes = ResultFile.read(folder.resolve(Size.FILE), Size.class);
        List<Target> targets = targets(sizes);
        ScaleReport.write(folder, sizes, ResultFile.read(folder.resolve(Shortcut.FILE), Shortcut.class), targets);
        return targets;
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
                .filter(size -> size.method().equals(ADAPTIVE) && size.rows() == rows)
                .findFirst();
    }
}
