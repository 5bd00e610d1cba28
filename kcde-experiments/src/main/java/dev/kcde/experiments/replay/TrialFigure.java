package dev.kcde.experiments.replay;

import dev.kcde.charts.internal.Axis;
import dev.kcde.charts.internal.Figure;
import dev.kcde.charts.internal.Panel;
import dev.kcde.charts.internal.Series;
import dev.kcde.charts.internal.Style;
import dev.kcde.datasets.Generator;
import dev.kcde.experiments.support.Numbers;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Figure 2: time, speedup and error against n, with a column for each data set. */
final class TrialFigure {

    private final Study study;
    private final Trials strict;
    private final List<Curve> curves = new ArrayList<>();

    /** One engine under one reading. */
    private record Curve(String name, Trials trials, String engine, Color colour) {
        List<TrialRow> rows(String dataset, String draws) {
            return trials.of(dataset, engine, draws);
        }

        Series of(List<TrialRow> rows, ToDoubleFunction<TrialRow> value) {
            return Series.connected(
                            name, sizes(rows), rows.stream().mapToDouble(value).toArray())
                    .colour(colour);
        }
    }

    TrialFigure(Study study) {
        this.study = study;
        this.strict = study.strict().trials();
        curves.add(new Curve(Names.NAIVE, strict, Names.NAIVE, Style.FAINT));
        curves.add(new Curve(Names.DETERMINISTIC, strict, Names.DETERMINISTIC, Style.colour(5)));
        for (Results results : study.readings()) {
            curves.add(new Curve(
                    "probabilistic, " + results.reading().label(),
                    results.trials(),
                    Names.PROBABILISTIC,
                    colour(results.reading())));
        }
        curves.add(new Curve("exact (ours)", strict, Names.EXACT, Style.colour(2)));
        curves.add(new Curve("racing (ours)", strict, Names.RACING, Style.colour(6)));
    }

    /** Returns a reading's colour in every chart. */
    static Color colour(Reading reading) {
        return Style.colour(reading.equals(Reading.STRICT) ? 0 : reading.name().equals(Reading.CUSTOM) ? 3 : 1);
    }

    Figure paperDraws() {
        List<String> datasets = strict.datasets();
        List<Panel> panels = new ArrayList<>();
        datasets.forEach(dataset -> panels.add(time(dataset)));
        datasets.forEach(dataset -> panels.add(speedup(dataset, Names.PAPER_DRAWS)));
        strict.paperDatasets().forEach(dataset -> panels.add(error(dataset, Names.PAPER_DRAWS)));
        return figure("Figure 2. One bandwidth selection", datasets.size(), panels)
                .note(
                        "The paper's three engines run on one thread with plain loops; exact and racing are ours, and run on "
                                + study.strict().settings().threads()
                                + ". Black marks are the paper's printed values. * marks a"
                                + " speedup that rests on an extrapolated time; above 10,000 rows naive is not run, and its time"
                                + " is scaled by n². Errors of 0 are not drawn."
                                + (datasets.contains(Generator.BIMODAL_SINE.id())
                                        ? " Bimodal sine is synthetic."
                                        : ""));
    }

    Figure nearOptimum() {
        List<Panel> panels = new ArrayList<>();
        strict.paperDatasets().forEach(dataset -> panels.add(speedup(dataset, Names.NEAR_OPTIMUM)));
        strict.paperDatasets().forEach(dataset -> panels.add(error(dataset, Names.NEAR_OPTIMUM)));
        return figure("Draws near the optimum", strict.paperDatasets().size(), panels)
                .note(
                        "* marks a speedup that rests on an extrapolated time. Errors below 10⁻¹⁰ are rounding, and are not drawn.");
    }

    private Figure figure(String title, int columns, List<Panel> panels) {
        return Figure.grid(columns, panels)
                .panelSize(columns == 1 ? 620 : columns > 3 ? 310 : 390, 310)
                .title(title + (study.strict().settings().full() ? "" : " (smaller run)"));
    }

    private Panel time(String dataset) {
        Panel panel =
                new Panel(dataset + ": time", sizeAxis(dataset, Names.NAIVE, Names.PAPER_DRAWS), Axis.log("seconds"));
        curves.forEach(curve -> panel.add(curve.of(curve.rows(dataset, Names.PAPER_DRAWS), TrialRow::seconds)));
        return panel;
    }

    /** Only the paper's points and the ends of the curves that answer them have labels; the tables hold the rest. */
    private Panel speedup(String dataset, String draws) {
        Panel panel = new Panel(
                dataset + ": speedup", sizeAxis(dataset, Names.NAIVE, draws), Axis.log("times as fast as naive"));
        for (Curve curve : curves) {
            List<TrialRow> rows = curve.rows(dataset, draws);
            if (!rows.isEmpty() && !curve.engine().equals(Names.NAIVE)) {
                boolean labelled = !curve.engine().equals(Names.DETERMINISTIC);
                panel.add(curve.of(rows, TrialRow::speedup)
                        .labels(IntStream.range(0, rows.size())
                                .mapToObj(i -> labelled && i == rows.size() - 1
                                        ? Words.speedup(curve.trials(), rows.get(i))
                                        : "")
                                .toList()));
            }
        }
        if (draws.equals(Names.PAPER_DRAWS)) {
            List<TrialRow> rows = strict.of(dataset, Names.PROBABILISTIC, draws);
            // Empty, but first in the legend, so that the paper's marks have the shapes of our two curves.
            panel.add(printed(Names.DETERMINISTIC, rows, row -> Double.NaN));
            panel.add(printed(Names.PROBABILISTIC, rows, row -> Paper.speedup(dataset, row.n()))
                    .labels(rows.stream()
                            .map(row -> Numbers.times(Paper.speedup(dataset, row.n())))
                            .toList()));
        }
        return panel;
    }

    private Panel error(String dataset, String draws) {
        Panel panel =
                new Panel(dataset + ": error", sizeAxis(dataset, Names.PROBABILISTIC, draws), Axis.log("error in L"));
        curves.stream()
                .filter(curve -> Names.APPROXIMATE.contains(curve.engine()))
                .forEach(curve ->
                        panel.add(curve.of(curve.rows(dataset, draws), row -> Words.withoutRounding(row.error()))));
        if (draws.equals(Names.PAPER_DRAWS)) {
            List<TrialRow> rows = strict.of(dataset, Names.PROBABILISTIC, draws);
            for (String engine : Names.APPROXIMATE) {
                panel.add(printed(engine, rows, row -> Paper.error(dataset, row.n(), engine)));
            }
        }
        return panel;
    }

    private static Series printed(String engine, List<TrialRow> rows, ToDoubleFunction<TrialRow> value) {
        return Series.dots(
                        "the paper, " + engine,
                        sizes(rows),
                        rows.stream().mapToDouble(value).toArray())
                .colour(Color.BLACK);
    }

    private Axis sizeAxis(String dataset, String engine, String draws) {
        double[] sizes = sizes(strict.of(dataset, engine, draws));
        double first = sizes[0];
        double last = sizes[sizes.length - 1];
        double margin = Math.pow(Math.max(2, last / first), 0.12);
        return Axis.log("rows, n").ticks(sizes).range(first / margin, last * margin);
    }

    private static double[] sizes(List<TrialRow> rows) {
        return rows.stream().mapToDouble(TrialRow::n).toArray();
    }
}
