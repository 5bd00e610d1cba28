package dev.kcde.experiments.replay;

import dev.kcde.experiments.support.MarkdownTable;
import dev.kcde.experiments.support.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The report's sections on Figure 2. */
final class TrialSections {
    private static final double ROUNDING = 1e-10;
    private static final double EXACT_NEAR_TARGET = 25;
    private static final double EXACT_PAPER_TARGET = 100;
    private static final double ROOT_TARGET = 100_000;

    private final Results results;

    TrialSections(Results results) {
        this.results = results;
    }

    /** Returns 0 for an error that comes only from adding in another order. */
    static double withoutRounding(double error) {
        return error < ROUNDING ? 0 : error;
    }

    static String error(double error) {
        return Numbers.significant(withoutRounding(error), 2);
    }

    List<String> blocks() {
        List<String> blocks = new ArrayList<>(List.of(
                "## Figure 2",
                "![Time and error against the number of rows](figure2.png)",
                "A time is one whole selection: the total over a fold's finite draws, as a mean over folds. Each fold"
                        + " trains on nine tenths of n. The paper's engines run on one thread with the same plain"
                        + " loops. `exact` is ours and runs tuned, so its speedup is not the algorithm's alone."
                        + " \\* marks a time scaled up from fewer draws. † marks draws of h2 beyond the paper's 10"
                        + " standard deviations, which an outlier made necessary.",
                "### Time, on the paper's draws",
                "The paper's text gives probabilistic speedups from 50 up to 6,100 on SDSS positions and 3,800,000"
                        + " on census, and deterministic ones from 1.25 to 667. A draw that is pruned at the root"
                        + " costs almost nothing, so a total is set by the draws that are not.",
                times(Names.PAPER_DRAWS),
                "### Time, near the optimum",
                "Each bandwidth is within a factor of " + TrialFold.NEAR + " of the exact optimum's. The paper has no"
                        + " such trial.",
                times(Names.NEAR_OPTIMUM),
                "### Error",
                "The mean absolute deviation from the exact L, over the finite draws that the engine was timed on."));
        results.trialDatasets().forEach(dataset -> blocks.add(errors(dataset)));
        blocks.addAll(List.of(
                "### What the approximations choose",
                "The shortfall is the best exact L among the draws tried, less the exact L of the engine's choice, as a"
                        + " mean over folds. Folds whose choice has an exact L of −∞ are counted apart.",
                choices(),
                divergence(),
                "### Sensitivity to m, B and z",
                "The probabilistic engine on the paper's draws. Ratios are to the paper's setting, in each first row.",
                sweep()));
        blocks.addAll(targets());
        return blocks;
    }

    private String times(String draws) {
        List<String> header = new ArrayList<>(List.of("Data set", "n", "Finite draws", Names.NAIVE));
        Names.ENGINES.stream().skip(1).forEach(engine -> header.addAll(List.of(engine, "speedup")));
        header.add("Pruned at the root, probabilistic");
        MarkdownTable table = new MarkdownTable(header);
        for (TrialRow naive : results.trials(Names.NAIVE, draws)) {
            List<String> cells = new ArrayList<>(List.of(
                    naive.dataset() + (naive.widened() ? " †" : ""),
                    Numbers.count(naive.n()),
                    Numbers.count(naive.finiteDraws()),
                    seconds(naive)));
            for (String engine : Names.ENGINES.subList(1, Names.ENGINES.size())) {
                cells.add(cell(naive, engine, draws, TrialSections::seconds));
                cells.add(cell(naive, engine, draws, row -> Numbers.times(row.speedup())));
            }
            cells.add(cell(
                    naive,
                    Names.PROBABILISTIC,
                    draws,
                    row -> Numbers.percent((double) row.rootPrunedDraws() / row.timedDraws())));
            table.row(cells);
        }
        return table.toString();
    }

    private static String seconds(TrialRow row) {
        return Numbers.seconds(row.seconds()) + (row.extrapolated() ? "*" : "");
    }

