package dev.kcde.experiments.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A line of Table 1 or 2 as the paper lays it out: likelihood and the rule on one sample.
 *
 * @param sample the data set and our size of it, which is the same for the paper's line and each reading's
 * @param source the paper, or a reading's label
 */
record TableLine(String sample, String source, Paper.Metrics likelihood, Paper.Metrics rule) {
    /** Returns, for each sample of a table, the paper's line and then each reading's. */
    static List<TableLine> of(Study study, Function<Results, Table> part) {
        List<TableLine> lines = new ArrayList<>();
        List<TableRow> samples = part.apply(study.strict()).of(Names.LIKELIHOOD);
        for (TableRow row : samples) {
            String sample = Words.place(row.dataset(), row.n());
            long smaller = samples.stream()
                    .filter(other -> other.dataset().equals(row.dataset()) && other.n() < row.n())
                    .count();
            List<Paper.Metrics> printed = Paper.pair(row.dataset(), (int) smaller);
            if (!printed.isEmpty()) {
                lines.add(new TableLine(sample, Words.PAPER, printed.get(0), printed.get(1)));
            }
            for (Results results : study.readings()) {
                Table table = part.apply(results);
                table.beside(row, Names.LIKELIHOOD)
                        .ifPresent(own -> table.beside(row, results.reading().rule())
                                .ifPresent(rule -> lines.add(new TableLine(
                                        sample, results.reading().label(), metrics(own), metrics(rule)))));
            }
        }
        return lines;
    }

    private static Paper.Metrics metrics(TableRow row) {
        return new Paper.Metrics(
                row.dataset(), row.n(), row.method(), row.ise(), row.mse(), row.coverage(), row.relativeHalfWidth());
    }
}
