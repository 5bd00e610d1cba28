package dev.kcde.charts;

import dev.kcde.Interval;
import dev.kcde.charts.internal.Axis;
import dev.kcde.charts.internal.Heat;
import dev.kcde.charts.internal.Panel;
import dev.kcde.charts.internal.Series;
import dev.kcde.charts.internal.Style;
import dev.kcde.score.PhotoZScores;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Photometric against spectroscopic redshift, with the lines beyond which an object is an outlier. */
final class PhotoZPicture {
    /** More objects than this would hide one another, and are counted in cells. */
    static final int MAX_DOTS = 4000;

    private static final int CELLS = 100;

    private PhotoZPicture() {}

    static Picture of(double[] estimates, double[] redshifts, @Nullable Interval given) {
        PhotoZScores scores = PhotoZScores.of(estimates, redshifts);
        Interval range = given != null ? given : range(estimates, redshifts);
        Panel panel = new Panel(
                "",
                Axis.linear("spectroscopic redshift").range(range.lower(), range.upper()),
                Axis.linear("photometric redshift (mode)").range(range.lower(), range.upper()));
        double limit = PhotoZScores.OUTLIER_LIMIT;
        if (redshifts.length > MAX_DOTS) {
            panel.under(Heat.ofCounts("objects in a cell", counts(redshifts, estimates, range, CELLS)));
        } else {
            IntPredicate outlier = i -> Math.abs((estimates[i] - redshifts[i]) / (1 + redshifts[i])) > limit;
            panel.add(Specks.of("", redshifts, estimates, outlier.negate(), Style.colour(0)))
                    .add(Specks.of("outlier", redshifts, estimates, outlier, Specks.MISS));
        }
        panel.add(line("Δz = 0", range, 0))
                .add(line("|Δz| = " + limit + " (1 + z)", range, limit).dashed())
                .add(line("", range, -limit).dashed())
                .caption(List.of(
                        Labels.count(redshifts.length) + (redshifts.length == 1 ? " object" : " objects"),
                        String.format(Locale.ROOT, "bias %.4f", scores.bias().value())
                                .replace('-', '−'),
                        String.format(Locale.ROOT, "NMAD %.4f", scores.nmad().value()),
                        "outliers " + Labels.share(scores.outlierRate().value())));
        long outside = IntStream.range(0, redshifts.length)
                .filter(i -> !range.contains(redshifts[i]) || !range.contains(estimates[i]))
                .count();
        String note = "Bias is the median of Δz / (1 + z), and NMAD its normalised median absolute deviation."
                + (outside == 0 ? "" : " Off the chart: " + Labels.count(outside) + ".");
        return new Picture(panel, "Photometric against spectroscopic redshift", note).square();
    }

    /** Returns how many points lie in each cell, by column from the left and row from the bottom. */
    static double[][] counts(double[] x, double[] y, Interval range, int cells) {
        double[][] counts = new double[cells][cells];
        for (int i = 0; i < x.length; i++) {
            if (range.contains(x[i]) && range.contains(y[i])) {
                counts[cell(x[i], range, cells)][cell(y[i], range, cells)]++;
            }
        }
        return counts;
    }

    private static int cell(double value, Interval range, int cells) {
        return Math.min(cells - 1, (int) ((value - range.lower()) / range.width() * cells));
    }

    /** Starts at 0, and ends short of a few stray redshifts. */
    private static Interval range(double[] estimates, double[] redshifts) {
        double[] sorted = DoubleStream.concat(Arrays.stream(estimates), Arrays.stream(redshifts))
                .sorted()
                .toArray();
        double lower = Math.min(0, sorted[sorted.length / 1000]);
        double bulk = sorted[sorted.length - 1 - sorted.length / 200] - lower;
        double width = Math.min(sorted[sorted.length - 1] - lower, 1.5 * bulk);
        return new Interval(lower, lower + (width > 0 ? 1.03 * width : 1));
    }

    private static Series line(String name, Interval range, double scaledError) {
        double[] z = {range.lower(), range.upper()};
        return Series.line(
                        name,
                        z,
                        Arrays.stream(z)
                                .map(end -> end + scaledError * (1 + end))
                                .toArray())
                .colour(Style.INK)
                .weight(scaledError == 0 ? 0.7 : 1.1);
    }
}
