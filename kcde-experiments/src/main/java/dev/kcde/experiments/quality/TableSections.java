package dev.kcde.experiments.quality;

import dev.kcde.charts.internal.Axis;
import dev.kcde.charts.internal.Figure;
import dev.kcde.charts.internal.Panel;
import dev.kcde.charts.internal.Series;
import dev.kcde.charts.internal.Style;
import dev.kcde.experiments.harness.Methods;
import dev.kcde.experiments.harness.Page;
import dev.kcde.experiments.support.MarkdownTable;
import dev.kcde.experiments.support.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** What the report says of the real tables. */
record TableSections(ScoreBoard board, List<RealTable> tables) {
    static final String TITLE = "Real tables of each kind";

    private static final List<String> FOREST = List.of(QuantilePeer.FOREST);
    private static final String INTERVALS =
            "kcde's interval is the narrowest that holds 95%; a peer's runs from its 2.5% to its 97.5% quantile.";

    void addTo(Page page) {
        page.section(
                        "Real tables: CRPS",
                        "Pooled over the test rows of all splits, as a multiple of the quantile forest's. The last"
                                + " column is `auto` over the best of the three boosted peers. These tables were looked"
                                + " at while `auto` was designed.",
                        crps())
                .section("Real tables: coverage", INTERVALS, coverage())
                .section("Real tables: data", "How each is split, its flag, and whom to credit.", data());
    }

    Figure chart() {
        Panel crps = panel("CRPS", Axis.log("multiple of the quantile forest's (left is better)"), 1);
        Panel coverage = panel("95% intervals", Axis.linear("coverage, %"), 95);
        for (String method : methods()) {
            crps.add(dots(method, table -> board.crpsRatio(table, method, FOREST)));
            coverage.add(dots(method, table -> 100 * board.pooled(table, method, Score::coverage)));
        }
        return Figure.grid(2, List.of(crps, coverage))
                .panelSize(540, 100 + 28 * tables.size())
                .title(TITLE)
                .note("Pooled over the test rows of all splits. " + INTERVALS);
    }

    private List<String> methods() {
        return Stream.concat(Stream.of(Methods.AUTO, Contenders.TOLD, Methods.ADAPTIVE), QuantilePeer.NAMES.stream())
                .filter(method -> tables.stream()
                        .anyMatch(table -> !board.of(table, method).isEmpty()))
                .toList();
    }

    private MarkdownTable crps() {
        List<String> columns = new ArrayList<>(methods());
        columns.add("auto over boosted");
        return byMethod(
                columns,
                (table, method) -> Numbers.decimals(
                        Contenders.NAMES.contains(method)
                                ? board.crpsRatio(table, method, FOREST)
                                : board.crpsRatio(table, Methods.AUTO, QuantilePeer.BOOSTED),
                        3));
    }

    private MarkdownTable coverage() {
        return byMethod(methods(), (table, method) -> Numbers.percent(board.pooled(table, method, Score::coverage)));
    }

    private MarkdownTable byMethod(List<String> columns, BiFunction<RealTable, String, String> cell) {
        MarkdownTable text = new MarkdownTable(
                Stream.concat(Stream.of("Table", "Kind"), columns.stream()).toList());
        for (RealTable table : tables) {
            text.row(Stream.concat(
                            Stream.of(table.name(), table.kind()),
                            columns.stream().map(column -> cell.apply(table, column)))
                    .toList());
        }
        return text;
    }

    private MarkdownTable data() {
        MarkdownTable text = new MarkdownTable("Table", "y", "Splits", "Tested on", "Flag", "Credit");
        for (RealTable table : tables) {
            text.row(
                    table.name(),
                    table.y(),
                    Numbers.count(table.splits()),
                    table.heldOut(),
                    table.flag(),
                    table.credit());
        }
        return text;
    }

    private Panel panel(String title, Axis axis, double reference) {
        List<String> names = tables.stream()
                .map(table -> table.name() + " (" + table.kind() + ")")
                .toList();
        return new Panel(title, axis, Axis.categories("", names))
                .add(Series.line("", new double[] {reference, reference}, new double[] {-0.5, tables.size() - 0.5})
                        .colour(Style.FAINT)
                        .dashed());
    }

    private Series dots(String method, ToDoubleFunction<RealTable> figure) {
        return Series.dots(method, tables.stream().mapToDouble(figure).toArray(), Series.positions(tables.size()));
    }
}
