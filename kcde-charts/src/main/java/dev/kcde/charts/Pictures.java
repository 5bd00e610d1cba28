package dev.kcde.charts;

import dev.kcde.Bands;
import dev.kcde.Column;
import dev.kcde.InvalidInputException;
import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.charts.internal.Axis;
import dev.kcde.internal.run.Workers;
import dev.kcde.score.ColumnMatch;
import dev.kcde.score.PhotoZScores;
import dev.kcde.score.Scores;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Draws a model. Immutable: each setter returns a copy.
 *
 * <pre>{@code
 * Pictures.of(model).along("waiting").heatMap(Band.REGION, 0.9).save(Path.of("geyser.svg"));
 * }</pre>
 *
 * <p>{@link #curves}, {@link #heatMap} and {@link #fan(double)} vary one x column. Each other column is held at a value that the picture
 * states: by default its median, or its commonest level. A categorical y has {@link #curves(int)}, {@link #rows} and
 * {@link #reliability}; the other pictures refuse it.
 */
public final class Pictures {
    /** The most curves that {@link #curves} draws. */
    public static final int MAX_CURVES = 100;

    /** The most rows that {@link #rows} draws: beyond this, colours would repeat. */
    public static final int MAX_ROWS = 8;

    private final View view;
    private final Model model;
    private final int threads;

    private Pictures(View view, int threads) {
        this.view = view;
        this.model = view.model();
        this.threads = threads;
    }

    /** A query to draw with {@link #rows} or {@link #fan(List, double)}. */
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
        return new Pictures(View.of(model), Workers.allCores());
    }

    /**
     * Chooses the column that varies; by default, the one that matters most among those not held.
     *
     * @throws InvalidInputException if the model has no such column
     */
    public Pictures along(String column) {
        return with(view.along(indexOf(column)));
    }

    /**
     * Holds a numeric column at a value. A date is in seconds since the start of 1970, in UTC.
     *
     * @throws InvalidInputException if the model has no such numeric column, or the value is not finite
     */
    public Pictures holding(String column, double value) {
        int index = indexOf(column);
        if (model.columns().get(index).isCategorical()) {
            throw new InvalidInputException("column '" + column + "' is categorical: hold it at a level");
        }
        return with(view.holding(index, Arguments.finite("column '" + column + "'", value)));
    }

    /**
     * Holds a categorical column at one of its levels.
     *
     * @throws InvalidInputException if the model has no such categorical column, or the column no such level
     */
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
        return with(view.holding(index, found.code(level)));
    }

    /**
     * Leaves a column blank.
     *
     * @throws InvalidInputException unless the model has the column, and it {@linkplain Column#hasGaps had gaps}
     */
    public Pictures holdingBlank(String column) {
        int index = indexOf(column);
        if (!model.columns().get(index).hasGaps()) {
            throw new InvalidInputException(
                    "column '" + column + "' had no blank in training, so the model has no answer for one");
        }
        return with(view.holding(index, Double.NaN));
    }

    /**
     * Sets the range of the column that varies; by default, that of the training rows less any long tail.
     *
     * @throws InvalidInputException unless the ends are finite and rise
     */
    public Pictures xRange(double lower, double upper) {
        return with(view.xRange(Arguments.range("x", lower, upper)));
    }

    /**
     * Sets the range of y; by default, one that holds nearly all that is drawn.
     *
     * @throws InvalidInputException unless the ends are finite and rise
     */
    public Pictures yRange(double lower, double upper) {
        return with(view.yRange(Arguments.range("y", lower, upper)));
    }

    /** Puts y on a logarithmic axis in fan charts and in {@link #predicted}, which then refuse a y that reaches 0. */
    public Pictures logY() {
        return with(view.withLogY());
    }

    /**
     * Adds error bands of this level to curves, fans and rows.
     *
     * @throws InvalidInputException unless the level lies between 0 and 1, and the bands are about this model
     */
    public Pictures bands(Bands bands, double level) {
        if (!bands.model().equals(model)) {
            throw new InvalidInputException("the error bands are about another model");
        }
        return with(view.with(new ErrorBands(bands, Arguments.probability(level), threads)));
    }

    /**
     * Sets the number of threads; by default, all cores. The picture does not depend on it.
     *
     * @throws InvalidInputException if it is under 1
     */
    public Pictures threads(int count) {
        Arguments.requireCount("threads", count, Integer.MAX_VALUE);
        return new Pictures(view, count);
    }

    /**
     * Draws so many densities along the column, or one for each level if it is categorical. For a categorical y it
     * draws each level's probability, and the count does not matter.
     *
     * @throws InvalidInputException unless the count is from 1 to {@link #MAX_CURVES}, or if the column cannot vary
     */
    public Picture curves(int count) {
        Arguments.requireCount("curves", count, MAX_CURVES);
        return model.response().isCategorical()
                ? LevelPictures.along(view, slice(LevelPictures.PLACES))
                : CurvesPicture.of(slice(count), view.errors(), count, Double.NaN);
    }

    /**
     * As {@link #curves(int)}, with the density at one value of the column in bold.
     *
     * @throws InvalidInputException as that does, or if the value is not finite or the column is categorical
     */
    public Picture curves(int count, double highlight) {
        Arguments.requireCount("curves", count, MAX_CURVES);
        requireNumbers("a highlighted curve");
        return CurvesPicture.of(
                slice(count), view.errors(), count, Arguments.finite("the highlighted value", highlight));
    }

    /**
     * Draws the density as colour, with the median and a band that holds this probability.
     *
     * @throws InvalidInputException unless the level lies between 0 and 1, or if the column cannot vary
     */
    public Picture heatMap(Band band, double level) {
        requireNumbers("a heat map");
        return HeatMapPicture.of(slice(HeatMapPicture.COLUMNS), band, Arguments.probability(level));
    }

    /**
     * Draws the median along the column, inside central intervals of this level and, below it, of 80% and 50%.
     *
     * @throws InvalidInputException unless the level lies between 0 and 1, or if the column cannot vary
     */
    public Picture fan(double level) {
        requireNumbers("a fan");
        return FanPicture.of(view, slice(FanPicture.DATE_PLACES), Arguments.probability(level));
    }

    /**
     * Draws a fan over rows, each at its own x, with their observed y. They stand {@linkplain #along along} the chosen
     * column; by default along the model's time, its first date or its only column, and else in their order.
     *
     * @throws InvalidInputException unless the level lies between 0 and 1, or if no row is in view or one has no answer
     */
    public Picture fan(List<Row> rows, double level) {
        requireNumbers("a fan");
        int along = view.along() >= 0 ? view.along() : RowPlaces.naturalColumn(model);
        if (along < 0) {
            return fan(
                    rows,
                    "row",
                    IntStream.rangeClosed(1, rows.size()).asDoubleStream().toArray(),
                    level);
        }
        if (!rows.stream().allMatch(row -> row.x().length == model.columns().size())) {
            throw new InvalidInputException("each row needs " + model.columns().size() + " x values");
        }
        double[] values = rows.stream().mapToDouble(row -> row.x()[along]).toArray();
        return FanPicture.of(
                view,
                rows,
                RowPlaces.along(model.columns().get(along), values, view.xRange()),
                Arguments.probability(level),
                threads);
    }

    /**
     * As {@link #fan(List, double)}, along numbers that need not be a column of the model's. NaN leaves a row out.
     *
     * @throws InvalidInputException as that does, or unless there is one position for each row
     */
    public Picture fan(List<Row> rows, String name, double[] positions, double level) {
        return fan(rows, name, Axis.linear(name), positions, level);
    }

    /**
     * As {@link #fan(List, String, double[], double)}, along dates in seconds since the start of 1970, in UTC.
     *
     * @throws InvalidInputException as that does
     */
    public Picture fanAlongDates(List<Row> rows, String name, double[] epochSeconds, double level) {
        return fan(rows, name, Axis.dates(name), epochSeconds, level);
    }

    /**
     * Draws the densities at up to {@link #MAX_ROWS} rows.
     *
     * @throws InvalidInputException if there are none or more, or the model cannot answer one
     */
    public Picture rows(List<Row> rows) {
        Arguments.requireCount("rows", rows.size(), MAX_ROWS);
        return model.response().isCategorical() ? LevelPictures.rows(view, rows) : RowsPicture.of(view, rows);
    }

    /**
     * Draws each held-out row's predicted mean against its y, with narrowest intervals of this level.
     *
     * @throws InvalidInputException unless the level lies between 0 and 1, or if the model cannot answer a row
     */
    public Picture predicted(Sample heldOut, double level) {
        requireNumbers("a predicted mean");
        Arguments.probability(level);
        return PredictedPicture.of(
                view,
                model.givenEach(
                        ColumnMatch.of(model, heldOut),
                        threads,
                        (row, f) -> PredictedPicture.Prediction.of(f, heldOut.y(row), level)),
                level);
    }

    /**
     * Draws each held-out object's most likely redshift against its true one, with the {@link PhotoZScores}.
     *
     * @throws InvalidInputException if a redshift is not above −1, or the model cannot answer a row
     */
    public Picture photoZ(Sample heldOut) {
        requireNumbers("a photo-z plot");
        List<Double> modes = model.givenEach(ColumnMatch.of(model, heldOut), threads, (row, f) -> f.mode());
        return PhotoZPicture.of(modes.stream().mapToDouble(Double::doubleValue).toArray(), heldOut.y(), view.yRange());
    }

    /**
     * Draws the histogram of F(y|x) over held-out rows, which is flat for a calibrated model. Rows count equally.
     *
     * @throws InvalidInputException if the model cannot answer a row
     */
    public Picture pit(Sample heldOut) {
        requireNumbers("a PIT histogram");
        return CalibrationPictures.pit(Scores.of(model, heldOut, Scores.DEFAULT_LEVEL, threads), model);
    }

    /**
     * Draws how many held-out rows the central intervals of each level hold, and the narrowest one of this level.
     *
     * @throws InvalidInputException unless the level lies between 0 and 1, or if the model cannot answer a row
     */
    public Picture coverage(Sample heldOut, double level) {
        requireNumbers("coverage");
        return CalibrationPictures.coverage(Scores.of(model, heldOut, Arguments.probability(level), threads), model);
    }

    /**
     * Draws how often each level of a categorical y came, against the probability that it was given.
     *
     * @throws InvalidInputException if y is numeric, or the model cannot answer a row or lacks its level
     */
    public Picture reliability(Sample heldOut) {
        return ReliabilityPicture.of(model, heldOut, threads);
    }

    /** Returns the x that has each held value, and in the other columns a typical one. */
    public double[] heldX() {
        return new Typical(model.training()).x(view.held());
    }

    private void requireNumbers(String what) {
        if (model.response().isCategorical()) {
            throw new InvalidInputException("'" + model.yName() + "' is categorical, but " + what
                    + " is for a numeric y; draw its curves, rows or reliability");
        }
    }

    private Picture fan(List<Row> rows, String name, Axis axis, double[] positions, double level) {
        requireNumbers("a fan");
        if (positions.length != rows.size()) {
            throw new InvalidInputException(
                    "there are " + rows.size() + " rows, but " + positions.length + " positions");
        }
        return FanPicture.of(
                view,
                rows,
                RowPlaces.along(name, axis, positions, view.xRange()),
                Arguments.probability(level),
                threads);
    }

    private Slice slice(int count) {
        return new Slice(view, count, threads);
    }

    private Pictures with(View changed) {
        return new Pictures(changed, threads);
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
}
