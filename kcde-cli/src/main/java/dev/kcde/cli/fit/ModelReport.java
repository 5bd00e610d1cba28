package dev.kcde.cli.fit;

import dev.kcde.AnyModel;
import dev.kcde.Column;
import dev.kcde.Estimate;
import dev.kcde.FitSummary;
import dev.kcde.JointModel;
import dev.kcde.Method;
import dev.kcde.Model;
import dev.kcde.cli.format.Json;
import dev.kcde.cli.format.Summaries;
import dev.kcde.cli.format.Text;
import dev.kcde.cli.format.TextTable;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** What {@code fit} and {@code info} say of a model, in words and in JSON. */
final class ModelReport {
    private static final int DIGITS = 4;
    private static final String IMPORTANCE = "importance (nats lost when shuffled)";

    /** A wide table's other columns are in the JSON. */
    private static final int MOST_COLUMNS_RANKED = 20;

    private ModelReport() {}

    static Json of(AnyModel model) {
        return model instanceof JointModel joint ? JointReport.json(joint) : json((Model) model);
    }

    static Json json(Model model) {
        FitSummary summary = model.summary();
        Json json = new Json()
                .put("method", Summaries.word(model.method()))
                .put("kernel", Summaries.word(model.kernel()))
                .put("y", model.yName())
                .put("y_type", Summaries.word(model.yType()))
                .put("y_levels", model.response().levels())
                .put("x", Summaries.names(model.columns()))
                .put("group", model.settings().get("group"))
                .put("time", model.settings().get("time"))
                .put("rows", summary.rows())
                .put("mean_y", summary.meanY())
                .put("bandwidth_y", summary.bandwidthY())
                .put("bandwidth_x", summary.bandwidthX())
                .put("importance", summary.importance());
        Summaries.put(json, "loo_log_likelihood", summary.leaveOneOut());
        json.put("loo_rows", summary.leaveOneOut().count());
        summary.objective().ifPresent(objective -> json.put("objective", objective));
        return json.put("findings", summary.findings()).put("warnings", Summaries.json(summary.warnings()));
    }

    static void print(AnyModel any, PrintWriter out) {
        if (any instanceof JointModel joint) {
            JointReport.print(joint, out);
            return;
        }
        Model model = (Model) any;
        printFit(model, out);
        if (model.method() == Method.FIXED) {
            printBandwidthFlags(List.of(model), out);
        }
    }

    /** Prints what the fit found, how much each column matters, and the score on rows left out. */
    static void printFit(Model model, PrintWriter out) {
        FitSummary summary = model.summary();
        if (!summary.findings().isEmpty()) {
            out.println();
            summary.findings().forEach(finding -> out.println("- " + Text.oneLine(finding)));
        }
        out.println();
        (model.method() == Method.AUTO ? ranking(model) : bandwidths(model)).printTo(out);
        out.println();
        Estimate score = summary.leaveOneOut();
        out.println(scoreName(model) + ": " + Summaries.withError(score) + " a row"
                + (score.count() < summary.rows() ? ", on a sample of " + Text.count(score.count(), "row") : ""));
    }

    static void printBandwidthFlags(List<Model> chain, PrintWriter out) {
        out.println("To skip the search next time: --bandwidth-y "
                + chain.stream()
                        .map(link -> Text.exact(link.summary().bandwidthY()))
                        .collect(Collectors.joining(",")) + " --bandwidth-x "
                + chain.get(0).summary().bandwidthX().values().stream()
                        .map(Text::exact)
                        .collect(Collectors.joining(",")));
    }

    private static String scoreName(Model model) {
        if (model.settings().containsKey("group")) {
            return "Log-likelihood of groups left out";
        }
        if (model.settings().containsKey("time")) {
            return "Log-likelihood of blocks of time left out";
        }
        return model.method() == Method.AUTO ? "Log-likelihood of rows left out" : "Leave-one-out log-likelihood";
    }

    private static TextTable ranking(Model model) {
        List<Column> columns = new ArrayList<>(model.columns());
        columns.sort(Comparator.comparingDouble(column -> -importance(model, column)));
        TextTable table = new TextTable().row("column", IMPORTANCE);
        int shown = columns.size() > MOST_COLUMNS_RANKED + 1 ? MOST_COLUMNS_RANKED : columns.size();
        for (Column column : columns.subList(0, shown)) {
            table.row(described(column), nats(importance(model, column)));
        }
        if (shown < columns.size()) {
            table.row(
                    Text.count(columns.size() - shown, "more column"),
                    "at most " + nats(importance(model, columns.get(shown))));
        }
        return table;
    }

    private static TextTable bandwidths(Model model) {
        FitSummary summary = model.summary();
        TextTable table = new TextTable()
                .row("column", model.method() == Method.ADAPTIVE ? "typical bandwidth" : "bandwidth", IMPORTANCE)
                .row(
                        model.yName(),
                        (model.response().isCategorical() ? "lambda " : "")
                                + Text.rounded(summary.bandwidthY(), DIGITS),
                        "the response");
        for (Column column : model.columns()) {
            double bandwidth = Objects.requireNonNull(summary.bandwidthX().get(column.name()));
            table.row(
                    described(column),
                    (column.isCategorical() && (!column.isOrdered() || model.method() == Method.FIXED) ? "lambda " : "")
                            + Text.rounded(bandwidth, DIGITS)
                            + (column.isDate() ? " s" : ""),
                    nats(importance(model, column)));
        }
        return table;
    }

    private static String described(Column column) {
        List<String> traits = new ArrayList<>();
        if (column.isCategorical()) {
            traits.add(Text.count(column.levels().size(), column.isOrdered() ? "ordered level" : "level"));
        }
        if (column.isDate()) {
            traits.add("a date");
        }
        if (column.period() > 0) {
            traits.add("period " + Text.rounded(column.period(), 6));
        }
        if (column.hasGaps()) {
            traits.add("with gaps");
        }
        return column.name() + (traits.isEmpty() ? "" : " (" + String.join(", ", traits) + ")");
    }

    private static double importance(Model model, Column column) {
        return Objects.requireNonNull(model.summary().importance().get(column.name()));
    }

    private static String nats(double importance) {
        return Text.rounded(Math.rint(importance * 1000) / 1000, DIGITS);
    }
}
