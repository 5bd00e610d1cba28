package dev.kcde;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The name of one x column and, if it is categorical, its levels. Immutable. */
public final class Column {
    /** The code of a level that the column does not have. */
    public static final int UNSEEN = -1;

    /** The most levels that a categorical column may have. */
    public static final int MAX_LEVELS = 100_000;

    private final String name;
    private final List<String> levels;
    private final Map<String, Integer> codes = new HashMap<>();

    Column(String name, List<String> levels) {
        if (levels.size() > MAX_LEVELS) {
            throw new InvalidInputException(
                    "column '" + name + "' has " + levels.size() + " levels, and the limit is " + MAX_LEVELS);
        }
        this.name = name;
        this.levels = List.copyOf(levels);
        for (String level : this.levels) {
            if (codes.put(level, codes.size()) != null) {
                throw new InvalidInputException("column '" + name + "' lists the level '" + level + "' twice");
            }
        }
    }

    /** Returns the column's name. */
    public String name() {
        return name;
    }

    /** Returns whether the column holds levels, not numbers. */
    public boolean isCategorical() {
        return !levels.isEmpty();
    }

    /** Returns the levels in the order of their codes; none for a numeric column. */
    public List<String> levels() {
        return levels;
    }

    /** Returns the number that stands for a level in a row of x, or {@link #UNSEEN}. */
    public int code(String level) {
        return codes.getOrDefault(level, UNSEEN);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Column column && name.equals(column.name) && levels.equals(column.levels);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, levels);
    }

    @Override
    public String toString() {
        return isCategorical() ? name + " (" + levels.size() + " levels)" : name;
    }
}
