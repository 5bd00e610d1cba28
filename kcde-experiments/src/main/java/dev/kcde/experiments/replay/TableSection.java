package dev.kcde.experiments.replay;

import dev.kcde.experiments.support.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** The report's Tables 1 and 2, in the paper's layout, with each reading under the printed values. */
record TableSection(Study study, Document page) {
    /** Widths are compared only where the coverages differ by less than this, as in the paper. */
    private static final double LIKE_COVERAGE = 0.02;

    private static final String LAYOUT = "Each cell is likelihood / reference rule, the better in bold. Intervals are"
            + " the narrowest at 95%. The width is the half-width over |y|, so rows near 0 rule it; it is not compared"
            + " where the coverages are far apart.";

    void add() {
        List<TableLine> table1 = TableLine.of(study, Results::table1);
        List<TableLine> table2 = TableLine.of(study, Results::table2);
        if (!table1.isEmpty()) {
            page.text(
                            "## Table 1: synthetic data",
                            LAYOUT + " The paper's generators have no parameters, so compare"
                                    + " the order within a cell before its values.")
                    .table("table1", table(table1, true));
        }
        if (!table2.isEmpty()) {
            page.text("## Table 2: quasar redshifts", table1.isEmpty() ? LAYOUT : "The cells are as in Table 1.")
                    .table("table2", table(table2, false));
        }
        List<TableLine> both = new ArrayList<>(table1);
        both.addAll(table2);
        if (!both.isEmpty()) {
            page.figure(
                    "tables", "The tables' values in the paper and under each reading", TableFigure.draw(study, both));
        }
    }

    private static ReportTable table(List<TableLine> lines, boolean withIse) {
        List<String> header = new ArrayList<>(List.of("Data set / size", "Source"));
        if (withIse) {
            header.add("ISE");
        }
        header.addAll(List.of("MSE expectation", "Interval coverage", "Interval width"));
        ReportTable table = new ReportTable(header);
        String previous = "";
        for (TableLine line : lines) {
            String sample = line.likelihood().dataset() + " / "
                    + Numbers.count(line.likelihood().n());
            List<String> cells = new ArrayList<>(List.of(sample.equals(previous) ? "" : sample, line.source()));
            previous = sample;
            if (withIse) {
                cells.add(pair(line, Paper.Metrics::ise, value -> value));
            }
            boolean alike = Math.abs(line.likelihood().coverage() - line.rule().coverage()) < LIKE_COVERAGE;
            cells.add(pair(line, Paper.Metrics::mse, value -> value));
            cells.add(pair(line, Paper.Metrics::coverage, value -> Math.abs(value - HeldOut.LEVEL)));
            cells.add(pair(line, Paper.Metrics::relativeHalfWidth, value -> alike ? value : Double.NaN));
            table.row(cells);
        }
        return table;
    }

    private static String pair(TableLine line, ToDoubleFunction<Paper.Metrics> metric, DoubleUnaryOperator loss) {
        double ours = metric.applyAsDouble(line.likelihood());
        double rule = metric.applyAsDouble(line.rule());
        double lead = loss.applyAsDouble(rule) - loss.applyAsDouble(ours);
        return number(ours, lead > 0) + " / " + number(rule, lead < 0);
    }

    private static String number(double value, boolean better) {
        String text = Numbers.significant(value, 3);
        return better ? ReportTable.bold(text) : text;
    }
}
