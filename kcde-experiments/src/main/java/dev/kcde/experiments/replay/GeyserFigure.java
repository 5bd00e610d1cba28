package dev.kcde.experiments.replay;

import dev.kcde.ConditionalDistribution;
import dev.kcde.Kcde;
import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.charts.internal.Axis;
import dev.kcde.charts.internal.Figure;
import dev.kcde.charts.internal.Panel;
import dev.kcde.charts.internal.Ridges;
import dev.kcde.charts.internal.Series;
import dev.kcde.charts.internal.Style;
import dev.kcde.datasets.Dataset;
import dev.kcde.experiments.support.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Figure 1: densities of an eruption's duration along the waiting time. */
final class GeyserFigure {
    static final double BOLD_WAIT = 80;
    static final double SHORT_WAIT = 55;

    /** Far more than the tables take: geyser is small, and its optimum is a sliver of the paper's range. */
    private static final int DRAWS = 5_000;

    private static final double[] WAITS =
            IntStream.rangeClosed(9, 20).mapToDouble(i -> 5.0 * i).toArray();
    private static final double[] DURATIONS =
            IntStream.rangeClosed(0, 325).mapToDouble(i -> i / 50.0).toArray();

    private GeyserFigure() {}

    /** A row of figure1.csv: one point of a curve, with the curve's number of modes. */
    record Point(double waiting, double duration, double density, int modes) {}

    static List<Point> measure(Sample geyser, Context context) {
        Model model = Kcde.paper()
                .draws(DRAWS)
                .seed(context.seed())
                .threads(context.threads())
                .fit(geyser);
        List<Point> points = new ArrayList<>();
        for (double waiting : WAITS) {
            ConditionalDistribution f = model.given(waiting);
            int modes = f.modes().size();
            for (double duration : DURATIONS) {
                points.add(new Point(waiting, duration, f.density(duration), modes));
            }
        }
        return points;
    }

    static Figure draw(List<Point> points, Sample geyser) {
        String duration = "duration (minutes)";
        double[] waits = points.stream().mapToDouble(Point::waiting).distinct().toArray();
        double[] grid = points.stream().mapToDouble(Point::duration).distinct().toArray();
        Axis durations = Axis.linear(duration).range(grid[0], grid[grid.length - 1]);
        Panel along = new Panel("f(duration | waiting) along waiting", Axis.linear("waiting (minutes)"), durations);
        Ridges ridges = new Ridges(grid, 1.3 * (waits[1] - waits[0]));
        for (double waiting : waits) {
            if (waiting == BOLD_WAIT) {
                ridges.addBold(label(waiting), waiting, curve(points, waiting));
            } else {
                ridges.add(waiting, curve(points, waiting), false);
            }
        }
        ridges.drawOn(along).add(Ridges.data("eruptions", geyser.column(0), geyser.y()));
        Panel two = new Panel(
                        "Two of the curves", durations, Axis.linear("density").range(0, Double.NaN))
                .add(Series.line(label(SHORT_WAIT), grid, curve(points, SHORT_WAIT))
                        .colour(Style.colour(0)))
                .add(Ridges.bold(label(BOLD_WAIT), grid, curve(points, BOLD_WAIT)));
        return Figure.grid(2, List.of(along, two))
                .panelSize(500, 380)
                .title("Figure 1. Conditional densities on the geyser data")
                .note("The paper's estimator: Epanechnikov kernels, with the bandwidths that maximise the exact"
                        + " likelihood. Data: " + Dataset.GEYSER.credit() + ".");
    }

    private static String label(double waiting) {
        return "waiting = " + Numbers.decimals(waiting, 0);
    }

    private static double[] curve(List<Point> points, double waiting) {
        return points.stream()
                .filter(point -> point.waiting() == waiting)
                .mapToDouble(Point::density)
                .toArray();
    }
}
