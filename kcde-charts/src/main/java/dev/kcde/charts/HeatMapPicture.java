package dev.kcde.charts;

import dev.kcde.ConditionalDistribution;
import dev.kcde.Interval;
import dev.kcde.charts.internal.Axis;
import dev.kcde.charts.internal.Heat;
import dev.kcde.charts.internal.Panel;
import dev.kcde.charts.internal.Series;
import dev.kcde.charts.internal.Style;
import dev.kcde.internal.run.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The density over one column and y as colour, with the median and the outline of an interval or region. */
final class HeatMapPicture {
    private static final int COLUMNS = 220;
    private static final int CELLS = 220;

    /** Categories get this many columns each, so that an outline steps sharply between them. */
    private static final int COLUMNS_A_LEVEL = 40;

    private HeatMapPicture() {}

    /** What is drawn at one position. */
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Strip(double[] density, double median, List<Interval> band, boolean extrapolated) {}

    static Picture of(Slice slice, @Nullable Interval yRange, Band band, double level, int threads) {
        Interval range = yRange != null ? yRange : Grids.yRange(slice.model(), slice.at(slice.positions(COLUMNS / 5)));
        double[] positions = slice.positions(COLUMNS);
        Strip[] computed = new Strip[positions.length];
        new Workers(threads).run(positions.length, i -> {
            ConditionalDistribution f = slice.at(new double[] {positions[i]}).get(0);
            computed[i] =
                    new Strip(Grids.densities(f, range, CELLS), f.median(), pieces(f, band, level), f.isExtrapolated());
        });
        int copies = slice.column().isCategorical() ? COLUMNS_A_LEVEL : 1;
        List<Strip> strips = Arrays.stream(computed)
                .flatMap(strip -> Collections.nCopies(copies, strip).stream())
                .toList();
        double[] x = Grids.centres(slice.range(), strips.size());

        double[][] densities = strips.stream().map(Strip::density).toArray(double[][]::new);
        double[] peaks = Arrays.stream(densities)
                .mapToDouble(density -> Arrays.stream(density).max().orElseThrow())
                .sorted()
                .toArray();
        double highest = peaks[peaks.length - 1];
        double top = Math.min(highest, 2.5 * peaks[peaks.length / 2]);
        Panel panel = new Panel(
                        "",
                        slice.axis().range(slice.range().lower(), slice.range().upper()),
                        Axis.linear(slice.model().yName()).range(range.lower(), range.upper()))
                .under(new Heat("density", densities, top > 0 ? top : 1 / range.width()));
        slice.addData(panel);
        shadeExtrapolated(panel, strips, slice.range(), range);
        if (band != Band.NONE) {
            String kind = band == Band.INTERVAL ? " narrowest interval" : " highest-density region";
            double[][] outline = outline(x, strips.stream().map(Strip::band).toList());
            panel.add(Series.line(Labels.percent(level) + kind, outline[0], outline[1])
                    .colour(Style.colour(1)));
        }
        panel.add(Series.line(
                        "median", x, strips.stream().mapToDouble(Strip::median).toArray())
                .colour(Style.INK)
                .weight(1.2));
        String clipped = top < highest ? "Densities above the scale have its darkest colour." : "";
        return new Picture(panel, slice.title(), (slice.note() + clipped).strip());
    }

    /**
     * Returns x and y of the segments that bound a band, with NaN between them. The ends at two neighbouring positions
     * pair up in the order of y: each pair spans a stretch that the band covers at just one of the two.
     */
    static double[][] outline(double[] x, List<List<Interval>> bands) {
        DoubleStream.Builder xs = DoubleStream.builder();
        DoubleStream.Builder ys = DoubleStream.builder();
        for (int i = 1; i < x.length; i++) {
            List<double[]> ends = new ArrayList<>();
            for (int side = i - 1; side <= i; side++) {
                for (Interval piece : bands.get(side)) {
                    ends.add(new double[] {x[side], piece.lower()});
                    ends.add(new double[] {x[side], piece.upper()});
                }
            }
            // A single interval that jumps clear of itself is still one band.
            boolean single = bands.get(i - 1).size() == 1 && bands.get(i).size() == 1;
            if (single) {
                Collections.swap(ends, 1, 2);
            } else {
                ends.sort(Comparator.comparingDouble(end -> end[1]));
            }
            for (int e = 0; e < ends.size(); e += 2) {
                xs.add(ends.get(e)[0]).add(ends.get(e + 1)[0]).add(Double.NaN);
                ys.add(ends.get(e)[1]).add(ends.get(e + 1)[1]).add(Double.NaN);
            }
        }
        return new double[][] {xs.build().toArray(), ys.build().toArray()};
    }

    private static List<Interval> pieces(ConditionalDistribution f, Band band, double level) {
        return switch (band) {
            case INTERVAL -> List.of(f.narrowestInterval(level));
            case REGION -> f.highestDensityRegion(level).intervals();
            case NONE -> List.of();
        };
    }

    private static void shadeExtrapolated(Panel panel, List<Strip> strips, Interval x, Interval y) {
        int start = 0;
        for (int end = 0; end <= strips.size(); end++) {
            if (end == strips.size() || !strips.get(end).extrapolated()) {
                if (end > start) {
                    double left = x.lower() + x.width() * start / strips.size();
                    double right = x.lower() + x.width() * end / strips.size();
                    double[] corners = {y.lower(), y.upper(), y.upper(), y.lower()};
                    panel.add(Series.area("far from the data", new double[] {left, left, right, right}, corners)
                            .colour(Style.translucent(Style.FAINT, 0.45)));
                }
                start = end + 1;
            }
        }
    }
}
