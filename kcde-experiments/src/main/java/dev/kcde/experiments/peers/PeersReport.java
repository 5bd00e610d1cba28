package dev.kcde.experiments.peers;

import dev.kcde.charts.internal.Axis;
import dev.kcde.charts.internal.Figure;
import dev.kcde.charts.internal.Panel;
import dev.kcde.charts.internal.Series;
import dev.kcde.datasets.Dataset;
import dev.kcde.experiments.harness.Page;
import dev.kcde.experiments.harness.Target;
import dev.kcde.experiments.support.MarkdownTable;
import dev.kcde.experiments.support.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** The tables and the chart of times beside the peers. */
final class PeersReport {
    private static final String TITLE = "Speed beside statsmodels and np";

    private PeersReport() {}

    static void write(Path folder, Standings standings, List<Target> targets) throws IOException {
        MarkdownTable fits = new MarkdownTable(
                "Work", "Tool", "Time", "Speedup", "Objective", "Held out", "Below truth", "CRPS", "Note");
        MarkdownTable predictions = new MarkdownTable("Work", "Tool", "Rows a second", "Speedup", "Note");
        for (Work work : Work.values()) {
            for (Timing timing : standings.of(work)) {
                String title = work.title(timing.rows());
                String speedup = speedup(standings, work, timing);
                if (work == Work.QUASARS) {
                    predictions.row(
                            title,
                            timing.label(),
                            Numbers.significant(1 / timing.seconds(), 3),
                            speedup,
                            timing.note());
                } else {
                    fits.row(
                            title,
                            timing.label(),
                            time(timing),
                            speedup,
                            Numbers.decimals(timing.objective(), 6),
                            Numbers.decimals(timing.heldOut(), 4),
                            Numbers.decimals(timing.gap(), 4),
                            Numbers.decimals(timing.crps(), 4),
                            timing.note());
                }
            }
        }
        chart(standings).saveBoth(folder, "peers");
        new Page("peers", TITLE, targets)
                .section(
                        "Fitting",
                        "Bimodal sine, which is synthetic. A peer's time is one run of its selection alone, without"
                                + " start-up or reading. The objective is the exact mean leave-one-out log-likelihood at"
                                + " the tool's bandwidths (y's first); higher is better, as for the held-out rows. An"
                                + " Epanechnikov model scores -∞ there if one row falls outside its support; its CRPS stays finite.",
                        fits)
                .section(
                        "Prediction",
                        "Density and CDF at new rows. Data: " + Dataset.SDSS_REDSHIFT.credit() + ".",
                        predictions)
                .save(folder);
    }

    private static String time(Timing timing) {
        return (timing.status().equals(Timing.CUT_OFF) ? "> " : "") + Numbers.seconds(timing.seconds());
    }

    private static String speedup(Standings standings, Work work, Timing timing) {
        return standings
                .rival(work)
                .filter(rival -> !timing.isPeer() && timing.isDone())
                .map(rival -> (rival.isDone() ? "" : "> ") + Numbers.times(rival.seconds() / timing.seconds()))
                .orElse("");
    }

    private static Figure chart(Standings standings) {
        List<Panel> panels = new ArrayList<>();
        for (Work work : Work.values()) {
            List<Timing> timings = standings.of(work);
            if (work != Work.FEW_ROWS && !timings.isEmpty()) {
                Stream<Timing> yardstick = work == Work.MILLION ? standings.of(Work.FEW_ROWS).stream() : Stream.empty();
                panels.add(panel(
                        standings,
                        work,
                        Stream.concat(timings.stream(), yardstick).toList()));
            }
        }
        return Figure.grid(2, panels)
                .panelSize(580, 230)
                .title(TITLE)
                .note(
                        "Shorter is better. In brackets: the speedup over the faster peer. Peers' times leave out start-up and reading.");
    }

    private static Panel panel(Standings standings, Work work, List<Timing> timings) {
        List<String> names = timings.stream()
                .map(timing -> timing.label().replace("kcde ", "")
                        + (timing.work().equals(work.id()) ? "" : " on " + Numbers.count(timing.rows()) + " rows")
                        + (Double.isNaN(timing.seconds()) ? " (" + timing.status() + ")" : ""))
                .toList();
        DoubleSummaryStatistics extent = timings.stream()
                .mapToDouble(Timing::seconds)
                .filter(Double::isFinite)
                .summaryStatistics();
        Axis axis = Axis.log(work == Work.QUASARS ? "seconds a row" : "seconds");
        Panel panel = new Panel(
                work.title(timings.get(0).rows()),
                extent.getCount() == 0 ? axis : axis.range(extent.getMin() / 4, extent.getMax() * 6),
                Axis.categories("", names));
        for (int row = 0; row < timings.size(); row++) {
            Timing timing = timings.get(row);
            // One-point lines, because series of dots would make way for one another.
            panel.add(Series.connected(
                            timing.isPeer() ? "peers" : "kcde", new double[] {timing.seconds()}, new double[] {row})
                    .labels(List.of(
                            time(timing) + speedup(standings, work, timing).replaceFirst(".+", " ($0)"))));
        }
        return panel;
    }
}
