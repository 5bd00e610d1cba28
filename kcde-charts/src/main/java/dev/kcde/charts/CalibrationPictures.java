package dev.kcde.charts;

import dev.kcde.Model;
import dev.kcde.charts.internal.Axis;
import dev.kcde.charts.internal.Panel;
import dev.kcde.charts.internal.Series;
import dev.kcde.charts.internal.Style;
import dev.kcde.score.Scores;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;

/** Whether held-out rows fall where a model says that they should. */
final class CalibrationPictures {
    private static final int MAX_BINS = 20;
    private static final int LEVELS = 100;
    private static final String CHANCE = "95% range of chance";

    private CalibrationPictures() {}

    static Picture pit(Scores scores, Model model) {
        double[] pit = scores.pit();
        String yName = model.yName();
        boolean masses = Grids.hasMasses(model);
        int bins = Math.max(4, Math.min(MAX_BINS, (int) Math.sqrt(pit.length / 2.0)));
        double[] heights = histogram(pit, bins);
        double[] x = new double[2 * bins + 2];
        double[] y = new double[x.length];
        for (int corner = 0; corner < x.length; corner++) {
            x[corner] = Math.floorDiv(corner, 2) / (double) bins;
            y[corner] = corner == 0 || corner == x.length - 1 ? 0 : heights[(corner - 1) / 2];
        }
        double low = bins * shareByChance(pit.length, 1.0 / bins, 0.025);
        double high = bins * shareByChance(pit.length, 1.0 / bins, 0.975);
        Panel panel = new Panel(
                        "",
                        Axis.linear("predicted probability below the observed " + yName)
                                .range(0, 1),
                        Axis.linear("density").range(0, Double.NaN))
                .add(Series.area("observed", x, y).colour(Style.translucent(Style.colour(0), 0.35)))
                .add(Series.area(CHANCE, new double[] {0, 0, 1, 1}, new double[] {low, high, high, low})
                        .colour(Style.translucent(Style.MUTED, 0.22)))
                .add(Series.line("", x, y).colour(Style.colour(0)))
                .add(calibrated(1, 1));
        return new Picture(
                panel,
                "Probability integral transform of " + yName,
                Labels.rows(pit.length) + ". A U shape means that the densities are too narrow, a hump that"
                        + " they are too wide, and a slope that they are shifted."
                        + (masses ? " A row at a point mass is placed within it at random." : ""));
    }

    static Picture coverage(Scores scores, Model model) {
        double[] pit = scores.pit();
        String yName = model.yName();
        boolean masses = Grids.hasMasses(model);
        double[] levels = IntStream.rangeClosed(0, LEVELS)
                .mapToDouble(i -> (double) i / LEVELS)
                .toArray();
        double[] x = new double[2 * levels.length];
        double[] y = new double[x.length];
        for (int i = 0; i < levels.length; i++) {
            int mirror = x.length - 1 - i;
            x[i] = levels[i];
            x[mirror] = levels[i];
            y[i] = shareByChance(pit.length, levels[i], 0.025);
            y[mirror] = shareByChance(pit.length, levels[i], 0.975);
        }
        double[] covered =
                Arrays.stream(levels).map(level -> centralCoverage(pit, level)).toArray();
        double narrowest = scores.coverage().value();
        String name = String.format(
                Locale.ROOT, "%s narrowest interval: %.1f%%", Labels.percent(scores.level()), 100 * narrowest);
        Panel panel = new Panel(
                        "",
                        Axis.linear("stated probability of the interval").range(0, 1),
                        Axis.linear("share of rows inside").range(0, 1))
                .add(Series.line("central intervals", levels, covered).colour(Style.colour(0)))
                .add(Series.area(CHANCE, x, y).colour(Style.translucent(Style.MUTED, 0.22)))
                .add(calibrated(0, 1))
                .add(Series.dots(name, new double[] {scores.level()}, new double[] {narrowest})
                        .colour(Style.colour(1)));
        return new Picture(
                panel,
                "Coverage of " + yName,
                Labels.rows(pit.length) + ". Below the diagonal, intervals are too narrow."
                        + (masses
                                ? " The narrowest interval holds whole point masses, so it may hold more than it states."
                                : ""));
    }

    /** Returns the density in equal bins from 0 to 1. */
    static double[] histogram(double[] pit, int bins) {
        double[] heights = new double[bins];
        for (double value : pit) {
            heights[Math.min(bins - 1, (int) (value * bins))] += (double) bins / pit.length;
        }
        return heights;
    }

    static double centralCoverage(double[] pit, double level) {
        return (double) Arrays.stream(pit)
                        .filter(value -> Math.abs(value - 0.5) <= level / 2)
                        .count()
                / pit.length;
    }

    private static double shareByChance(int rows, double chance, double quantile) {
        return (double) new BinomialDistribution(rows, chance).inverseCumulativeProbability(quantile) / rows;
    }

    static Series calibrated(double from, double to) {
        return Series.line("calibrated", new double[] {0, 1}, new double[] {from, to})
                .colour(Style.INK)
                .weight(1)
                .dashed();
    }
}
