package dev.kcde.charts;

import dev.kcde.Column;
import dev.kcde.Interval;
import dev.kcde.InvalidInputException;
import dev.kcde.Model;
import dev.kcde.charts.internal.Axis;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where a table's rows stand along an axis.
 *
 * @param rows the row at each place of the track
 * @param note what was done to the rows that a reader should know
 */
record RowPlaces(String name, List<Integer> rows, Track track, String note) {
    /** A chart has no room for more. */
    static final int MAX_ROWS = 4000;

    /** A step this many times as long as nine in ten is a gap in the series. */
    private static final int GAP = 5;

    /** Returns the model's time, its first date or its only column; -1 if it has none of these. */
    static int naturalColumn(Model model) {
        List<Column> columns = model.columns();
        int time = columns.stream()
                .map(Column::name)
                .toList()
                .indexOf(model.settings().getOrDefault("time", ""));
        return time >= 0
                ? time
                : IntStream.range(0, columns.size())
                        .filter(c -> columns.get(c).isDate() || columns.size() == 1)
                        .findFirst()
                        .orElse(-1);
    }

    /** Places rows by a column of the model's; a level's rows stand together. */
    static RowPlaces along(Column column, double[] values, @Nullable Interval range) {
        if (!column.isCategorical()) {
            return along(
                    column.name(),
                    column.isDate() ? Axis.dates(column.name()) : Axis.linear(column.name()),
                    values,
                    range);
        }
        if (range != null) {
            throw new InvalidInputException("column '" + column.name() + "' is categorical, and so has no range");
        }
        double[] codes = Arrays.stream(values)
                .filter(code -> !Double.isNaN(code))
                .sorted()
                .distinct()
                .toArray();
        List<String> names = Arrays.stream(codes)
                .mapToObj(code ->
                        code == Column.UNSEEN ? "(unseen)" : column.levels().get((int) code))
                .toList();
        double[] levels = Arrays.stream(values)
                .map(code -> Double.isNaN(code) ? code : Arrays.binarySearch(codes, code))
                .toArray();
        Chosen chosen = choose(column.name(), levels, null);
        double[] at = chosen.values(levels);
        double[] places =
                Arrays.stream(spread(at, 0.8)).map(place -> place - 0.4).toArray();
        Track track = new Track(
                Axis.categories(column.name(), names),
                new Interval(-0.5, codes.length - 0.5),
                places,
                i -> at[i] != at[i - 1],
                0.1);
        return new RowPlaces(column.name(), chosen.rows(), track, chosen.note());
    }

    /** Places rows by a number or a date each; NaN leaves a row out. */
    static RowPlaces along(String name, Axis axis, double[] values, @Nullable Interval range) {
        Chosen chosen = choose(name, values, range);
        double[] at = chosen.values(values);
        double[] steps = IntStream.range(1, at.length)
                .mapToDouble(i -> at[i] - at[i - 1])
                .filter(step -> step > 0)
                .sorted()
                .toArray();
        double least = steps.length == 0 ? Math.max(1, 1e-6 * Math.abs(at[0])) : steps[0];
        double usual = steps.length == 0 ? least : steps[(int) (0.9 * (steps.length - 1))];
        double[] places = spread(at, least);
        double span = places[places.length - 1] - places[0];
        double margin = span > 0 ? 0.01 * span : least;
        Interval shown = range != null
                ? new Interval(range.lower() - 0.005 * range.width(), range.upper() + 0.005 * range.width())
                : new Interval(places[0] - margin, places[places.length - 1] + margin);
        Track track = new Track(axis, shown, places, i -> at[i] - at[i - 1] > GAP * usual, 0.004 * shown.width());
        String ties = 2 * steps.length < at.length - 1
                ? "Rows that share a value of " + name + " stand side by side, in their order. "
                : "";
        return new RowPlaces(name, chosen.rows(), track, chosen.note() + ties);
    }

    private record Chosen(List<Integer> rows, String note) {
        double[] values(double[] all) {
            return rows.stream().mapToDouble(row -> all[row]).toArray();
        }
    }

    /** Returns the rows to draw, in order. Too many are thinned at random, since even steps would beat with a cycle. */
    private static Chosen choose(String name, double[] values, @Nullable Interval range) {
        int[] inside = IntStream.range(0, values.length)
                .filter(row -> Double.isFinite(values[row]) && (range == null || range.contains(values[row])))
                .toArray();
        if (inside.length == 0) {
            throw new InvalidInputException(
                    "no row has a value of '" + name + "'" + (range == null ? "" : " in the range"));
        }
        List<Integer> rows = Arrays.stream(Specks.subset(inside.length, MAX_ROWS))
                .mapToObj(i -> inside[i])
                .sorted(Comparator.comparingDouble(row -> values[row]))
                .toList();
        long blank =
                Arrays.stream(values).filter(value -> !Double.isFinite(value)).count();
        return new Chosen(
                rows,
                (rows.size() < inside.length
                                ? "A random " + Labels.count(rows.size()) + " of " + Labels.rows(inside.length)
                                        + " are shown; a shorter range shows all. "
                                : "")
                        + (blank == 0 ? "" : "Left out: " + Labels.rows(blank) + " with no " + name + ". "));
    }

    /** Spreads each set of equal values over the room that follows it. */
    private static double[] spread(double[] sorted, double room) {
        double[] places = new double[sorted.length];
        int start = 0;
        for (int end = 1; end <= sorted.length; end++) {
            if (end == sorted.length || sorted[end] != sorted[start]) {
                for (int i = start; i < end; i++) {
                    places[i] = sorted[i] + room * (i - start) / (end - start);
                }
                start = end;
            }
        }
        return places;
    }
}