    private String errors(String dataset) {
        List<TrialRow> sizes = results.trials(dataset, Names.EXACT, Names.PAPER_DRAWS);
        MarkdownTable table = new MarkdownTable(line(dataset, sizes, size -> "n = " + Numbers.count(size.n())));
        Function<TrialRow, String> error = row -> error(row.error());
        for (String engine : Names.APPROXIMATE) {
            table.row(line(engine + ", in the paper", sizes, size -> error(Paper.error(dataset, size.n(), engine))));
            table.row(line(engine + ", here", sizes, size -> cell(size, engine, Names.PAPER_DRAWS, error)));
            table.row(line(
                    engine + ", here, near the optimum", sizes, size -> cell(size, engine, Names.NEAR_OPTIMUM, error)));
        }
        return table.toString();
    }

    private String choices() {
        MarkdownTable table = new MarkdownTable(
                "Data set",
                "n",
                "Engine",
                "Shortfall",
                "Folds choosing −∞",
                "Divergent draws called finite",
                "Shortfall near the optimum");
        for (String engine : Names.APPROXIMATE) {
            for (TrialRow row : results.trials(engine, Names.PAPER_DRAWS)) {
                table.row(
                        row.dataset(),
                        Numbers.count(row.n()),
                        engine,
                        error(row.shortfall()),
                        row.divergentChoices() + " / " + row.folds(),
                        row.divergentCalledFinite() + " / " + row.divergentDraws(),
                        cell(row, engine, Names.NEAR_OPTIMUM, near -> error(near.shortfall())));
            }
        }
        return table.toString();
    }

    private String divergence() {
        List<TrialRow> rows = results.trials(Names.PROBABILISTIC, Names.PAPER_DRAWS);
        int divergent = rows.stream().mapToInt(TrialRow::divergentDraws).sum();
        int missed = rows.stream().mapToInt(TrialRow::divergentCalledFinite).sum();
        return "In all, the probabilistic engine gave a finite L for " + Numbers.count(missed) + " of "
                + Numbers.count(divergent) + " draws whose exact L is −∞ ("
                + Numbers.percent((double) missed / divergent) + ").";
    }

    private String sweep() {
        MarkdownTable table = new MarkdownTable("Data set", "n", "m", "B", "z", "Error", "Error ratio", "Time ratio");
        for (TimeTrials.SweepRow row : results.sensitivity()) {
            table.row(
                    row.dataset(),
                    Numbers.count(row.n()),
                    Numbers.count(row.m()),
                    Numbers.count(row.b()),
                    Numbers.decimals(row.z(), 1),
                    error(row.error()),
                    Numbers.decimals(row.errorRatio(), 2),
                    Numbers.decimals(row.timeRatio(), 2));
        }
        return table.toString();
    }

    private List<String> targets() {
        MarkdownTable table = new MarkdownTable("Data set", "Engine", "Draws", "Target", "Measured", "Met");
        List<TrialRow> largest = results.figure2().stream()
                .filter(row -> row.n() == Paper.LARGEST_TRIAL)
                .toList();
        for (TrialRow row : largest) {
            boolean near = row.draws().equals(Names.NEAR_OPTIMUM);
            if (row.engine().equals(Names.EXACT)) {
                String draws = near ? "near the optimum" : "the paper's";
                table.row(target(row, draws, near ? EXACT_NEAR_TARGET : EXACT_PAPER_TARGET, row.speedup()));
            } else if (row.engine().equals(Names.PROBABILISTIC) && !near) {
                String draws = "the " + row.rootPrunedDraws() + " of " + row.timedDraws() + " pruned at the root";
                table.row(target(row, draws, ROOT_TARGET, row.rootPrunedSpeedup()));
            }
        }
        return largest.isEmpty()
                ? List.of()
                : List.of("### KCDE's own speed targets", "Speedups over `naive` at n = 10,000.", table.toString());
    }

    private static List<String> target(TrialRow row, String draws, double target, double measured) {
        String met = Double.isNaN(measured) ? "not measured" : measured >= target ? "yes" : "no";
        return List.of(row.dataset(), row.engine(), draws, Numbers.times(target), Numbers.times(measured), met);
    }

    /** Describes another engine's row on the same sample. */
    private String cell(TrialRow sample, String engine, String draws, Function<TrialRow, String> text) {
        return results.trial(sample.dataset(), sample.n(), engine, draws)
                .map(text)
                .orElse("");
    }

    private static List<String> line(String first, List<TrialRow> sizes, Function<TrialRow, String> cell) {
        return Stream.concat(Stream.of(first), sizes.stream().map(cell)).toList();
    }
}
