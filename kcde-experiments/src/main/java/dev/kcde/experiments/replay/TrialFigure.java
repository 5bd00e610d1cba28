package dev.kcde.experiments.replay;

import dev.kcde.charts.internal.Axis;
import dev.kcde.charts.internal.Figure;
import dev.kcde.charts.internal.Panel;
import dev.kcde.charts.internal.Series;
import dev.kcde.charts.internal.Style;
import dev.kcde.experiments.support.Numbers;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Figure 2: time and error against n, with a column for each data set. */
final class TrialFigure {
    private TrialFigure() {}

    static Figure draw(Results results) {
        List<String> datasets = results.trialDatasets();
        List<Panel> panels = new ArrayList<>();
        for (String draws : Names.DRAWS) {
            datasets.forEach(dataset -> panels.add(timePanel(results, dataset, draws)));
        }
        datasets.forEach(dataset -> panels.add(errorPanel(results, dataset)));
        return Figure.grid(datasets.size(), panels)
                .panelSize(datasets.size() == 1 ? 620 : 400, 350)
                .title("Figure 2. Time and error of one bandwidth selection"
                        + (results.settings().full() ? "" : " (smaller run)"))
                .note("Labels are speedups over naive. * marks a time scaled up from fewer draws. The paper's three"
                        + " engines run on one thread with plain loops; exact is ours, and runs tuned on "
                        + results.settings().threads() + ". Errors are mean absolute deviations from the exact L;"
                        + " those below 10⁻¹⁰ are rounding, and are not drawn.");
    }

    private static Panel timePanel(Results results, String dataset, String draws) {
        String kind = draws.equals(Names.PAPER_DRAWS) ? "the paper's draws" : "near the optimum";
        Panel panel = new Panel(dataset + ": " + kind, sizeAxis(results, dataset), Axis.log("seconds"));
        for (String engine : Names.ENGINES) {
            List<TrialRow> rows = results.trials(dataset, engine, draws);
            String name = engine.equals(Names.EXACT) ? "exact (ours, tuned)" : engine;
            panel.add(series(name, engine, rows, TrialRow::seconds)
                    .labels(rows.stream().map(TrialFigure::label).toList()));
        }
        return panel;
    }

    private static String label(TrialRow row) {
        return (row.engine().equals(Names.NAIVE) ? "" : Numbers.times(row.speedup())) + (row.extrapolated() ? "*" : "");
    }

    private static Panel errorPanel(Results results, String dataset) {
        Panel panel = new Panel(dataset + ": error", sizeAxis(results, dataset), Axis.log("error in L"));
        for (String engine : Names.APPROXIMATE) {
            ToDoubleFunction<TrialRow> error = row -> TrialSections.withoutRounding(row.error());
            panel.add(series(engine, engine, results.trials(dataset, engine, Names.PAPER_DRAWS), error));
            panel.add(series(
                            engine + ", near the optimum",
                            engine,
                            results.trials(dataset, engine, Names.NEAR_OPTIMUM),
                            error)
                    .dashed());
        }
        return panel;
    }

    private static Series series(String name, String engine, List<TrialRow> rows, ToDoubleFunction<TrialRow> value) {
        Color colour = engine.equals(Names.NAIVE) ? Style.MUTED : Style.colour(Names.ENGINES.indexOf(engine) - 1);
        return Series.connected(
                        name, sizes(rows), rows.stream().mapToDouble(value).toArray())
                .colour(colour);
    }

    private static Axis sizeAxis(Results results, String dataset) {
        double[] sizes = sizes(results.trials(dataset, Names.EXACT, Names.PAPER_DRAWS));
        double first = sizes[0];
        double last = sizes[sizes.length - 1];
        double margin = Math.pow(Math.max(2, last / first), 0.1);
        return Axis.log("rows, n").ticks(sizes).range(first / margin, last * margin);
    }

    private static double[] sizes(List<TrialRow> rows) {
        return rows.stream().mapToDouble(TrialRow::n).toArray();
    }
}
