package dev.kcde.charts;

import dev.kcde.ConditionalDistribution;
import dev.kcde.Interval;
import dev.kcde.charts.internal.Panel;
import dev.kcde.charts.internal.Series;
import dev.kcde.charts.internal.Style;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The median of y and nested central intervals, along a slice or over the rows of a table. */
final class FanPicture {
    /** The distributions along dates: enough to follow a daily cycle for four months. */
    static final int DATE_PLACES = 744;

    private static final int PLACES = 160;

    private static final double[] INNER_LEVELS = {0.8, 0.5};
    private static final double[] SHADES = {0.22, 0.4, 0.58};

    private final View view;
    private final Track track;
    private final double[] levels;
    private final List<Spread> spreads;
    private final double[] observed;
    private final YScale scale;

    /** One distribution's part of the fan, with an end for each level. */
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Spread(
            double median, double[] lower, double[] upper, SortedMap<Double, Double> masses, boolean extrapolated) {
        static Spread of(ConditionalDistribution f, double[] levels) {
            return new Spread(
                    f.median(),
                    Arrays.stream(levels)
                            .map(level -> f.quantile((1 - level) / 2))
                            .toArray(),
                    Arrays.stream(levels)
                            .map(level -> f.quantile((1 + level) / 2))
                            .toArray(),
                    Grids.pointMasses(f),
                    f.isExtrapolated());
        }
    }

    private FanPicture(View view, Track track, double[] levels, List<Spread> spreads, double[] observed, YScale scale) {
        this.view = view;
        this.track = track;
        this.levels = levels;
        this.spreads = spreads;
        this.observed = observed;
        this.scale = scale;
    }

    static Picture of(View view, Slice slice, double level) {
        double[] levels = levels(level);
        Track track = slice.track(slice.column().isDate() ? DATE_PLACES : PLACES);
        List<Spread> spreads = slice.each(track.places(), (i, f) -> Spread.of(f, levels));
        List<Spread> near =
                spreads.stream().filter(spread -> !spread.extrapolated()).toList();
        double[] data = slice.showsData() ? view.model().training().y() : new double[0];
        YScale scale = YScale.of(view, ends(near.isEmpty() ? spreads : near), data);
        FanPicture fan = new FanPicture(view, track, levels, spreads, new double[0], scale);
        Panel panel = fan.draw(slice.queries(track.places()));
        slice.addData(panel);
        return fan.finish(panel, slice.title("Distribution"), slice.note());
    }

    static Picture of(View view, List<Pictures.Row> all, RowPlaces places, double level, int threads) {
        double[] levels = levels(level);
        List<Pictures.Row> rows = places.rows().stream().map(all::get).toList();
        List<Spread> spreads = view.model()
                .givenEach(rows.stream().map(Pictures.Row::x).toList(), threads, (i, f) -> Spread.of(f, levels));
        double[] observed = rows.stream().mapToDouble(Pictures.Row::y).toArray();
        YScale scale = YScale.of(view, ends(spreads), observed);
        FanPicture fan = new FanPicture(view, places.track(), levels, spreads, observed, scale);
        Panel panel = fan.draw(rows.stream().map(Pictures.Row::x).toList());
        String held = fan.addObserved(panel);
        return fan.finish(panel, "Predicted " + view.model().yName() + " along " + places.name(), held + places.note());
    }

    /** Returns the levels of the bands, from the outside in. */
    static double[] levels(double outermost) {
        return DoubleStream.concat(
                        DoubleStream.of(outermost), Arrays.stream(INNER_LEVELS).filter(level -> level < outermost))
                .toArray();
    }

    private static double[] ends(List<Spread> spreads) {
        return spreads.stream()
                .flatMapToDouble(spread -> DoubleStream.of(spread.lower()[0], spread.upper()[0]))
                .toArray();
    }

    private Panel draw(List<double[]> queries) {
        Panel panel = new Panel("", track.axis(), scale.axis(view.model().yName()));
        track.shade(i -> spreads.get(i).extrapolated(), scale.range(), 0.25).forEach(panel::add);
        ErrorBands errors = view.errors();
        return errors == null ? addIntervals(panel) : addQuantiles(panel, errors, queries);
    }

    /** Shade can mean only one thing, so with error bands the median and the outermost interval's ends are lines. */
    private Panel addQuantiles(Panel panel, ErrorBands errors, List<double[]> queries) {
        double[] probabilities = {(1 - levels[0]) / 2, 0.5, (1 + levels[0]) / 2};
        List<List<Interval>> bands = errors.onQuantiles(queries, probabilities);
        for (int q = 0; q < probabilities.length; q++) {
            int which = q;
            Color shade = Style.translucent(Style.colour(0), 0.25);
            track.band(
                            errors.name(),
                            i -> scale.drawable(bands.get(i).get(which).lower()),
                            i -> scale.drawable(bands.get(i).get(which).upper()))
                    .forEach(piece -> panel.add(piece.colour(shade)));
        }
        String ends = Labels.percent(probabilities[0]) + " and " + Labels.percent(probabilities[2]) + " quantiles";
        return panel.add(track.line(ends, i -> scale.drawable(spreads.get(i).lower()[0]))
                        .colour(Style.colour(0))
                        .weight(1.1))
                .add(track.line(ends, i -> scale.drawable(spreads.get(i).upper()[0]))
                        .colour(Style.colour(0))
                        .weight(1.1))
                .add(median());
    }

    private Panel addIntervals(Panel panel) {
        double reach = scale.step() / 2;
        for (int b = 0; b < levels.length; b++) {
            int band = b;
            Color shade = Style.ramp(SHADES[band]);
            track.band(
                            Labels.percent(levels[band]) + " interval",
                            i -> scale.drawable(spreads.get(i).lower()[band] - reach),
                            i -> scale.drawable(spreads.get(i).upper()[band] + reach))
                    .forEach(piece -> panel.add(piece.colour(shade)));
        }
        return panel.add(median());
    }

    private Series median() {
        return track.line("median", i -> scale.drawable(spreads.get(i).median()))
                .colour(Style.ramp(1))
                .weight(track.size() > 1000 ? 0.5 : track.size() > 300 ? 1 : 1.6);
    }

    /** Marks the rows' own y, and returns a sentence on how many the outermost band holds. */
    private String addObserved(Panel panel) {
        IntPredicate known = i -> !Double.isNaN(observed[i]);
        IntPredicate inside =
                i -> scale.holds(spreads.get(i).lower()[0], spreads.get(i).upper()[0], observed[i]);
        long count = IntStream.range(0, observed.length).filter(known).count();
        if (count == 0) {
            return "";
        }
        String interval = Labels.percent(levels[0]) + " central interval";
        panel.add(Specks.of("observed", track.places(), observed, inside, Style.INK));
        panel.add(Specks.of("outside", track.places(), observed, known.and(inside.negate()), Specks.MISS));
        double share = IntStream.range(0, observed.length).filter(inside).count() / (double) count;
        return "The " + interval + " holds " + Labels.share(share) + " of " + Labels.rows(count) + ". "
                + scale.note(observed);
    }

    private Picture finish(Panel panel, String title, String note) {
        ErrorBands errors = view.errors();
        Picture picture = new Picture(
                panel,
                title,
                note
                        + (errors != null
                                ? errors.note()
                                : scale.showsSteps()
                                        ? "Bands reach half a step beyond the values that they hold."
                                        : ""));
        return MassStrip.under(
                picture,
                track,
                track.axis(),
                spreads.stream().map(Spread::masses).toList(),
                view.model().yName());
    }
}
