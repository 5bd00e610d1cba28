package dev.kcde;

import dev.kcde.internal.data.Draws;
import dev.kcde.internal.data.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rows of x columns and a response y, with optional weights. Immutable: arrays are copied on the way in and out.
 *
 * <p>Every value is finite. A categorical column holds the {@linkplain Column#code codes} of its levels.
 */
public final class Sample {
    /** The most x columns that a sample may have. */
    public static final int MAX_COLUMNS = 256;

    /** Beyond this, sums of squares overflow. */
    private static final double MAX_MAGNITUDE = 1e140;

    private final List<Column> columns;
    private final String yName;
    private final Rows rows;

    Sample(List<Column> columns, String yName, Rows rows) {
        this.columns = List.copyOf(columns);
        this.yName = yName;
        this.rows = rows;
    }

    /** Returns a sample of one numeric column, named {@code x1}, and {@code y}. */
    public static Sample of(double[] x, double[] y) {
        return builder().numeric("x1", x).y("y", y).build();
    }

    /** Returns a sample of numeric columns named {@code x1}, {@code x2}, …; {@code x[i]} is the row of {@code y[i]}. */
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
        return new Builder();
    }

    /** Returns the number of rows. */
    public int size() {
        return rows.size();
    }

    /** Returns the x columns, in order. */
    public List<Column> columns() {
        return columns;
    }

    /** Returns the name of the response. */
    public String yName() {
        return yName;
    }

    /** Returns the x values of one row, counted from 0. */
    public double[] x(int row) {
        return rows.row(row);
    }

    /** Returns every value of one x column, counted from 0. */
    public double[] column(int column) {
        return rows.x()[column].clone();
    }

    /** Returns the response of one row. */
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

    /** Returns the given rows, in the given order. */
    public Sample select(int... rowNumbers) {
        if (rowNumbers.length == 0) {
            throw new InvalidInputException("the sample has no rows");
        }
        return new Sample(columns, yName, rows.select(rowNumbers));
    }

    /** Returns the rows from {@code from} up to, and without, {@code to}. */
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

    Rows rows() {
        return rows;
    }

    @Override
    public String toString() {
        return "Sample[" + size() + " rows, " + columns + " -> " + yName + "]";
    }

    /** Collects the columns of a {@link Sample}. Each method refuses values that cannot be used. */
    public static final class Builder {
        private final List<Column> columns = new ArrayList<>();
        private final List<double[]> x = new ArrayList<>();
        private String yName = "y";
        private double @Nullable [] y;
        private double @Nullable [] weights;

        private Builder() {}

        /** Adds a numeric x column. */
        public Builder numeric(String name, double[] values) {
            return add(new Column(name, List.of()), checkedCopy("column '" + name + "'", values));
        }

        /** Adds a categorical x column, whose levels are its distinct values in sorted order. */
        public Builder categorical(String name, String[] values) {
            if (Arrays.asList(values).contains(null)) {
                throw new InvalidInputException("column '" + name + "' holds a null");
            }
            Column column =
                    new Column(name, Arrays.stream(values).distinct().sorted().toList());
            return add(column, Arrays.stream(values).mapToDouble(column::code).toArray());
        }

        /** Adds a categorical x column whose row {@code i} has the level {@code levels.get(codes[i])}. */
        public Builder categorical(String name, int[] codes, List<String> levels) {
            for (int code : codes) {
                if (code < 0 || code >= levels.size()) {
                    throw new InvalidInputException(
                            "column '" + name + "' holds the code " + code + " but has " + levels.size() + " levels");
                }
            }
            return add(
                    new Column(name, levels),
                    Arrays.stream(codes).asDoubleStream().toArray());
        }

        /** Sets the response. */
        public Builder y(String name, double[] values) {
            y = checkedCopy("column '" + name + "'", values);
            yName = name;
            return this;
        }

        /** Sets row weights: none negative and not all 0. Only their ratios matter. */
        public Builder weights(double[] values) {
            double[] copy = checkedCopy("the weight", values);
            for (int row = 0; row < copy.length; row++) {
                if (copy[row] < 0) {
                    throw new InvalidInputException("the weight is negative in row " + (row + 1) + ": " + copy[row]);
                }
            }
            if (Arrays.stream(copy).allMatch(weight -> weight == 0)) {
                throw new InvalidInputException("every weight is zero");
            }
            weights = copy;
            return this;
        }

        /** Returns the sample, after checking that it has x, y and rows, all of one length. */
        public Sample build() {
            if (y == null || columns.isEmpty()) {
                throw new InvalidInputException("a sample needs y and at least one x column");
            }
            for (int c = 0; c < columns.size(); c++) {
                requireLength("column '" + columns.get(c).name() + "'", x.get(c).length, y.length);
            }
            if (weights != null) {
                requireLength("the weight column", weights.length, y.length);
            }
            if (y.length == 0) {
                throw new InvalidInputException("the sample has no rows");
            }
            boolean[] categorical = new boolean[columns.size()];
            for (int c = 0; c < categorical.length; c++) {
                categorical[c] = columns.get(c).isCategorical();
            }
            return new Sample(columns, yName, new Rows(x.toArray(double[][]::new), categorical, y, weights));
        }

        private Builder add(Column column, double[] values) {
            if (columns.stream().anyMatch(other -> other.name().equals(column.name()))) {
                throw new InvalidInputException("two x columns are named '" + column.name() + "'");
            }
            if (columns.size() == MAX_COLUMNS) {
                throw new InvalidInputException("a sample may have at most " + MAX_COLUMNS + " x columns");
            }
            columns.add(column);
            x.add(values);
            return this;
        }

        private void requireLength(String what, int length, int expected) {
            if (length != expected) {
                throw new InvalidInputException(what + " has " + length + " rows, but '" + yName + "' has " + expected);
            }
        }

        private static double[] checkedCopy(String what, double[] values) {
            double[] copy = new double[values.length];
            for (int row = 0; row < copy.length; row++) {
                // Adding 0 turns -0.0 into 0.0, so that equal values have equal bits.
                copy[row] = values[row] + 0.0;
                if (!(Math.abs(copy[row]) <= MAX_MAGNITUDE)) {
                    throw new InvalidInputException(what + " is " + copy[row] + " in row " + (row + 1)
                            + "; values must be finite and at most " + MAX_MAGNITUDE + " in size");
                }
            }
            return copy;
        }
    }
}
