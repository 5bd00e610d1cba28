package dev.kcde.charts;

import dev.kcde.ConditionalDistribution;
import dev.kcde.Interval;
import dev.kcde.InvalidInputException;
import dev.kcde.charts.internal.Axis;
import dev.kcde.charts.internal.Panel;
import dev.kcde.charts.internal.Ridges;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Densities along one column, as in the paper's Figure 1. */
final class CurvesPicture {
    private static final int CELLS = 240;

    private CurvesPicture() {}

    /** {@code highlight} is NaN for no bold curve. */
    static Picture of(Slice slice, @Nullable Interval yRange, int count, double highlight) {
        boolean categorical = slice.column().isCategorical();
        if (categorical && !Double.isNaN(highlight)) {
            throw new InvalidInputException(
                    "column '" + slice.column().name() + "' is categorical, so no value of it can be highlighted");
        }
        double step = categorical ? 1 : slice.range().width() / count;
        double[] positions = categorical ? slice.positions(count) : positions(slice.range(), count, highlight);
        List<ConditionalDistribution> distributions = slice.at(positions);
        Interval range = yRange != null ? yRange : Grids.yRange(slice.model(), distributions);
        Ridges ridges = new Ridges(Grids.centres(range, CELLS), categorical ? 0.45 : 1.4 * step);
        for (int i = 0; i < positions.length; i++) {
            ConditionalDistribution f = distributions.get(i);
            double[] density = Grids.densities(f, range, CELLS);
            if (positions[i] == highlight) {
                String name = Labels.setting(slice.column(), highlight);
                ridges.addBold(f.isExtrapolated() ? name + " (far from the data)" : name, highlight, density);
            } else {
                ridges.add(positions[i], density, f.isExtrapolated());
            }
        }
        Axis x = categorical
                ? slice.axis()
                : slice.axis()
                        .range(
                                Math.min(slice.range().lower(), positions[0]) - 0.3 * step,
                                Math.max(slice.range().upper(), positions[positions.length - 1] + 1.5 * step));
        Panel panel = new Panel("", x, Axis.linear(slice.model().yName()).range(range.lower(), range.upper()));
        slice.addData(ridges.drawOn(panel));
        return new Picture(
                panel,
                slice.title(),
                slice.note() + "Each curve swells to the right of its own "
                        + slice.column().name() + ", and all share one scale.");
    }

    /** Spaces the curves evenly, shifted so that the highlighted value is one of them. */
    static double[] positions(Interval range, int count, double highlight) {
        double step = range.width() / count;
        double[] centres = Grids.centres(range, count);
        if (Double.isNaN(highlight)) {
            return centres;
        }
        if (!range.contains(highlight)) {
            return DoubleStream.concat(Arrays.stream(centres), DoubleStream.of(highlight))
                    .sorted()
                    .toArray();
        }
        int place = Math.min(count - 1, (int) ((highlight - range.lower()) / step));
        return IntStream.range(0, count)
                .mapToDouble(i -> highlight + (i - place) * step)
                .toArray();
    }
}
