package dev.kcde.experiments.replay;

import dev.kcde.experiments.support.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What lies behind Figure 2: the times themselves, the draws near the optimum, and the sweep of m, B and z. */
record TrialDetails(Study study, Document page) {
    void add() {
        if (study.strict().trials().rows().isEmpty()) {
            return;
        }
        page.text(
                        "## The time trials in detail",
                        "### Time, on the paper's draws",
                        "\\* marks a time scaled up from fewer draws, or by n² from a smaller size. † marks draws of h2"
                                + " beyond the paper's 10 standard deviations, which an outlier made necessary.")
                .table("times", times(Names.PAPER_DRAWS))
                .text(
                        "### Near the optimum",
                        "Each bandwidth is within a factor of " + TrialFold.NEAR + " of the exact optimum's, where a"
                                + " choice is decided. The paper has no such trial. All these draws are finite, and an engine"
                                + " stops as soon as it takes one for divergent, which flatters its speedup. "
                                + calledDivergent())
                .figure("figure2-near", "Speedup and error near the optimum", new TrialFigure(study).nearOptimum())
                .table("times", times(Names.NEAR_OPTIMUM))
                .text(
                        "### Sensitivity to m, B and z",
                        "The probabilistic engine on the paper's draws: error and time as ratios to the paper's setting,"
                                + " which is in each first row.")
                .table("sensitivity", sweep());
    }

    private String calledDivergent() {
        List<String> counts = new ArrayList<>();
        for (Results results : study.readings()) {
            Trials trials = results.trials();
            List<TrialRow> rows = trials.of(Names.PROBABILISTIC, Names.NEAR_OPTIMUM);
            counts.add(Numbers.count(rows.stream()
                            .mapToInt(row -> trials.spread(row).finiteCalledDivergent())
                            .sum()) + " of "
                    + Numbers.count(rows.stream().mapToInt(TrialRow::timedDraws).sum()) + " under "
                    + results.reading().label());
        }
        return "The probabilistic engine did so on " + Words.list(counts) + ".";
    }

    private ReportTable times(String draws) {
        Trials strict = study.strict().trials();
        List<String> ours = draws.equals(Names.PAPER_DRAWS) ? List.of(Names.EXACT, Names.RACING) : List.of(Names.EXACT);
        List<String> header =
                new ArrayList<>(List.of("Data set", "n", "Finite draws", Names.NAIVE, Names.DETERMINISTIC));
        study.readings()
                .forEach(results ->
                        header.add("probabilistic, " + results.reading().label()));
        header.addAll(ours);
        ReportTable table = new ReportTable(header);
        for (TrialRow naive : strict.of(Names.NAIVE, draws)) {
            List<String> cells = new ArrayList<>(List.of(
                    naive.dataset() + (naive.widened() ? " †" : ""),
                    Numbers.count(naive.n()),
                    Numbers.count(naive.finiteDraws())));
            Stream.of(Names.NAIVE, Names.DETERMINISTIC).forEach(engine -> cells.add(seconds(strict, naive, engine)));
            study.readings().forEach(results -> cells.add(seconds(results.trials(), naive, Names.PROBABILISTIC)));
            ours.forEach(engine -> cells.add(seconds(strict, naive, engine)));
            table.row(cells);
        }
        return table;
    }

    private static String seconds(Trials trials, TrialRow size, String engine) {
        return trials.find(size.dataset(), size.n(), engine, size.draws())
                .map(row -> Numbers.seconds(row.seconds()) + (row.extrapolated() ? "*" : ""))
                .orElse("–");
    }

    private ReportTable sweep() {
        List<SweepRow> settings = study.strict().trials().sweep();
        List<Results> readings = study.readings().stream()
                .filter(results -> results.trials().sweep().size() == settings.size())
                .toList();
        List<String> header = new ArrayList<>(List.of("Data set", "n", "m", "B", "z"));
        readings.forEach(
                results -> header.addAll(List.of("Error, " + results.reading().label(), "Time")));
        ReportTable table = new ReportTable(header);
        for (int i = 0; i < settings.size(); i++) {
            SweepRow row = settings.get(i);
            List<String> cells = new ArrayList<>(List.of(
                    row.dataset(),
                    Numbers.count(row.n()),
                    Numbers.count(row.m()),
                    Numbers.count(row.b()),
                    Numbers.decimals(row.z(), 1)));
            for (Results results : readings) {
                SweepRow own = results.trials().sweep().get(i);
                cells.addAll(List.of(Numbers.decimals(own.errorRatio(), 2), Numbers.decimals(own.timeRatio(), 2)));
            }
            table.row(cells);
        }
        return table;
    }
}
