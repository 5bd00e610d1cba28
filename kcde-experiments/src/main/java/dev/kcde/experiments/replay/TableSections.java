package dev.kcde.experiments.replay;

import dev.kcde.experiments.support.MarkdownTable;
import dev.kcde.experiments.support.Numbers;
import java.util.ArrayList;
import java.util.List;

/** The report's sections on Tables 1 and 2. */
final class TableSections {
    private static final String READING = "Means over held-out rows, ± one standard error. Intervals are the narrowest"
            + " at 95%. The relative half-width is the paper's interval width: it divides by |y|, so rows near 0 rule"
            + " it. A row with no neighbour counts as not covered, and otherwise gets the marginal density. One row of"
            + " density 0 makes the log-likelihood −∞; their share is in brackets. h1 and h2 are mean bandwidths in"
            + " standard deviations, and † marks a search beyond the paper's range of h2. `likelihood` is the paper's"
            + " method, with the probabilistic engine. **Rows marked “ours” are no part of the paper:**"
            + " `likelihood-optimum` climbs the same criterion to its exact optimum, which shows what the random"
            + " search costs, and `adaptive` is KCDE's default estimator.";

    private static final List<String> OURS = List.of(Names.LIKELIHOOD_OPTIMUM, Names.ADAPTIVE);

    private TableSections() {}

    static List<String> blocks(Results results) {
        List<String> blocks = new ArrayList<>();
        if (!results.table1().isEmpty()) {
            blocks.addAll(List.of("## Table 1: synthetic data", READING));
            blocks.addAll(byDataset(results.table1()));
        }
        if (!results.criteria().isEmpty()) {
            blocks.addAll(List.of(
                    "### Likelihood against ISE as the criterion",
                    "The paper reports that the two do about as well, without numbers. Here the `fixed` estimator,"
                            + " with a Gaussian kernel and a bandwidth for each column, is fitted by each.",
                    criteria(results.criteria())));
        }
        if (!results.table2().isEmpty()) {
            blocks.add("## Table 2: quasar redshifts");
            blocks.add(results.table1().isEmpty() ? READING : "The columns are those of Table 1.");
            blocks.addAll(byDataset(results.table2()));
        }
        return blocks;
    }

    private static List<String> byDataset(List<TableRow> rows) {
        List<String> blocks = new ArrayList<>();
        for (String dataset : rows.stream().map(TableRow::dataset).distinct().toList()) {
            List<List<String>> lines = new ArrayList<>();
            Paper.TABLES.stream().filter(row -> row.dataset().equals(dataset)).forEach(row -> lines.add(cells(row)));
            rows.stream().filter(row -> row.dataset().equals(dataset)).forEach(row -> lines.add(cells(row)));
            List<String> header = List.of(
                    "Method",
                    "n",
                    "ISE",
                    "MSE",
                    "MSE / var y",
                    "Coverage",
                    "Relative half-width",
                    "Half-width",
                    "Log-likelihood",
                    "No neighbour",
                    "h1, h2");
            MarkdownTable table = new MarkdownTable(header);
            lines.forEach(table::row);
            blocks.addAll(List.of("### " + MarkdownTable.escape(dataset), table.toString()));
        }
        return blocks;
    }

    private static List<String> cells(Paper.Metrics row) {
        return List.of(
                "in the paper: " + row.method(),
                Numbers.count(row.n()),
                Numbers.significant(row.ise(), 3),
                Numbers.significant(row.mse(), 3),
                "",
                Numbers.decimals(row.coverage(), 3),
                Numbers.significant(row.relativeHalfWidth(), 3),
                "",
                "",
                "",
                "");
    }

    private static List<String> cells(TableRow row) {
        String zeros =
                row.zeroDensityShare() > 0 ? " (" + Numbers.significant(100 * row.zeroDensityShare(), 2) + "%)" : "";
        return List.of(
                row.method() + (OURS.contains(row.method()) ? " (ours)" : "") + (row.widened() ? " †" : ""),
                Numbers.count(row.n()),
                Numbers.withError(row.ise(), row.iseSe()),
                Numbers.withError(row.mse(), row.mseSe()),
                Numbers.decimals(row.mseOverVariance(), 3),
                Numbers.withError(row.coverage(), row.coverageSe()),
                Numbers.withError(row.relativeHalfWidth(), row.relativeHalfWidthSe()),
                Numbers.withError(row.halfWidth(), row.halfWidthSe()),
                Numbers.withError(row.logLikelihood(), row.logLikelihoodSe()) + zeros,
                Numbers.percent(row.noNeighbourShare()),
                Double.isNaN(row.h1())
                        ? ""
                        : Numbers.significant(row.h1(), 2) + ", " + Numbers.significant(row.h2(), 2));
    }

    private static String criteria(List<TableRow> rows) {
        MarkdownTable table = new MarkdownTable("Data set", "n", "Method", "ISE", "MSE", "Coverage", "Log-likelihood");
        for (TableRow row : rows) {
            table.row(
                    row.dataset(),
                    Numbers.count(row.n()),
                    row.method(),
                    Numbers.withError(row.ise(), row.iseSe()),
                    Numbers.withError(row.mse(), row.mseSe()),
                    Numbers.withError(row.coverage(), row.coverageSe()),
                    Numbers.withError(row.logLikelihood(), row.logLikelihoodSe()));
        }
        return table.toString();
    }
}
