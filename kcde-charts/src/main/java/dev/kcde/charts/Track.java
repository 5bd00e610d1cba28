package dev.kcde.charts;

import dev.kcde.Interval;
import dev.kcde.charts.internal.Axis;
import dev.kcde.charts.internal.Series;
import dev.kcde.charts.internal.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Places along an x axis, in rising order and in runs. A line joins the places of a run, and breaks between runs. */
final class Track {
    private final Axis axis;
    private final Interval range;
    private final double[] places;
    private final List<List<Corner>> runs = new ArrayList<>();

    private record Corner(int index, double x) {}

    /** A place that is a run by itself reaches {@code halfWidth} either way, so that it can be seen. */
    Track(Axis axis, Interval range, double[] places, IntPredicate startsRun, double halfWidth) {
        this.axis = axis.range(range.lower(), range.upper());
        this.range = range;
        this.places = places.clone();
        int start = 0;
        for (int end = 1; end <= places.length; end++) {
            if (end == places.length || startsRun.test(end)) {
                runs.add(
                        end - start == 1
                                ? List.of(
                                        new Corner(start, places[start] - halfWidth),
                                        new Corner(start, places[start] + halfWidth))
                                : IntStream.range(start, end)
                                        .mapToObj(i -> new Corner(i, places[i]))
                                        .toList());
                start = end;
            }
        }
    }

    Axis axis() {
        return axis;
    }

    double[] places() {
        return places.clone();
    }

    int size() {
        return places.length;
    }

    /** Returns the line through a value at each place. */
    Series line(String name, IntToDoubleFunction value) {
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        for (List<Corner> run : runs) {
            for (Corner corner : run) {
                x.add(corner.x());
                y.add(value.applyAsDouble(corner.index()));
            }
            x.add(Double.NaN);
            y.add(Double.NaN);
        }
        return Series.line(name, x.build().toArray(), y.build().toArray());
    }

    /** Returns the area between two values at each place, in one piece for each run. */
    List<Series> band(String name, IntToDoubleFunction lower, IntToDoubleFunction upper) {
        List<Series> pieces = new ArrayList<>();
        for (List<Corner> run : runs) {
            double[] x = run.stream().mapToDouble(Corner::x).toArray();
            pieces.add(Series.between(
                    name,
                    x,
                    run.stream().mapToInt(Corner::index).mapToDouble(lower).toArray(),
                    x,
                    run.stream().mapToInt(Corner::index).mapToDouble(upper).toArray()));
        }
        return pieces;
    }

    /** Returns grey stretches, of the full height, over the places that are far from the data. */
    List<Series> shade(IntPredicate extrapolated, Interval y, double opacity) {
        List<Series> stretches = new ArrayList<>();
        int start = 0;
        for (int end = 0; end <= places.length; end++) {
            if (end == places.length || !extrapolated.test(end)) {
                if (end > start) {
                    double[] x = {before(start), before(start), before(end), before(end)};
                    stretches.add(Series.area(
                                    "far from the data", x, new double[] {y.lower(), y.upper(), y.upper(), y.lower()})
                            .colour(Style.translucent(Style.FAINT, opacity)));
                }
                start = end + 1;
            }
        }
        return stretches;
    }

    private double before(int index) {
        return index == 0
                ? range.lower()
                : index == places.length ? range.upper() : (places[index - 1] + places[index]) / 2;
    }
}
