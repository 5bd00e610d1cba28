package dev.kcde.datasets.table;

import org.jspecify.annotations.Nullable;

/**
 * Spells the options that the reader's notes and refusals advise, so that a program can show its own names for them.
 *
 * @see ReadOptions#naming
 */
@FunctionalInterface
public interface OptionNaming {
    /** Spells options as calls of their setters, such as {@code skipLines(4)}. The default. */
    OptionNaming JAVA = (option, value) ->
            option + "(" + (value instanceof String ? "\"" + value + "\"" : value == null ? "..." : value) + ")";

    /**
     * Returns the words for an option.
     *
     * @param option the name of a setter of {@link ReadOptions} or {@link ColumnChoice}
     * @param value the advised number, boolean, string or enum constant; null if no one value is advised
     */
    String name(String option, @Nullable Object value);
}
