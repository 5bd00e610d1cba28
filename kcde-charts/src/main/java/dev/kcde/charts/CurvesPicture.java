package dev.kcde.charts;

import dev.kcde.ConditionalDistribution;
import dev.kcde.Interval;
import dev.kcde.InvalidInputException;
import dev.kcde.charts.internal.Axis;
import dev.kcde.charts.internal.Panel;
import dev.kcde.charts.internal.Ridges;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Densities along one column, as in the paper's Figure 1. */
final class CurvesPicture {
    private static final int CELLS = 240;
    private static final double ROOM_FOR_BANDS = 0.55;

    /** A density to which the point masses leave less is not drawn. */
    private static final double LEAST_SHARE = 0.01;

    private CurvesPicture() {}

    /** {@code highlight} is NaN for no bold curve. */
    static Picture of(Slice slice, @Nullable ErrorBands errors, int count, double highlight) {
        boolean categorical = slice.column().isCategorical();
        if (categorical && !Double.isNaN(highlight)) {
            throw new InvalidInputException(
                    "column '" + slice.column().name() + "' is categorical, so no value of it can be highlighted");
        }
        double step = categorical ? 1 : slice.range().width() / count;
        double[] positions = categorical ? slice.positions(count) : positions(slice.range(), count, highlight);
        List<double[]> queries = slice.queries(positions);
        IntFunction<double[]> query = i -> positions[i] == highlight ? slice.x(highlight) : queries.get(i);
        List<ConditionalDistribution> distributions = IntStream.range(0, positions.length)
                .mapToObj(i -> slice.model().given(query.apply(i)))
                .toList();
        YGrid grid = slice.yGrid(distributions, CELLS);
        Ridges ridges =
                new Ridges(grid.outlineY(), (categorical ? 0.45 : 1.4 * step) * (errors == null ? 1 : ROOM_FOR_BANDS));
        for (int i = 0; i < positions.length; i++) {
            ConditionalDistribution f = distributions.get(i);
            double[] density = grid.outline(f);
            if (errors != null) {
                ErrorBands.Ribbon ribbon = errors.onHeights(query.apply(i), grid);
                ridges.addBand(errors.name(), positions[i], ribbon.lower(), ribbon.upper());
            }
            if (positions[i] == highlight) {
                String name = Labels.setting(slice.column(), highlight);
                ridges.addBold(f.isExtrapolated() ? name + " (far from the data)" : name, highlight, density);
            } else if (Grids.pointMasses(f).values().stream().reduce(0.0, Double::sum) < 1 - LEAST_SHARE) {
                ridges.add(positions[i], density, f.isExtrapolated());
            }
        }
        Axis x = categorical
                ? slice.axis()
                : slice.axis()
                        .range(
                                Math.min(slice.range().lower(), positions[0]) - 0.3 * step,
                                Math.max(slice.range().upper(), positions[positions.length - 1] + 1.5 * step));
        Panel panel = new Panel("", x, grid.axis(slice.model().yName()));
        slice.addData(ridges.drawOn(panel));
        Picture picture = new Picture(
                panel,
                slice.title(grid.isDiscrete() ? "Distribution" : "Density"),
                slice.note() + "Each curve swells to the right of its own "
                        + slice.column().name() + ", and all share one scale."
                        + (errors == null ? "" : " " + errors.note()));
        return MassStrip.under(picture, slice, x);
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
