package dev.kcde.cli.format;

import java.io.Closeable;
import java.io.IOException;

/** A table on its way to a file. Threads fill blocks of rows side by side, and one thread drains them in order. */
public interface TableOutput extends Closeable {
    /** What a column holds. Any cell may also be empty. */
    enum Type {
        NUMBER,
        INTEGER,
        TEXT,
        /** Text from the user's table, which may well be numbers. */
        COPIED
    }

    /** The name and type of a column. */
    record Heading(String name, Type type) {
        public static Heading number(String name) {
            return new Heading(name, Type.NUMBER);
        }

        public static Heading integer(String name) {
            return new Heading(name, Type.INTEGER);
        }

        public static Heading text(String name) {
            return new Heading(name, Type.TEXT);
        }
    }

    /** Rows in memory, added cell by cell from the left. For one thread at a time. */
    interface Block {
        Block number(double value);

        Block integer(long value);

        Block text(String value);

        /** Adds text with no guard against a spreadsheet's running it. */
        Block verbatim(String value);

        Block empty();

        Block endRow();

        /** Appends the rows to the table, and leaves this block empty for more. */
        void drain() throws IOException;
    }

    /** Produces a table's rows. */
    @FunctionalInterface
    interface Rows {
        void writeTo(TableOutput table) throws IOException;
    }

    Block newBlock();

    /** Writes what follows the last row. */
    void finish() throws IOException;

    /** Lets go of what is held, whether or not the table was finished. */
    @Override
    default void close() throws IOException {}
}
