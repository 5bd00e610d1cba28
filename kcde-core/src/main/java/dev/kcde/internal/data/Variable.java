package dev.kcde.internal.data;

import dev.kcde.InvalidInputException;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * One column as the user gave it.
 *
 * @param levels none unless it is categorical
 * @param period 0 unless it is cyclic
 */
public record Variable(
        String name, List<String> levels, boolean isOrdered, boolean isDate, double period, boolean hasGaps) {
    public static final int MAX_LEVELS = 100_000;
    public static final int MAX_RESPONSE_LEVELS = 256;

    public Variable {
        if (levels.size() > MAX_LEVELS) {
            throw new InvalidInputException(
                    "column '" + name + "' has " + levels.size() + " levels, and the limit is " + MAX_LEVELS);
        }
        levels = List.copyOf(levels);
        Set<String> seen = new HashSet<>();
        for (String level : levels) {
            if (!seen.add(level)) {
                throw new InvalidInputException("column '" + name + "' lists the level '" + level + "' twice");
            }
        }
    }

    public static Variable plain(String name, List<String> levels) {
        return new Variable(name, levels, false, false, 0, false);
    }

    public static Variable ordered(String name, List<String> levels) {
        return new Variable(name, levels, !levels.isEmpty(), false, 0, false);
    }

    /** The level that a number stands for where a numeric y is taken as categorical: 2, and not 2.0. */
    public static String levelOf(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    public boolean isCategorical() {
        return !levels.isEmpty();
    }

    public boolean isCyclic() {
        return period > 0;
    }

    public Variable withGaps(boolean gaps) {
        return new Variable(name, levels, isOrdered, isDate, period, gaps);
    }

    @Override
    public String toString() {
        return isCategorical() ? name + " (" + levels.size() + " levels)" : name;
    }
}
