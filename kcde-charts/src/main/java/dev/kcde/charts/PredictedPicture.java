package dev.kcde.charts;

import dev.kcde.ConditionalDistribution;
import dev.kcde.Interval;
import dev.kcde.charts.internal.Panel;
import dev.kcde.charts.internal.Series;
import dev.kcde.charts.internal.Style;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Each row's predicted mean against its observed y, with intervals that should cross the diagonal. */
final class PredictedPicture {
    static final int MAX_DOTS = 2000;
    private static final int MAX_INTERVALS = 150;
    private static final int MAX_HEAPS = 3;

    private PredictedPicture() {}

    /** What a model said of a row, and the row's y. */
    record Prediction(double y, double mean, Interval interval) {
        static Prediction of(ConditionalDistribution f, double y, double level) {
            return new Prediction(y, f.mean(), f.narrowestInterval(level));
        }
    }

    static Picture of(View view, List<Prediction> all, double level) {
        List<Prediction> rows = Arrays.stream(Specks.subset(all.size(), MAX_DOTS))
                .mapToObj(all::get)
                .toList();
        int[] withInterval = Specks.subset(rows.size(), MAX_INTERVALS);
        double[] observed = rows.stream().mapToDouble(Prediction::y).toArray();
        double[] means = rows.stream().mapToDouble(Prediction::mean).toArray();
        DoubleStream ends = Arrays.stream(withInterval)
                .mapToObj(i -> rows.get(i).interval())
                .flatMapToDouble(interval -> DoubleStream.of(interval.lower(), interval.upper()));
        YScale scale =
                YScale.of(view, DoubleStream.concat(Arrays.stream(means), ends).toArray(), observed);
        // Rows of a discrete y would hide one another.
        SplittableRandom random = new SplittableRandom(0);
        double[] x = Arrays.stream(observed)
                .map(y -> y + scale.step() * random.nextDouble(-0.3, 0.3))
                .toArray();
        IntPredicate inside = i -> holds(scale, rows.get(i));

        String name = view.model().yName();
        String interval = Labels.percent(level) + " narrowest interval";
        double[] diagonal = {scale.range().lower(), scale.range().upper()};
        double covered = all.stream().filter(row -> holds(scale, row)).count() / (double) all.size();
        Panel panel = new Panel("", scale.axis("observed " + name), scale.axis("predicted " + name))
                .add(intervals(interval, Arrays.stream(withInterval).filter(inside), x, rows, scale, Style.colour(0)))
                .add(intervals("", Arrays.stream(withInterval).filter(inside.negate()), x, rows, scale, Specks.MISS))
                .add(Series.line("", diagonal, diagonal)
                        .colour(Style.INK)
                        .weight(1)
                        .dashed())
                .add(Specks.of("mean", x, means, inside, Style.colour(0)))
                .add(Specks.of("interval misses", x, means, inside.negate(), Specks.MISS));
        String note = "The intervals hold " + Labels.share(covered) + " of " + Labels.rows(all.size())
                + ": those that cross the diagonal. "
                + (rows.size() < all.size()
                        ? "A random " + Labels.count(rows.size()) + " means and " + withInterval.length
                                + " intervals are drawn. "
                        : withInterval.length < rows.size()
                                ? "A random " + withInterval.length + " intervals are drawn. "
                                : "")
                + (scale.showsSteps() ? "Rows are spread sideways around their value. " : "")
                + heaps(view, observed)
                + scale.note(observed);
        return new Picture(panel, "Predicted against observed " + name, note).square();
    }

    /** Rows at a point mass hide one another, so their share is stated. */
    private static String heaps(View view, double[] observed) {
        return Grids.pointMasses(Grids.example(view.model())).keySet().stream()
                .limit(MAX_HEAPS)
                .map(value -> Labels.share(
                                Arrays.stream(observed).filter(y -> y == value).count() / (double) observed.length)
                        + " of the rows are at " + Labels.number(value) + ". ")
                .collect(Collectors.joining());
    }

    private static boolean holds(YScale scale, Prediction row) {
        return scale.holds(row.interval().lower(), row.interval().upper(), row.y());
    }

    private static Series intervals(
            String name, IntStream chosen, double[] x, List<Prediction> rows, YScale scale, Color colour) {
        DoubleStream.Builder xs = DoubleStream.builder();
        DoubleStream.Builder ys = DoubleStream.builder();
        chosen.forEach(i -> {
            Interval interval = rows.get(i).interval();
            xs.add(x[i]).add(x[i]).add(Double.NaN);
            ys.add(scale.drawable(interval.lower()))
                    .add(scale.drawable(interval.upper()))
                    .add(Double.NaN);
        });
        return Series.line(name, xs.build().toArray(), ys.build().toArray())
                .colour(Style.translucent(colour, 0.35))
                .weight(1);
    }
}
