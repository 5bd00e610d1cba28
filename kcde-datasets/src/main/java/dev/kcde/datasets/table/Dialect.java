package dev.kcde.datasets.table;

import org.jspecify.annotations.Nullable;

/**
 * How lines are cut into cells.
 *
 * @param separator null for a table of one column
 * @param comment what starts a comment line; empty if nothing does
 * @param alignment where columns stand, for text whose cells may be blank or hold spaces
 */
record Dialect(
        @Nullable Separator separator,
        Quoting quoting,
        String comment,
        @Nullable Alignment alignment) {
    /** How a cell is quoted, and a quote put inside it. */
    enum Quoting {
        /** Double quotes, doubled inside. */
        CSV,
        /** As CSV, or with a backslash before the inner quote, as R writes. */
        TEXT,
        /** Single or double quotes, with backslash escapes. */
        ARFF
    }

    static Dialect of(@Nullable Separator separator, String comment) {
        return new Dialect(separator, separator == Separator.SPACE ? Quoting.TEXT : Quoting.CSV, comment, null);
    }

    boolean isSpaced() {
        return separator == Separator.SPACE;
    }
}
