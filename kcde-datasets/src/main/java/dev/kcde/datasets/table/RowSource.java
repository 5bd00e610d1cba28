package dev.kcde.datasets.table;

import java.io.IOException;
import java.util.List;

/** A cursor over the rows of a table in some format. Columns count from 0. */
interface RowSource {
    /** What a format says that a column holds. */
    enum Type {
        UNDECLARED,
        NUMBER,
        /** Numbers in single precision, to which a missing-value code must be rounded before it can match. */
        FLOAT,
        TEXT
    }

    /** Returns each column's name as written; empty where it has none. */
    List<String> names();

    Type type(int column);

    /** Moves to the next row, and returns whether there is one. */
    boolean next() throws IOException;

    /** Returns a cell's number, or NaN if it holds anything else. */
    double number(int column);

    /** Returns a cell's text; empty where the format marks it as missing. */
    String text(int column);

    /** Returns where the row is, such as "line 7". */
    String place();

    /** Returns whether the cell is marked as text, so that {@code NA} in it is a level. */
    default boolean isLiteral(int column) {
        return false;
    }

    /** Returns whether the row is mere spacing: a line of empty cells. */
    default boolean isBlank() {
        return false;
    }

    /** Returns whether the row is labelled as the sum of the others. */
    default boolean isTotal() {
        return false;
    }

    /** Returns whether the first column holds row names. */
    default boolean hasRowNames() {
        return false;
    }
}
