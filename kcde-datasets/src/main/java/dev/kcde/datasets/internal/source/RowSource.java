package dev.kcde.datasets.internal.source;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** A cursor over the rows of a table in some format. Columns count from 0. */
public interface RowSource extends Closeable {
    /** What a format says that a column holds. */
    enum Type {
        UNDECLARED,
        NUMBER,
        /** Numbers in single precision, to which a missing-value code must be rounded before it can match. */
        FLOAT,
        BOOLEAN,
        TEXT
    }

    /** Returns what a column is called: {@code col3} if the third has no name. */
    static String nameOrNumber(String name, int column) {
        return name.isBlank() ? "col" + (column + 1) : name;
    }

    /** Returns the name of one element of a vector, counted from 0: {@code mag[1]} for the first. */
    static String elementName(String vector, int element) {
        return vector + "[" + (element + 1) + "]";
    }

    /** Returns each column's name as written; empty where it has none. */
    List<String> names();

    Type type(int column);

    /** Returns how many rows the file says that it has, or 0. */
    default long declaredRows() {
        return 0;
    }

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

    /** Returns the weight that the format itself gives the row. */
    default double weight() {
        return 1;
    }

    /** Returns whether the first column holds row names. */
    default boolean hasRowNames() {
        return false;
    }

    /** Releases what the format holds beside its {@link Input}. */
    @Override
    default void close() throws IOException {}
}
