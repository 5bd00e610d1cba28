package dev.kcde.charts;

import dev.kcde.ConditionalDistribution;
import dev.kcde.Interval;
import dev.kcde.charts.internal.Heat;
import dev.kcde.charts.internal.Panel;
import dev.kcde.charts.internal.Series;
import dev.kcde.charts.internal.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/** The density over one column and y as colour, with the median and the outline of an interval or region. */
final class HeatMapPicture {
    static final int COLUMNS = 220;
    private static final int CELLS = 220;

    /** Categories get this many columns each, so that an outline steps sharply between them. */
    private static final int COLUMNS_A_LEVEL = 40;

    private HeatMapPicture() {}

    /** What is drawn at one position. */
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Strip(double[] density, double median, List<Interval> band, boolean extrapolated) {}

    static Picture of(Slice slice, Band band, double level) {
        YGrid grid = slice.yGrid(slice.each(slice.positions(COLUMNS / 5), (i, f) -> f), CELLS);
        Track track = slice.track(COLUMNS);
        List<Strip> computed = slice.each(
                track.places(),
                (i, f) -> new Strip(
                        grid.heights(f), f.median(), pieces(f, band, level, grid.step() / 2), f.isExtrapolated()));
        int copies = slice.column().isCategorical() ? COLUMNS_A_LEVEL : 1;
        List<Strip> strips = computed.stream()
                .flatMap(strip -> Collections.nCopies(copies, strip).stream())
                .toList();
        double[] x = Grids.centres(slice.range(), strips.size());

        double[][] densities = strips.stream().map(Strip::density).toArray(double[][]::new);
        double[] peaks = Arrays.stream(densities)
                .mapToDouble(density -> Arrays.stream(density).max().orElseThrow())
                .sorted()
                .toArray();
        double highest = peaks[peaks.length - 1];
        // Where a point mass has nearly all the probability, the density is no guide to the scale.
        double[] visible =
                Arrays.stream(peaks).filter(peak -> peak >= 1e-3 * highest).toArray();
        double top = Math.min(highest, 2.5 * visible[visible.length / 2]);
        Panel panel = new Panel("", track.axis(), grid.axis(slice.model().yName()))
                .under(new Heat(
                        grid.heightName(),
                        densities,
                        top > 0 ? top : 1 / grid.range().width()));
        slice.addData(panel);
        track.shade(i -> computed.get(i).extrapolated(), grid.range(), 0.45).forEach(panel::add);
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
        String clipped = top < highest ? "Values above the scale have its darkest colour." : "";
        String title = slice.title(grid.isDiscrete() ? "Distribution" : "Density");
        return MassStrip.under(new Picture(panel, title, slice.note() + clipped), slice, track.axis());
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

    /** A discrete y's band is drawn around the cells of its values, which reach {@code margin} either way. */
    private static List<Interval> pieces(ConditionalDistribution f, Band band, double level, double margin) {
        List<Interval> pieces =
                switch (band) {
                    case INTERVAL -> List.of(f.narrowestInterval(level));
                    case REGION -> f.highestDensityRegion(level).intervals();
                    case NONE -> List.of();
                };
        return pieces.stream()
                .map(piece -> new Interval(piece.lower() - margin, piece.upper() + margin))
                .toList();
    }
}
