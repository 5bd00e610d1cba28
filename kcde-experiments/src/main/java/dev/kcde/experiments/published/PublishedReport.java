package dev.kcde.experiments.published;

import dev.kcde.charts.internal.Axis;
import dev.kcde.charts.internal.Figure;
import dev.kcde.charts.internal.Panel;
import dev.kcde.charts.internal.Series;
import dev.kcde.charts.internal.Style;
import dev.kcde.experiments.harness.Clock;
import dev.kcde.experiments.harness.Page;
import dev.kcde.experiments.harness.Target;
import dev.kcde.experiments.support.MarkdownTable;
import dev.kcde.experiments.support.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The tables and the chart of the published benchmark. */
final class PublishedReport {
    private static final String TITLE = "Beside the published tabular foundation models";
    private static final String CREDIT = "Published figures are those of Izbicki and Rodrigues (arXiv 2603.26611), on"
            + " the same splits. They were not run here, and have no times.";

    private PublishedReport() {}

    static void write(Path folder, League league, List<Target> targets) throws IOException {
        List<Group> groups = Arrays.stream(Group.values())
                .filter(group -> league.methods().stream()
                        .anyMatch(method -> !league.run(group, method).isEmpty()))
                .toList();
        chart(league, groups).saveBoth(folder, "published");
        Page page = new Page("published", TITLE, targets)
                .section(
                        "Means",
                        "CRPS over the best foundation model's on each set, as a geometric mean. `auto` was designed"
                                + " on the development half; the report half was run only to report. " + CREDIT,
                        means(league, groups));
        for (Group group : groups) {
            page.section(
                    "Sets: " + group.title(),
                    "Means over the splits that were run. The published means are over all five, so fewer compare only"
                            + " roughly. A rank is among the published methods and this one. Time is one split's fit"
                            + " and prediction.",
                    sets(league, group));
        }
        MarkdownTable credits = new MarkdownTable("Set", "Half", "Credit");
        league.folder().sets().forEach(set -> credits.row(set.name(), set.half(), set.credit()));
        page.section("Data", "Whom to credit.", credits).save(folder);
    }

    private static MarkdownTable means(League league, List<Group> groups) {
        MarkdownTable table = new MarkdownTable(
                "Group", "Method", "Sets", "Splits", "All", "Development half", "Report half", "Median rank", "Time");
        for (Group group : groups) {
            for (String method : league.methods()) {
                List<Standing> run = league.run(group, method);
                if (!run.isEmpty()) {
                    table.row(
                            group.title(),
                            method,
                            Numbers.count(run.size()),
                            Numbers.count(run.stream()
                                    .mapToInt(s -> s.trials().size())
                                    .sum()),
                            Numbers.decimals(League.geometricMean(run, Standing::ratio), 3),
                            ratioOfHalf(run, PublishedSet.DEVELOPMENT),
                            ratioOfHalf(run, PublishedSet.REPORT),
                            Numbers.decimals(
                                    Clock.median(run.stream()
                                            .map(standing -> (double) standing.crpsRank())
                                            .toList()),
                                    1),
                            Numbers.seconds(Trial.mean(run, standing -> standing.mean(Trial::seconds))));
                }
            }
        }
        return table;
    }

    private static String ratioOfHalf(List<Standing> run, String half) {
        List<Standing> some = run.stream()
                .filter(standing -> standing.set().half().equals(half))
                .toList();
        return Numbers.decimals(League.geometricMean(some, Standing::ratio), 3);
    }

    private static MarkdownTable sets(League league, Group group) {
        MarkdownTable table = new MarkdownTable(
                "Set",
                "Method",
                "Splits",
                "CRPS",
                "Best foundation model, published",
                "Ratio",
                "Rank",
                "Log-likelihood",
                "Best, published",
                "Rank",
                "95% coverage",
                "Time");
        for (String method : league.methods()) {
            for (Standing standing : league.run(group, method)) {
                PublishedScore best = standing.bestFoundation();
                table.row(
                        standing.set().name(),
                        method,
                        Numbers.count(standing.trials().size()),
                        Numbers.significant(standing.mean(Trial::crps), 4),
                        Numbers.significant(best.crps(), 4) + " (" + best.method() + ")",
                        Numbers.decimals(standing.ratio(), 3),
                        Numbers.count(standing.crpsRank()),
                        Numbers.decimals(standing.mean(Trial::logLikelihood), 3),
                        Numbers.decimals(standing.bestLogLikelihood(), 3),
                        Numbers.count(standing.logLikelihoodRank()),
                        Numbers.percent(standing.mean(Trial::coverage)),
                        Numbers.seconds(standing.mean(Trial::seconds)));
            }
        }
        return table;
    }

    private static Figure chart(League league, List<Group> groups) {
        List<Panel> panels = new ArrayList<>();
        for (Group group : groups.isEmpty() ? List.of(Group.SMALL_CONTINUOUS) : groups) {
            panels.add(panel(league, group));
        }
        return Figure.grid(Math.min(2, panels.size()), panels)
                .panelSize(520, 360)
                .title(TITLE)
                .note("A dot is one set. The dashed line is the geometric mean of each set's best method that is no"
                        + " foundation model. " + CREDIT);
    }

    private static Panel panel(League league, Group group) {
        Panel panel = new Panel(
                group.title(),
                Axis.log("seconds to fit and predict"),
                Axis.log("CRPS over the best foundation model's"));
        DoubleSummaryStatistics times = new DoubleSummaryStatistics();
        List<Series> dots = new ArrayList<>();
        for (String method : league.methods()) {
            List<Standing> run = league.run(group, method);
            double[] seconds =
                    run.stream().mapToDouble(s -> s.mean(Trial::seconds)).toArray();
            Arrays.stream(seconds).forEach(times);
            Series series = Series.dots(
                    method, seconds, run.stream().mapToDouble(Standing::ratio).toArray());
            dots.add(
                    dots.isEmpty()
                            ? series.labels(
                                    run.stream().map(s -> s.set().name()).toList())
                            : series);
        }
        if (times.getCount() > 0) {
            double[] span = {times.getMin() / 1.2, times.getMax() * 1.2};
            double others = League.geometricMean(
                    league.standings(group, league.methods().get(0)), Standing::ratioOfOthers);
            panel.add(Series.line("best foundation model, published", span, new double[] {1, 1})
                            .colour(Style.INK))
                    .add(Series.line("best other method, published", span, new double[] {others, others})
                            .colour(Style.MUTED)
                            .dashed());
        }
        dots.forEach(panel::add);
        return panel;
    }
}
