package dev.kcde.charts;

import dev.kcde.Column;
import dev.kcde.Interval;
import dev.kcde.InvalidInputException;
import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.internal.run.Workers;
import dev.kcde.score.Scores;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Draws a model. Immutable: each setter returns a copy.
 *
 * <pre>{@code
 * Pictures.of(model).along("waiting").heatMap(Band.REGION, 0.9).save(Path.of("geyser.svg"));
 * }</pre>
 *
 * <p>{@link #curves} and {@link #heatMap} vary one x column. Each other column is held at a value that the picture
 * states: by default its median, or its commonest level.
 */
public final class Pictures {
    /** The most curves that {@link #curves} draws. */
    public static final int MAX_CURVES = 100;

    /** The most rows that {@link #rows} draws: beyond this, colours would repeat. */
    public static final int MAX_ROWS = 8;

    private final Model model;
    private final int along;
    private final double[] held;
    private final @Nullable Interval xRange;
    private final @Nullable Interval yRange;
    private final int threads;

    private Pictures(
            Model model, int along, double[] held, @Nullable Interval xRange, @Nullable Interval yRange, int threads) {
        this.model = model;
        this.along = along;
        this.held = held;
        this.xRange = xRange;
        this.yRange = yRange;
        this.threads = threads;
    }

    /** A query to draw with {@link #rows}. */
    public static final class Row {
        private final String label;
        private final double[] x;
        private final double y;

        private Row(String label, double[] x, double y) {
            this.label = label;
            this.x = x.clone();
            this.y = y;
        }

        /** Returns a row with x as {@link Model#given(double...)} takes it, and its observed y or else NaN. */
        public static Row of(String label, double[] x, double y) {
            return new Row(label, x, Double.isFinite(y) ? y : Double.NaN);
        }

        String label() {
            return label;
        }

        double[] x() {
            return x;
        }

        double y() {
            return y;
        }
    }

    /** Starts with every choice left to the model's training rows. */
    public static Pictures of(Model model) {
        double[] held = new double[model.columns().size()];
        Arrays.fill(held, Double.NaN);
        return new Pictures(model, -1, held, null, null, Workers.allCores());
    }

    /** Chooses the column that varies; by default, the one that matters most among those not held. */
    public Pictures along(String column) {
        return new Pictures(model, indexOf(column), held, xRange, yRange, threads);
    }

    /** Holds a numeric column at a value. */
    public Pictures holding(String column, double value) {
        int index = indexOf(column);
        if (model.columns().get(index).isCategorical()) {
            throw new InvalidInputException("column '" + column + "' is categorical: hold it at a level");
        }
        return holding(index, finite("column '" + column + "'", value));
    }

    /** Holds a categorical column at one of its levels. */
    public Pictures holding(String column, String level) {
        int index = indexOf(column);
        Column found = model.columns().get(index);
        if (!found.isCategorical()) {
            throw new InvalidInputException("column '" + column + "' is numeric: hold it at a number");
        }
        if (found.code(level) == Column.UNSEEN) {
            throw new InvalidInputException(
                    "column '" + column + "' has no level '" + level + "'; it has " + listed(found.levels()));
        }
        return holding(index, found.code(level));
    }

    /** Sets the range of the column that varies; by default, that of the training rows less any long tail. */
    public Pictures xRange(double lower, double upper) {
        return new Pictures(model, along, held, range("x", lower, upper), yRange, threads);
    }

    /** Sets the range of y; by default, one that holds 99% of each density. */
    public Pictures yRange(double lower, double upper) {
        return new Pictures(model, along, held, xRange, range("y", lower, upper), threads);
    }

    /** Sets the number of threads; by default, all cores. The picture does not depend on it. */
    public Pictures threads(int count) {
        requireCount("threads", count, Integer.MAX_VALUE);
        return new Pictures(model, along, held, xRange, yRange, count);
    }

    /** Draws so many densities along the column, or one for each level if it is categorical. */
    public Picture curves(int count) {
        requireCount("curves", count, MAX_CURVES);
        return CurvesPicture.of(slice(), yRange, count, Double.NaN);
    }

    /** As {@link #curves(int)}, with the density at one value of the column in bold. */
    public Picture curves(int count, double highlight) {
        requireCount("curves", count, MAX_CURVES);
        return CurvesPicture.of(slice(), yRange, count, finite("the highlighted value", highlight));
    }

    /** Draws the density as colour, with the median and a band that holds this probability. */
    public Picture heatMap(Band band, double level) {
        return HeatMapPicture.of(slice(), yRange, band, probability(level), threads);
    }

    /** Draws the densities at up to {@link #MAX_ROWS} rows. */
    public Picture rows(List<Row> rows) {
        requireCount("rows", rows.size(), MAX_ROWS);
        return RowsPicture.of(model, yRange, rows);
    }

    /** Draws the histogram of F(y|x) over held-out rows, which is flat for a calibrated model. Rows count equally. */
    public Picture pit(Sample heldOut) {
        return CalibrationPictures.pit(Scores.of(model, heldOut, 0.95, threads), model.yName());
    }

    /** Draws how many held-out rows the central intervals of each level hold, and the narrowest one of this level. */
    public Picture coverage(Sample heldOut, double level) {
        return CalibrationPictures.coverage(Scores.of(model, heldOut, probability(level), threads), model.yName());
    }

    private Slice slice() {
        return new Slice(model, along, held, xRange);
    }

    private Pictures holding(int index, double value) {
        double[] values = held.clone();
        values[index] = value;
        return new Pictures(model, along, values, xRange, yRange, threads);
    }

    private int indexOf(String column) {
        List<String> names = model.columns().stream().map(Column::name).toList();
        if (!names.contains(column)) {
            throw new InvalidInputException("the model has no x column '" + column + "'; it has " + listed(names));
        }
        return names.indexOf(column);
    }

    private static String listed(List<String> names) {
        int shown = Math.min(names.size(), 20);
        return String.join(", ", names.subList(0, shown)) + (shown < names.size() ? ", …" : "");
    }

    private static Interval range(String axis, double lower, double upper) {
        if (!(lower < upper) || !Double.isFinite(upper - lower)) {
            throw new InvalidInputException(
                    "the range of " + axis + " must be finite and rise, but is " + lower + " to " + upper);
        }
        return new Interval(lower, upper);
    }

    private static double finite(String what, double value) {
        if (!Double.isFinite(value)) {
            throw new InvalidInputException(what + " must be finite, not " + value);
        }
        return value;
    }

    private static double probability(double level) {
        if (!(level > 0 && level < 1)) {
            throw new InvalidInputException("the level must lie between 0 and 1, not " + level);
        }
        return level;
    }

    private static void requireCount(String what, int count, int most) {
        if (count < 1 || count > most) {
            throw new InvalidInputException("the number of " + what + " must be from 1 to " + most + ", not " + count);
        }
    }
}
