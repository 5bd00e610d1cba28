package dev.kcde.cli;

import dev.kcde.Column;
import dev.kcde.Estimate;
import dev.kcde.FitSummary;
import dev.kcde.Method;
import dev.kcde.Model;
import dev.kcde.Warning;
import dev.kcde.datasets.table.LoadedSample;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;

/** What {@code fit}, {@code info} and {@code score} say of a model and of the rows read, in words and in JSON. */
final class Summaries {
    private static final int DIGITS = 4;

    private Summaries() {}

    static List<String> names(List<Column> columns) {
        return columns.stream().map(Column::name).toList();
    }

    /** Returns a constant's name as the command line spells it. */
    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Adds the value under its name, and its standard error under the name with {@code _se}. */
    static void put(Json json, String name, Estimate estimate) {
        json.put(name, estimate.value()).put(name + "_se", estimate.standardError());
    }

    static String withError(Estimate estimate) {
        String value = Text.rounded(estimate.value(), DIGITS);
        return Double.isFinite(estimate.standardError())
                ? value + " +/- " + Text.rounded(estimate.standardError(), 2)
                : value;
    }

    /** Returns, for example, "7 rows dropped for a missing value: 5 in age, 2 in height". */
    static String dropped(LoadedSample loaded) {
        List<String> reasons = new ArrayList<>();
        loaded.missingByColumn().forEach((column, rows) -> reasons.add(rows + " in " + column));
        return Text.count(loaded.droppedRows(), "row") + " dropped for a missing value: " + String.join(", ", reasons);
    }

    static Json json(Model model) {
        FitSummary summary = model.summary();
        Json json = new Json()
                .put("method", word(model.method()))
                .put("kernel", word(model.kernel()))
                .put("y", model.yName())
                .put("x", names(model.columns()))
                .put("rows", summary.rows())
                .put("mean_y", summary.meanY())
                .put("bandwidth_y", summary.bandwidthY())
                .put("bandwidth_x", summary.bandwidthX())
                .put("importance", summary.importance());
        put(json, "loo_log_likelihood", summary.leaveOneOut());
        json.put("loo_rows", summary.leaveOneOut().count());
        summary.objective().ifPresent(objective -> json.put("objective", objective));
        List<Json> warnings = new ArrayList<>();
        for (Warning warning : summary.warnings()) {
            warnings.add(new Json().put("kind", word(warning.kind())).put("message", warning.message()));
        }
        return json.put("warnings", warnings);
    }

    /** Prints each column's bandwidth and importance, then the leave-one-out score. */
    static void print(Model model, PrintWriter out) {
        FitSummary summary = model.summary();
        TextTable table = new TextTable()
                .row(
                        "column",
                        model.method() == Method.ADAPTIVE ? "typical bandwidth" : "bandwidth",
                        "importance (nats lost when shuffled)")
                .row(model.yName(), Text.rounded(summary.bandwidthY(), DIGITS), "the response");
        for (Column column : model.columns()) {
            double bandwidth = Objects.requireNonNull(summary.bandwidthX().get(column.name()));
            double importance = Objects.requireNonNull(summary.importance().get(column.name()));
            table.row(
                    column.toString(),
                    (column.isCategorical() ? "lambda " : "") + Text.rounded(bandwidth, DIGITS),
                    Text.rounded(Math.rint(importance * 1000) / 1000, DIGITS));
        }
        out.println();
        table.printTo(out);
        out.println();
        Estimate score = summary.leaveOneOut();
        out.println("Leave-one-out log-likelihood: " + withError(score) + " a row"
                + (score.count() < summary.rows() ? ", on a sample of " + Text.count(score.count(), "row") : ""));
        if (model.method() == Method.FIXED) {
            out.println("To skip the search next time: --bandwidth-y " + Text.exact(summary.bandwidthY())
                    + " --bandwidth-x "
                    + summary.bandwidthX().values().stream().map(Text::exact).collect(Collectors.joining(",")));
        }
    }
}
