package dev.kcde;

import dev.kcde.internal.data.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The name and kind of one column: numeric, categorical, a date, or cyclic. Immutable. */
public final class Column {
    /** The code of a level that the column does not have. */
    public static final int UNSEEN = -1;

    /** The most levels that a categorical column may have. */
    public static final int MAX_LEVELS = Variable.MAX_LEVELS;

    private final Variable variable;
    private final Map<String, Integer> codes = new HashMap<>();

    Column(Variable variable) {
        this.variable = variable;
        variable.levels().forEach(level -> codes.put(level, codes.size()));
    }

    /** Returns the column's name. */
    public String name() {
        return variable.name();
    }

    /** Returns whether the column holds levels, not numbers. */
    public boolean isCategorical() {
        return variable.isCategorical();
    }

    /** Returns whether the levels have an order, which is that of their codes. */
    public boolean isOrdered() {
        return variable.isOrdered();
    }

    /** Returns the levels in the order of their codes; none for a numeric column. */
    public List<String> levels() {
        return variable.levels();
    }

    /** Returns the number that stands for a level in a row of x, or {@link #UNSEEN}. */
    public int code(String level) {
        return codes.getOrDefault(level, UNSEEN);
    }

    /** Returns whether the column holds dates, as seconds since the start of 1970 in UTC. */
    public boolean isDate() {
        return variable.isDate();
    }

    /** Returns the length after which a cyclic column wraps round; 0 for any other. */
    public double period() {
        return variable.period();
    }

    /** Returns whether the column may hold gaps: it had one when its sample was built. A model then answers gaps in it. */
    public boolean hasGaps() {
        return variable.hasGaps();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Column column && variable.equals(column.variable);
    }

    @Override
    public int hashCode() {
        return variable.hashCode();
    }

    @Override
    public String toString() {
        return variable.toString();
    }
}
