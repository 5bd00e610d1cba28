package dev.kcde.datasets.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which columns of a table make a sample. A column is given by name, whatever its case and spaces, or by number
 * from 1. Immutable: each setter returns a copy.
 */
public final class ColumnChoice {
    final String y;
    final List<String> x;
    final List<String> categorical;
    final @Nullable String weights;

    private ColumnChoice(String y, List<String> x, List<String> categorical, @Nullable String weights) {
        this.y = y;
        this.x = List.copyOf(x);
        this.categorical = List.copyOf(categorical);
        this.weights = weights;
    }

    /** Chooses the response. Unless {@link #x} is set, x is every other column but row names, ids and dates. */
    public static ColumnChoice y(String column) {
        return new ColumnChoice(column, List.of(), List.of(), null);
    }

    /** Chooses the x columns, in order. An empty list leaves the choice to the reader. */
    public ColumnChoice x(List<String> columns) {
        return new ColumnChoice(y, columns, categorical, weights);
    }

    /** Names x columns whose cells are levels, even where they look like numbers. */
    public ColumnChoice categorical(List<String> columns) {
        return new ColumnChoice(y, x, columns, weights);
    }

    /** Chooses a column of row weights. */
    public ColumnChoice weights(String column) {
        return new ColumnChoice(y, x, categorical, column);
    }
}
