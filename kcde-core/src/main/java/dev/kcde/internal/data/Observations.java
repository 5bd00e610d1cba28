package dev.kcde.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table as the user gave it, in which a gap in x is NaN. */
public record Observations(List<Variable> variables, Variable response, Rows rows, Design design, Source source) {
    public static final int MAX_COLUMNS = 256;

    /** Beyond this, sums of squares overflow. */
    public static final double MAX_MAGNITUDE = 1e140;

    /**
     * What must be known of the table's file to read queries as it was read.
     *
     * @param missingCodes the text that stood for a gap
     * @param unnamedColumns its width if it had no header, and else 0
     * @param dayFirst whether its dates had the day before the month; null if none depended on that
     */
    public record Source(
            List<String> missingCodes,
            int unnamedColumns,
            @Nullable Boolean dayFirst) {
        public static final Source NONE = new Source(List.of(), 0, null);
    }

    public int size() {
        return rows.size();
    }

    public Observations select(int[] rowNumbers) {
        return new Observations(variables, response, rows.select(rowNumbers), design.select(rowNumbers), source);
    }

    /** The same rows in {@linkplain RowOrder canonical order}. */
    public Observations sorted() {
        return select(RowOrder.of(rows, design.sortKeys()));
    }

    public Observations withWeights(double[] weights) {
        return new Observations(variables, response, rows.withWeights(weights), design, source);
    }

    public String yName() {
        return response.name();
    }

    /** An x column, or one past the last of them y. */
    public Variable variable(int column) {
        return column == variables.size() ? response : variables.get(column);
    }

    public double[] values(int column) {
        return column == variables.size() ? rows.y() : rows.x()[column];
    }

    /** The same rows with other columns as x and y, counted as by {@link #variable}. */
    public Observations arranged(int[] x, int y) {
        boolean[] categorical = new boolean[x.length];
        for (int c = 0; c < x.length; c++) {
            categorical[c] = variable(x[c]).isCategorical();
        }
        Rows arranged = new Rows(
                Arrays.stream(x).mapToObj(this::values).toArray(double[][]::new),
                categorical,
                values(y),
                rows.weights());
        return new Observations(
                Arrays.stream(x).mapToObj(this::variable).toList(), variable(y), arranged, design, source);
    }

    /** The same rows with each distinct number in y as a level. */
    public Observations withYAsLevels() {
        if (response.isCategorical()) {
            return this;
        }
        double[] values = Arrays.stream(rows.y()).distinct().sorted().toArray();
        Variable levels = Variable.plain(
                yName(), Arrays.stream(values).mapToObj(Variable::levelOf).toList());
        return new Observations(
                variables,
                levels,
                rows.withY(Arrays.stream(rows.y())
                        .map(y -> Arrays.binarySearch(values, y))
                        .toArray()),
                design,
                source);
    }

    /** Some of these rows, in their order and maybe with other weights. They keep their times and nameless groups. */
    public Observations keeping(Rows kept) {
        if (design.isIndependent()) {
            return new Observations(variables, response, kept, design, source);
        }
        int[] found = new int[kept.size()];
        int row = 0;
        for (int i = 0; i < found.length; i++) {
            while (rows.y()[row] != kept.y()[i] || !Arrays.equals(rows.row(row), kept.row(i))) {
                row++;
            }
            found[i] = row++;
        }
        return new Observations(variables, response, kept, design.select(found).nameless(), source);
    }

    /** The rows that have no gap. */
    public Observations complete() {
        if (variables.stream().noneMatch(Variable::hasGaps)) {
            return this;
        }
        Observations kept = select(IntStream.range(0, size())
                .filter(row -> Arrays.stream(rows.x()).noneMatch(column -> Double.isNaN(column[row])))
                .toArray());
        return new Observations(
                variables.stream().map(variable -> variable.withGaps(false)).toList(),
                response,
                kept.rows,
                kept.design,
                source);
    }
}
