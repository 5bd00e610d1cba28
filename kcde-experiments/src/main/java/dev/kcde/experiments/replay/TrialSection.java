package dev.kcde.experiments.replay;

import dev.kcde.experiments.support.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The report's Figure 2: the chart, and under it the paper's tables with each reading beside the printed values. */
record TrialSection(Study study, Document page) {
    void add() {
        Trials strict = study.strict().trials();
        if (strict.rows().isEmpty()) {
            return;
        }
        page.text("## Figure 2")
                .figure(
                        "figure2",
                        "Time, speedup and error against the number of rows",
                        new TrialFigure(study).paperDraws())
                .text("A time is one whole selection: the total over a fold's finite draws, as a mean over folds. Each"
                        + " fold trains on nine tenths of n. A speedup is in time, over `naive`; \\* marks one that"
                        + " rests on an extrapolated time. An error is the mean absolute deviation from the exact L."
                        + " The paper's text gives three probabilistic speedups, and deterministic ones from 1.25 to"
                        + " 667 without saying where. The readings share the deterministic engine. From the scatter of `naive`'s"
                        + " time for a pair of rows, the machine alone moves a speedup by about "
                        + Numbers.decimals(100 * strict.timingNoise(), 0) + "%.");
        strict.datasets().forEach(dataset -> page.table("figure2", table(dataset)));
    }

    private ReportTable table(String dataset) {
        Trials strict = study.strict().trials();
        List<TrialRow> sizes = strict.of(dataset, Names.EXACT, Names.PAPER_DRAWS);
        boolean inPaper = strict.paperDatasets().contains(dataset);
        ReportTable table = new ReportTable(
                line(List.of(dataset, "Engine", "Source"), sizes, size -> "n = " + Numbers.count(size.n())));
        if (inPaper) {
            table.row(line(
                    List.of("speedup", Names.DETERMINISTIC, "here"),
                    sizes,
                    cell(strict, Names.DETERMINISTIC, Words::speedup)));
            table.row(line(
                    List.of("", Names.PROBABILISTIC, Words.PAPER),
                    sizes,
                    size -> Numbers.times(Paper.speedup(dataset, size.n()))));
            addReadings(table, sizes, Words::speedup);
        }
        table.row(line(
                List.of(inPaper ? "" : "speedup", Names.EXACT, "ours"),
                sizes,
                cell(strict, Names.EXACT, Words::speedup)));
        table.row(line(List.of("", Names.RACING, "ours"), sizes, cell(strict, Names.RACING, Words::speedup)));
        if (inPaper) {
            BiFunction<Trials, TrialRow, String> error = (trials, row) -> Words.error(row.error());
            table.row(
                    line(List.of("error", Names.DETERMINISTIC, Words.PAPER), sizes, printedError(Names.DETERMINISTIC)));
            table.row(line(List.of("", "", "here"), sizes, cell(strict, Names.DETERMINISTIC, error)));
            table.row(line(List.of("", Names.PROBABILISTIC, Words.PAPER), sizes, printedError(Names.PROBABILISTIC)));
            addReadings(table, sizes, error);
        }
        return table;
    }

    private void addReadings(ReportTable table, List<TrialRow> sizes, BiFunction<Trials, TrialRow, String> text) {
        for (Results results : study.readings()) {
            table.row(line(
                    List.of("", "", results.reading().label()),
                    sizes,
                    cell(results.trials(), Names.PROBABILISTIC, text)));
        }
    }

    private static Function<TrialRow, String> printedError(String engine) {
        return size -> Words.error(Paper.error(size.dataset(), size.n(), engine));
    }

    private static Function<TrialRow, String> cell(
            Trials trials, String engine, BiFunction<Trials, TrialRow, String> text) {
        return size -> trials.find(size.dataset(), size.n(), engine, Names.PAPER_DRAWS)
                .map(row -> text.apply(trials, row))
                .orElse("–");
    }

    private static List<String> line(List<String> first, List<TrialRow> sizes, Function<TrialRow, String> cell) {
        List<String> cells = new ArrayList<>(first);
        sizes.stream().map(cell).forEach(cells::add);
        return cells;
    }
}
