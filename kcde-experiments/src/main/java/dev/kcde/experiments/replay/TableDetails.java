package dev.kcde.experiments.replay;

import dev.kcde.experiments.support.MarkdownTable;
import dev.kcde.experiments.support.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What lies behind Tables 1 and 2: every method, with standard errors. */
record TableDetails(Study study, Document page) {
    private static final List<String> OURS = List.of(Names.LIKELIHOOD_OPTIMUM, Names.ADAPTIVE);

    void add() {
        Results strict = study.strict();
        if (strict.table1().rows().isEmpty() && strict.table2().rows().isEmpty()) {
            return;
        }
        page.text(
                "## The tables in detail",
                "Means over held-out rows, ± one standard error. One row of density 0 makes the log-likelihood −∞; their"
                        + " share is in brackets. h1 and h2 are mean bandwidths in standard deviations, and † marks a"
                        + " search beyond the range of its draws. The paper does not give its rule's constant:"
                        + " `rule-gaussian` gives coverage like the paper's, and `rule-epanechnikov` is the stronger"
                        + " baseline. **Rows marked “ours” are no part of the paper:** `likelihood-optimum` is the same"
                        + " criterion at its exact optimum, which shows what the random search costs, and `adaptive` is"
                        + " KCDE's quick estimator. A row that a reading shares with `strict` is not repeated.");
        addByDataset(Results::table1);
        addByDataset(Results::table2);
        if (!strict.criteria().rows().isEmpty()) {
            page.text(
                            "### Likelihood against ISE as the criterion",
                            "The paper reports that the two do about as well, without numbers. Here the `fixed` estimator,"
                                    + " with a Gaussian kernel and a bandwidth for each column, is fitted by each.")
                    .table("criteria", criteria());
        }
    }

    private record Line(Reading reading, TableRow row) {}

    private List<Line> lines(Function<Results, Table> part) {
        List<Line> lines = new ArrayList<>();
        List<TableRow> strict = part.apply(study.strict()).rows();
        for (Results results : study.readings()) {
            part.apply(results).rows().stream()
                    .filter(row -> results.reading().equals(Reading.STRICT) || !strict.contains(row))
                    .forEach(row -> lines.add(new Line(results.reading(), row)));
        }
        return lines;
    }

    private void addByDataset(Function<Results, Table> part) {
        List<Line> lines = lines(part);
        for (String sample : lines.stream().map(TableDetails::sample).distinct().toList()) {
            ReportTable table = new ReportTable(
                    "Reading",
                    "Method",
                    "ISE",
                    "MSE",
                    "Coverage",
                    "Relative half-width",
                    "Half-width",
                    "Log-likelihood",
                    "No neighbour",
                    "h1, h2");
            lines.stream().filter(line -> sample(line).equals(sample)).forEach(line -> table.row(cells(line)));
            page.text("### " + MarkdownTable.escape(sample) + " rows").table("tables-in-detail", table);
        }
    }

    private static String sample(Line line) {
        return Words.place(line.row().dataset(), line.row().n());
    }

    private static List<String> cells(Line line) {
        TableRow row = line.row();
        String zeros =
                row.zeroDensityShare() > 0 ? " (" + Numbers.significant(100 * row.zeroDensityShare(), 2) + "%)" : "";
        return List.of(
                line.reading().label(),
                row.method() + (OURS.contains(row.method()) ? " (ours)" : "") + (row.widened() ? " †" : ""),
                Numbers.withError(row.ise(), row.iseSe()),
                Numbers.withError(row.mse(), row.mseSe()),
                Numbers.withError(row.coverage(), row.coverageSe()),
                Numbers.withError(row.relativeHalfWidth(), row.relativeHalfWidthSe()),
                Numbers.withError(row.halfWidth(), row.halfWidthSe()),
                Numbers.withError(row.logLikelihood(), row.logLikelihoodSe()) + zeros,
                Numbers.percent(row.noNeighbourShare()),
                Double.isNaN(row.h1())
                        ? ""
                        : Numbers.significant(row.h1(), 2) + ", " + Numbers.significant(row.h2(), 2));
    }

    private ReportTable criteria() {
        ReportTable table = new ReportTable("Reading", "Sample", "Method", "ISE", "MSE", "Coverage", "Log-likelihood");
        for (Line line : lines(Results::criteria)) {
            TableRow row = line.row();
            table.row(
                    line.reading().label(),
                    sample(line),
                    row.method(),
                    Numbers.withError(row.ise(), row.iseSe()),
                    Numbers.withError(row.mse(), row.mseSe()),
                    Numbers.withError(row.coverage(), row.coverageSe()),
                    Numbers.withError(row.logLikelihood(), row.logLikelihoodSe()));
        }
        return table;
    }
}
