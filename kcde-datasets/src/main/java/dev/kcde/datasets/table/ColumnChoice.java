package dev.kcde.datasets.table;

import dev.kcde.InvalidInputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Which columns of a table make a sample. A column is given by name, whatever its case and spaces, or by number
 * from 1. Immutable: each setter returns a copy.
 */
public final class ColumnChoice {
    final String y;

    // Assigned only on a fresh copy, before it is returned.
    List<String> x = List.of();
    List<String> categorical = List.of();
    Map<String, Double> periods = Map.of();
    Map<String, List<String>> orders = Map.of();
    List<String> otherResponses = List.of();

    @Nullable
    String weights;

    @Nullable
    String group;

    @Nullable
    String time;

    boolean keepsGaps;

    private ColumnChoice(String y) {
        this.y = y;
    }

    /** Chooses the response, which is categorical if it is all text. Unless {@link #x} is set, x is every other column but row names, ids and dates. */
    public static ColumnChoice y(String column) {
        return new ColumnChoice(column);
    }

    /**
     * Chooses one response or several. Several must be numeric. The sample then has the first as its y and the others as its
     * last x columns, as {@link dev.kcde.JointSample#of} takes them.
     *
     * @throws InvalidInputException if there is none
     */
    public static ColumnChoice responses(List<String> columns) {
        if (columns.isEmpty()) {
            throw new InvalidInputException("a sample needs a response");
        }
        ColumnChoice choice = new ColumnChoice(columns.get(0));
        choice.otherResponses = List.copyOf(columns.subList(1, columns.size()));
        return choice;
    }

    /**
     * Chooses the x columns, in order. An empty list leaves the choice to the reader. Among those named here, dates
     * make a {@linkplain dev.kcde.Column#isDate date column}, and times of day a cyclic one of hours.
     */
    public ColumnChoice x(List<String> columns) {
        ColumnChoice copy = copy();
        copy.x = List.copyOf(columns);
        return copy;
    }

    /** Names x columns, or y, whose cells are levels, even where they look like numbers or dates. */
    public ColumnChoice categorical(List<String> columns) {
        ColumnChoice copy = copy();
        copy.categorical = List.copyOf(columns);
        return copy;
    }

    /**
     * Names one more column, of x or y, whose levels have an order.
     *
     * @param levels from lowest to highest; if there are none, numbers go by value, and a note gives the order guessed for text
     */
    public ColumnChoice ordered(String column, List<String> levels) {
        ColumnChoice copy = copy();
        copy.orders = new LinkedHashMap<>(orders);
        copy.orders.put(column, List.copyOf(levels));
        return copy;
    }

    /**
     * Names one more x column that wraps round, such as an hour with a period of 24.
     *
     * @throws InvalidInputException if the period is not positive and finite
     */
    public ColumnChoice cyclic(String column, double period) {
        if (!(period > 0 && Double.isFinite(period))) {
            throw new InvalidInputException("the period of '" + column + "' must be a positive number, not " + period);
        }
        ColumnChoice copy = copy();
        copy.periods = new LinkedHashMap<>(periods);
        copy.periods.put(column, period);
        return copy;
    }

    /** Chooses a column of row weights. */
    public ColumnChoice weights(String column) {
        ColumnChoice copy = copy();
        copy.weights = column;
        return copy;
    }

    /** Chooses the column that says which rows belong together. It is no x unless {@link #x} names it. */
    public ColumnChoice group(String column) {
        ColumnChoice copy = copy();
        copy.group = column;
        return copy;
    }

    /** Chooses the column, of numbers or dates, that orders the rows in time. It is no x unless {@link #x} names it. */
    public ColumnChoice time(String column) {
        ColumnChoice copy = copy();
        copy.time = column;
        return copy;
    }

    /** Keeps the rows that lack an x, with a {@linkplain dev.kcde.Sample#builderWithGaps gap} in its place. */
    public ColumnChoice keepGaps() {
        ColumnChoice copy = copy();
        copy.keepsGaps = true;
        return copy;
    }

    private ColumnChoice copy() {
        ColumnChoice copy = new ColumnChoice(y);
        copy.x = x;
        copy.categorical = categorical;
        copy.periods = periods;
        copy.orders = orders;
        copy.otherResponses = otherResponses;
        copy.weights = weights;
        copy.group = group;
        copy.time = time;
        copy.keepsGaps = keepsGaps;
        return copy;
    }
}
