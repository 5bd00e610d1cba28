package dev.kcde.datasets.internal.output;

import java.io.IOException;

/** Takes a table's cells in order, each of its column's type, and writes them in some format. */
public interface CellSink {
    void integer(int column, long value) throws IOException;

    void number(int column, double value) throws IOException;

    void text(int column, byte[] utf8) throws IOException;

    void empty(int column) throws IOException;

    void endRow() throws IOException;

    /** Writes whatever closes the file. */
    void finish() throws IOException;
}
