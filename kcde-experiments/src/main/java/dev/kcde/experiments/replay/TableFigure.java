package dev.kcde.experiments.replay;

import dev.kcde.charts.internal.Axis;
import dev.kcde.charts.internal.Figure;
import dev.kcde.charts.internal.Panel;
import dev.kcde.charts.internal.Series;
import dev.kcde.charts.internal.Style;
import java.awt.Color;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Tables 1 and 2 as a chart, with the paper's points among ours. */
record TableFigure(List<TableLine> lines, Map<String, Color> sources) {
    static Figure draw(Study study, List<TableLine> lines) {
        Map<String, Color> sources = new LinkedHashMap<>(Map.of(Words.PAPER, Color.BLACK));
        study.readings()
                .forEach(results -> sources.put(results.reading().label(), TrialFigure.colour(results.reading())));
        TableFigure figure = new TableFigure(lines, sources);
        Axis ratio = Axis.log("likelihood over the rule");
        Axis coverage = Axis.linear("share of held-out rows in the 95% interval");
        return Figure.grid(
                        2,
                        List.of(
                                figure.panel(
                                        "ISE",
                                        ratio,
                                        1,
                                        line -> line.likelihood().ise()
                                                / line.rule().ise()),
                                figure.panel(
                                        "MSE",
                                        ratio,
                                        1,
                                        line -> line.likelihood().mse()
                                                / line.rule().mse()),
                                figure.panel(
                                        "Coverage of likelihood",
                                        coverage,
                                        HeldOut.LEVEL,
                                        line -> line.likelihood().coverage()),
                                figure.panel(
                                        "Coverage of the rule",
                                        coverage,
                                        HeldOut.LEVEL,
                                        line -> line.rule().coverage())))
                .panelSize(560, 270)
                .title("Tables 1 and 2 beside the paper's values")
                .note("Likelihood wins where a ratio is left of the dashed line at 1. Real data have no ISE.");
    }

    private Panel panel(String title, Axis values, double mark, ToDoubleFunction<TableLine> value) {
        List<String> samples = lines.stream().map(TableLine::sample).distinct().toList();
        Panel panel = new Panel(title, values, Axis.categories("", samples))
                .add(Series.line("", new double[] {mark, mark}, new double[] {-0.5, samples.size() - 0.5})
                        .colour(Style.MUTED)
                        .weight(0.8)
                        .dashed());
        sources.forEach((source, colour) -> {
            List<TableLine> own =
                    lines.stream().filter(line -> line.source().equals(source)).toList();
            panel.add(Series.dots(
                            source,
                            own.stream().mapToDouble(value).toArray(),
                            own.stream()
                                    .mapToDouble(line -> samples.indexOf(line.sample()))
                                    .toArray())
                    .colour(colour));
        });
        return panel;
    }
}
