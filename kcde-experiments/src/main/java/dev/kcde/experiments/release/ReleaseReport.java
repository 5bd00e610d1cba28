package dev.kcde.experiments.release;

import dev.kcde.charts.internal.Axis;
import dev.kcde.charts.internal.Figure;
import dev.kcde.charts.internal.Panel;
import dev.kcde.charts.internal.Series;
import dev.kcde.charts.internal.Style;
import dev.kcde.experiments.harness.Page;
import dev.kcde.experiments.harness.Target;
import dev.kcde.experiments.support.MarkdownTable;
import dev.kcde.experiments.support.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The table and the chart of this build beside the release. */
final class ReleaseReport {
    private static final String TITLE = "Speed beside the release";
    private static final String METHOD = "Whole processes, reading and writing included, against commit 74570dc in the"
            + " same run. Each build uses its own default method unless one is named. The warm job is timed in memory,"
            + " against LightGBM's 19 quantile models. Only the quasars and the census are real tables.";

    private ReleaseReport() {}

    static void write(Path folder, List<Race> races, List<Target> targets) throws IOException {
        chart(races).saveBoth(folder, "release");
        new Page("release", TITLE, targets)
                .section(
                        "Jobs",
                        METHOD + " The grid and the bins have 301 columns. The CRPS is that of 2,000 new rows.",
                        laps(races))
                .save(folder);
    }

    private static MarkdownTable laps(List<Race> races) {
        MarkdownTable table = new MarkdownTable(
                "Job",
                "Side",
                "Method",
                "Training rows",
                "Runs",
                "Time",
                "Peak memory, MB",
                "Model file, MB",
                "CRPS",
                "Nats below truth");
        for (Race race : races.stream().filter(Race::isRun).toList()) {
            for (Lap lap : List.of(race.ours(), race.theirs())) {
                table.row(
                        race.job().title(),
                        lap.side(),
                        lap.failure().isEmpty() ? lap.tool() : lap.failure(),
                        Numbers.count(lap.trainRows()),
                        race.job().equals(Job.WARM)
                                ? ""
                                : Numbers.count(race.job().repeats()),
                        Numbers.seconds(lap.seconds()),
                        Numbers.decimals(lap.peakMb(), 0),
                        Numbers.significant(lap.modelBytes() / (1 << 20), 3),
                        Numbers.significant(lap.crps(), 4),
                        Numbers.withError(lap.gap(), lap.gapError()));
            }
        }
        return table;
    }

    private static Figure chart(List<Race> races) {
        // A quick run's figure must not stand under the full job's name.
        double[] speedups = races.stream()
                .mapToDouble(race -> race.isFullSize() ? race.speedup() : Double.NaN)
                .toArray();
        double[] places = Series.positions(races.size());
        Panel panel = new Panel(
                        "",
                        Axis.log("times as fast (right is better)"),
                        Axis.categories(
                                "",
                                races.stream().map(race -> race.job().title()).toList()))
                .add(Series.line("", new double[] {1, 1}, new double[] {-0.5, races.size() - 0.5})
                        .colour(Style.FAINT)
                        .dashed())
                .add(Series.dots("measured", speedups, places)
                        .labels(Arrays.stream(speedups).mapToObj(Numbers::times).toList()))
                .add(Series.dots(
                                "target",
                                races.stream()
                                        .mapToDouble(race -> race.job().speedup())
                                        .toArray(),
                                places)
                        .colour(Style.FAINT));
        return Figure.of(panel).panelSize(860, 600).title(TITLE).note(METHOD);
    }
}
