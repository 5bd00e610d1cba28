package dev.kcde.charts;

import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.small;
import static j2html.TagCreator.span;
import static j2html.TagCreator.table;
import static j2html.TagCreator.tbody;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.th;
import static j2html.TagCreator.thead;
import static j2html.TagCreator.tr;

import j2html.tags.DomContent;
import java.util.List;
import java.util.Locale;

/** The tables of a validation report. */
final class ReportTables {
    private ReportTables() {}

    static DomContent scores(List<ScoreLine> lines) {
        return scrolling(table(
                thead(tr(
                        heading("Score"),
                        figureHeading("This model"),
                        figureHeading("Ignoring x"),
                        figureHeading("Change"))),
                tbody(each(lines, ReportTables::scoreRow))));
    }

    static DomContent columns(List<Validation.Importance> columns) {
        double most = Math.max(0.01, columns.get(0).mean());
        return scrolling(table(
                thead(tr(heading("Column"), th(), figureHeading("Nats lost"), figureHeading("Range over folds"))),
                tbody(each(columns, column -> columnRow(column, most)))));
    }

    private static DomContent scoreRow(ScoreLine line) {
        return tr(
                th(text(line.name()), small(line.meaning())).attr("scope", "row"),
                figure(line.value(), line.error()),
                figure(line.ignoringX(), ""),
                figure(line.change(), ""));
    }

    private static DomContent columnRow(Validation.Importance column, double most) {
        String width = String.format(Locale.ROOT, "width:%.1f%%", 100 * column.mean() / most);
        return tr(
                th(column.column()).attr("scope", "row"),
                td(div().withClass("bar").withStyle(width)).withClass("bars"),
                figure(String.format(Locale.ROOT, "%.3f", column.mean()), ""),
                figure(String.format(Locale.ROOT, "%.3f to %.3f", column.least(), column.most()), ""));
    }

    private static DomContent figure(String value, String error) {
        return (error.isEmpty() ? td(value) : td(text(value), span(" ± " + error))).withClass("figure");
    }

    private static DomContent heading(String text) {
        return th(text).attr("scope", "col");
    }

    private static DomContent figureHeading(String text) {
        return th(text).attr("scope", "col").withClass("figure");
    }

    private static DomContent scrolling(DomContent table) {
        return div(table).withClass("scrolling");
    }
}
