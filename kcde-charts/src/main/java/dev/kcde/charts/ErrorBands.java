package dev.kcde.charts;

import dev.kcde.Band;
import dev.kcde.Bands;
import dev.kcde.ConditionalDistribution;
import dev.kcde.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** A model's error bands at one level, in the forms that pictures draw. */
record ErrorBands(Bands bands, double level, int threads) {
    /** The ends of a band, at each corner of a curve. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Ribbon(double[] lower, double[] upper) {}

    String name() {
        return Labels.percent(level) + " error band";
    }

    String note() {
        return "Shade is a " + name() + " for each point by itself, from " + bands.resamples()
                + " refits; it leaves out the bias of smoothing.";
    }

    /** Returns the band around {@link YGrid#outline(ConditionalDistribution)}. */
    Ribbon onHeights(double[] x, YGrid grid) {
        Band band = bands.given(x);
        ConditionalDistribution f = band.estimate();
        double scale = grid.isDiscrete() ? grid.step() : 1;
        // At a point mass the density is that mass, which the curve leaves out.
        List<Interval> ends = Arrays.stream(grid.centres())
                .mapToObj(y -> band.density(!grid.isDiscrete() && f.mass(y) > 0 ? Math.nextUp(y) : y, level))
                .toList();
        return new Ribbon(
                grid.outline(
                        ends.stream().mapToDouble(end -> scale * end.lower()).toArray()),
                grid.outline(
                        ends.stream().mapToDouble(end -> scale * end.upper()).toArray()));
    }

    /** Returns for each x the band on each quantile. */
    List<List<Interval>> onQuantiles(List<double[]> queries, double[] probabilities) {
        return each(
                queries,
                band -> Arrays.stream(probabilities)
                        .mapToObj(p -> band.quantile(p, level))
                        .toList());
    }

    /** Returns for each x the band on the probability of each level. */
    List<List<Interval>> onLevels(List<double[]> queries, List<Integer> codes) {
        return each(
                queries,
                band -> codes.stream().map(code -> band.mass(code, level)).toList());
    }

    private <T> List<T> each(List<double[]> queries, Function<Band, T> function) {
        return bands.model().givenEach(queries, threads, (row, f) -> function.apply(bands.given(queries.get(row))));
    }
}
