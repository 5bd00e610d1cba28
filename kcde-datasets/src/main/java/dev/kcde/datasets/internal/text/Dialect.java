package dev.kcde.datasets.internal.text;

import dev.kcde.datasets.internal.source.Delimiter;
import org.jspecify.annotations.Nullable;

/**
 * How lines are cut into cells.
 *
 * @param separator null for a table of one column
 * @param comment what starts a comment line; empty if nothing does
 * @param alignment where columns stand, for text whose cells may be blank or hold spaces
 */
public record Dialect(
        @Nullable Delimiter separator,
        Quoting quoting,
        String comment,
        @Nullable ColumnSpans alignment) {
    /** How a cell is quoted, and a quote put inside it. */
    public enum Quoting {
        /** Double quotes, doubled inside. */
        CSV,
        /** As CSV, or with a backslash before the inner quote, as R writes. */
        TEXT,
        /** Single or double quotes, with backslash escapes. */
        ARFF
    }

    static Dialect of(@Nullable Delimiter separator, String comment) {
        return new Dialect(separator, separator == Delimiter.SPACE ? Quoting.TEXT : Quoting.CSV, comment, null);
    }

    /** Returns the character that a backslash and this one stand for. */
    public static int unescaped(int character) {
        return switch (character) {
            case 't' -> '\t';
            case 'n' -> '\n';
            case 'r' -> '\r';
            default -> character;
        };
    }

    boolean isSpaced() {
        return separator == Delimiter.SPACE;
    }
}
