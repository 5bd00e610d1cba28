package dev.kcde.experiments.scale;

import dev.kcde.charts.internal.Axis;
import dev.kcde.charts.internal.Figure;
import dev.kcde.charts.internal.Panel;
import dev.kcde.charts.internal.Series;
import dev.kcde.experiments.harness.Page;
import dev.kcde.experiments.harness.Target;
import dev.kcde.experiments.support.MarkdownTable;
import dev.kcde.experiments.support.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The tables and the chart of time and memory. */
final class ScaleReport {
    private static final String TITLE = "Time and memory against the number of rows";
    private static final String METHOD = "Bimodal sine with three irrelevant columns, which is synthetic. Each size is"
            + " one fit in a new JVM with a heap of 4 GB, so its time includes the JIT's work. Peak memory is the"
            + " process's resident high-water mark, with the JVM and uncollected garbage.";

    private ScaleReport() {}

    static void write(
            Path folder, List<Size> sizes, List<Growth> growth, List<Shortcut> shortcuts, List<Target> targets)
            throws IOException {
        Figure.grid(
                        3,
                        List.of(
                                panel(sizes, "Fit", "seconds", Size::fitSeconds),
                                panel(sizes, "Density and CDF", "rows a second", Size::rowsPerSecond),
                                panel(sizes, "Peak memory", "MB resident", Size::peakMb)))
                .title(TITLE)
                .note(METHOD)
                .saveBoth(folder, "scale");
        new Page("scale", TITLE, targets)
                .section(
                        "Sizes",
                        METHOD
                                + " The heap kept is the sample and the model after a collection. Prediction is density and CDF, warm.",
                        sizes(sizes))
                .section(
                        "Ten times the rows, and ten times the columns",
                        "Whole processes with the default method, on bimodal sine; added columns are irrelevant."
                                + " `validate` has " + GrowthRun.FOLDS
                                + " folds. The rows of `predict` are its queries,"
                                + " and its model has as many rows as the first fit.",
                        growth(growth))
                .section(
                        "Approximations",
                        "`fixed` on bimodal sine with one column. The error is the criterion that the search reported"
                                + " less the exact one at the same bandwidths. The loss is how much a further search on"
                                + " the exact criterion gains, and the shift how far that moves a bandwidth.",
                        shortcuts(shortcuts))
                .save(folder);
    }

    private static MarkdownTable sizes(List<Size> sizes) {
        MarkdownTable table = new MarkdownTable(
                "Method",
                "Rows",
                "Fit",
                "Predicted rows a second",
                "Peak in fit, MB",
                "Peak with prediction, MB",
                "Heap kept, MB",
                "Nats below truth");
        for (Size size : sizes) {
            table.row(
                    size.method(),
                    Numbers.count(size.rows()),
                    size.failure().isEmpty() ? Numbers.seconds(size.fitSeconds()) : size.failure(),
                    Numbers.significant(size.rowsPerSecond(), 3),
                    Numbers.decimals(size.fitPeakMb(), 0),
                    Numbers.decimals(size.peakMb(), 0),
                    Numbers.decimals(size.keptMb(), 0),
                    Numbers.withError(size.gap(), size.gapError()));
        }
        return table;
    }

    private static MarkdownTable growth(List<Growth> rows) {
        MarkdownTable table = new MarkdownTable(
                "Command", "Rows", "Columns", "Time", "Over the first", "Peak memory, MB", "Over the first");
        for (Growth row : rows) {
            Growth base = Growth.find(rows, row.command(), Growth.BASE);
            table.row(
                    row.command(),
                    Numbers.count(row.rows()),
                    Numbers.count(row.columns()),
                    row.failure().isEmpty() ? Numbers.seconds(row.seconds()) : row.failure(),
                    Numbers.times(row.seconds() / base.seconds()),
                    Numbers.decimals(row.peakMb(), 0),
                    Numbers.times(row.peakMb() / base.peakMb()));
        }
        return table;
    }

    private static MarkdownTable shortcuts(List<Shortcut> shortcuts) {
        MarkdownTable table =
                new MarkdownTable("Approximation", "Kernel", "Rows", "Exact criterion", "Error", "Loss", "Shift");
        for (Shortcut shortcut : shortcuts) {
            table.row(
                    shortcut.approximation(),
                    shortcut.kernel(),
                    Numbers.count(shortcut.rows()),
                    Numbers.decimals(shortcut.exact(), 6),
                    Numbers.significant(shortcut.reported() - shortcut.exact(), 2),
                    Numbers.significant(Math.abs(shortcut.optimum() - shortcut.exact()), 2),
                    Numbers.percent(shortcut.bandwidthShift()));
        }
        return table;
    }

    private static Panel panel(List<Size> sizes, String title, String unit, ToDoubleFunction<Size> figure) {
        Panel panel = new Panel(title, Axis.log("training rows"), Axis.log(unit));
        for (String method : Scale.METHODS) {
            List<Size> own =
                    sizes.stream().filter(size -> size.method().equals(method)).toList();
            panel.add(Series.connected(
                    method,
                    own.stream().mapToDouble(Size::rows).toArray(),
                    own.stream().mapToDouble(figure).toArray()));
        }
        return panel;
    }
}
