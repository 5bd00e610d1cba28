package dev.kcde;

import dev.kcde.internal.data.Draws;
import dev.kcde.internal.data.Observations;
import dev.kcde.internal.data.ObservationsBuilder;
import dev.kcde.internal.data.Require;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rows of x columns and a response y, with optional weights. Immutable: arrays are copied on the way in and out.
 *
 * <p>Every value is finite, but for a {@linkplain #builderWithGaps gap} in x, which is NaN. A categorical column holds
 * the {@linkplain Column#code codes} of its levels.
 */
public final class Sample {
    /** The most x columns that a sample may have. */
    public static final int MAX_COLUMNS = Observations.MAX_COLUMNS;

    private final Observations observations;
    private final List<Column> columns;
    private final Rows rows;

    Sample(Observations observations) {
        this(observations, observations.variables().stream().map(Column::new).toList());
    }

    private Sample(Observations observations, List<Column> columns) {
        this.observations = observations;
        this.columns = columns;
        rows = observations.rows();
    }

    /**
     * Returns a sample of one numeric column, named {@code x1}, and {@code y}.
     *
     * @throws InvalidInputException if there are no rows, the lengths differ, or a value is not finite
     */
    public static Sample of(double[] x, double[] y) {
        return builder().numeric("x1", x).y("y", y).build();
    }

    /**
     * Returns a sample of numeric columns named {@code x1}, {@code x2}, …; {@code x[i]} is the row of {@code y[i]}.
     *
     * @throws InvalidInputException if there are no rows, the lengths differ, or a value is not finite
     */
    public static Sample of(double[][] x, double[] y) {
        if (x.length == 0) {
            throw new InvalidInputException("the sample has no rows");
        }
        double[][] byColumn = new double[x[0].length][x.length];
        for (int row = 0; row < x.length; row++) {
            if (x[row].length != byColumn.length) {
                throw new InvalidInputException("row " + (row + 1) + " has " + x[row].length
                        + " x values, but the first row has " + byColumn.length);
            }
            for (int c = 0; c < byColumn.length; c++) {
                byColumn[c][row] = x[row][c];
            }
        }
        Builder builder = builder();
        for (int c = 0; c < byColumn.length; c++) {
            builder.numeric("x" + (c + 1), byColumn[c]);
        }
        return builder.y("y", y).build();
    }

    /** Starts a sample with named columns, categories or weights. */
    public static Builder builder() {
        return new Builder(false);
    }

    /** As {@link #builder()}, but in an x column NaN, a null level or a code of -1 is a gap. */
    public static Builder builderWithGaps() {
        return new Builder(true);
    }

    /** Returns the number of rows. */
    public int size() {
        return rows.size();
    }

    /** Returns the x columns, in order. */
    public List<Column> columns() {
        return columns;
    }

    /** Returns the response as a column. If it is categorical, y holds the codes of its levels. */
    public Column response() {
        return new Column(observations.response());
    }

    /** Returns the name of the response. */
    public String yName() {
        return observations.yName();
    }

    /**
     * Returns the x values of one row, counted from 0.
     *
     * @throws IndexOutOfBoundsException if there is no such row
     */
    public double[] x(int row) {
        return rows.row(row);
    }

    /**
     * Returns every value of one x column, counted from 0.
     *
     * @throws IndexOutOfBoundsException if there is no such column
     */
    public double[] column(int column) {
        return rows.x()[column].clone();
    }

    /**
     * Returns the response of one row.
     *
     * @throws IndexOutOfBoundsException if there is no such row
     */
    public double y(int row) {
        return rows.y()[row];
    }

    /** Returns every response. */
    public double[] y() {
        return rows.y().clone();
    }

    /** Returns the weight of one row: 1 if the sample has no weights. */
    public double weight(int row) {
        return rows.weight(row);
    }

    /** Returns the name of the groups, if the rows have any. */
    public Optional<String> groupName() {
        return Optional.ofNullable(observations.design().groupName());
    }

    /** Returns each row's group as a number, which follows the order of the groups' labels; none if there are no groups. */
    public int[] groups() {
        int[] groups = observations.design().groups();
        return groups == null ? new int[0] : groups.clone();
    }

    /** Returns the label that each number of {@link #groups()} stands for. */
    public List<String> groupLabels() {
        return observations.design().labels();
    }

    /** Returns the name of the times, if the rows have any. */
    public Optional<String> timeName() {
        return Optional.ofNullable(observations.design().timeName());
    }

    /** Returns each row's time; none if there are no times. */
    public double[] time() {
        double[] times = observations.design().times();
        return times == null ? new double[0] : times.clone();
    }

    /** Returns the text that stood for a missing value where the rows were read from. */
    public List<String> missingCodes() {
        return observations.source().missingCodes();
    }

    /** Returns the width of the table that the rows were read from if it had no header, and else 0. */
    public int unnamedColumns() {
        return observations.source().unnamedColumns();
    }

    /**
     * Returns the given rows, in the given order.
     *
     * @throws InvalidInputException if no row is given
     * @throws IndexOutOfBoundsException if there is no such row
     */
    public Sample select(int... rowNumbers) {
        if (rowNumbers.length == 0) {
            throw new InvalidInputException("the sample has no rows");
        }
        return new Sample(observations.select(rowNumbers), columns);
    }

    /**
     * Returns the rows from {@code from} up to, and without, {@code to}.
     *
     * @throws InvalidInputException if that is no row, or reaches outside the sample
     */
    public Sample slice(int from, int to) {
        if (from < 0 || to > size()) {
            throw new InvalidInputException("cannot take rows " + from + " to " + to + " of a sample of " + size());
        }
        return select(IntStream.range(from, to).toArray());
    }

    /** Returns the same rows in a random order that the seed decides. */
    public Sample shuffled(long seed) {
        return select(Draws.subset(size(), size(), new SplittableRandom(seed)));
    }

    Observations observations() {
        return observations;
    }

    @Override
    public String toString() {
        return "Sample[" + size() + " rows, " + columns + " -> " + yName() + "]";
    }

    /** Collects the columns of a {@link Sample}. Each method refuses values that cannot be used. */
    public static final class Builder {
        private final ObservationsBuilder table;
        private Observations.Source source = Observations.Source.NONE;

        private Builder(boolean takesGaps) {
            table = new ObservationsBuilder(takesGaps);
        }

        /**
         * Adds a numeric x column.
         *
         * @throws InvalidInputException if a value is not finite, the name is taken, or there are too many columns
         */
        public Builder numeric(String name, double[] values) {
            table.x(Variable.plain(name, List.of()), values);
            return this;
        }

        /**
         * Adds an x column of dates, as seconds since the start of 1970 in UTC. A fit turns it into a trend, and the
         * times of day, week and year that its rows can support.
         *
         * @throws InvalidInputException as {@link #numeric} does
         */
        public Builder date(String name, double[] epochSeconds) {
            table.x(new Variable(name, List.of(), false, true, 0, false), epochSeconds);
            return this;
        }

        /**
         * Adds an x column that wraps round, such as an hour with a period of 24.
         *
         * @throws InvalidInputException if the period is not positive and finite, or as {@link #numeric} does
         */
        public Builder cyclic(String name, double[] values, double period) {
            Require.positive("the period of '" + name + "'", period);
            table.x(new Variable(name, List.of(), false, false, period, false), values);
            return this;
        }

        /**
         * Adds a categorical x column, whose levels are its distinct values in sorted order.
         *
         * @throws InvalidInputException if a value is null, the name is taken, or there are too many levels or columns
         */
        public Builder categorical(String name, @Nullable String[] values) {
            table.x(name, values);
            return this;
        }

        /**
         * Adds a categorical x column whose row {@code i} has the level {@code levels.get(codes[i])}.
         *
         * @throws InvalidInputException if a code has no level, a level or the name is repeated, or there are too many
         */
        public Builder categorical(String name, int[] codes, List<String> levels) {
            table.x(Variable.plain(name, levels), codes);
            return this;
        }

        /**
         * As {@link #categorical(String, int[], List)}, for levels that are listed in their order, such as low to high.
         *
         * @throws InvalidInputException as that does
         */
        public Builder ordered(String name, int[] codes, List<String> levels) {
            table.x(Variable.ordered(name, levels), codes);
            return this;
        }

        /**
         * Sets the response.
         *
         * @throws InvalidInputException if a value is not finite
         */
        public Builder y(String name, double[] values) {
            table.y(Variable.plain(name, List.of()), values);
            return this;
        }

        /**
         * Sets a categorical response, whose levels are its distinct values in sorted order.
         *
         * @throws InvalidInputException if a value is null
         */
        public Builder categoricalY(String name, String[] values) {
            table.y(name, values);
            return this;
        }

        /**
         * Sets a categorical response whose row {@code i} has the level {@code levels.get(codes[i])}.
         *
         * @throws InvalidInputException if a code has no level, or a level is repeated
         */
        public Builder categoricalY(String name, int[] codes, List<String> levels) {
            table.y(Variable.plain(name, levels), codes);
            return this;
        }

        /**
         * As {@link #categoricalY(String, int[], List)}, for levels that are listed in their order.
         *
         * @throws InvalidInputException as that does
         */
        public Builder orderedY(String name, int[] codes, List<String> levels) {
            table.y(Variable.ordered(name, levels), codes);
            return this;
        }

        /**
         * Sets row weights: none negative and not all 0. Only their ratios matter.
         *
         * @throws InvalidInputException if they are not so, or one is not finite
         */
        public Builder weights(double[] values) {
            table.weights(values);
            return this;
        }

        /**
         * Says which rows belong together, such as the visits of one patient. Tuning and scores leave out whole groups.
         * The groups are not an x column.
         *
         * @throws InvalidInputException if a label is null
         */
        public Builder groups(String name, String[] labels) {
            table.groups(name, labels);
            return this;
        }

        /** As {@link #groups(String, String[])}, with numbers for labels. */
        public Builder groups(String name, int[] labels) {
            return groups(
                    name, Arrays.stream(labels).mapToObj(Integer::toString).toArray(String[]::new));
        }

        /**
         * Gives the rows' order in time, so that tuning and scores leave them out in blocks. To predict from the time too,
         * add it as an x column as well.
         *
         * @throws InvalidInputException if a value is not finite
         */
        public Builder time(String name, double[] values) {
            table.times(name, values);
            return this;
        }

        /** Records the text that stood for a missing value, so that a model's queries can be read as its rows were. */
        public Builder missingCodes(List<String> codes) {
            source = new Observations.Source(List.copyOf(codes), source.unnamedColumns(), source.dayFirst());
            return this;
        }

        /**
         * Records the width of a table that had no header, so that queries of another width can be refused.
         *
         * @throws InvalidInputException if it is negative
         */
        public Builder unnamedColumns(int width) {
            source = new Observations.Source(
                    source.missingCodes(), Require.atLeast("a table's width", width, 0), source.dayFirst());
            return this;
        }

        /** Records whether dates such as 03/04/2020 had the day first, so that a model's queries can be read alike. */
        public Builder dayFirst(boolean dayFirst) {
            source = new Observations.Source(source.missingCodes(), source.unnamedColumns(), dayFirst);
            return this;
        }

        /**
         * Returns the sample, after checking that it has x, y and rows, all of one length.
         *
         * @throws InvalidInputException if it has not
         */
        public Sample build() {
            return new Sample(table.build(source));
        }
    }
}
