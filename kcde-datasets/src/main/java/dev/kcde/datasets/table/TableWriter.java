package dev.kcde.datasets.table;

import dev.kcde.InvalidInputException;
import dev.kcde.datasets.internal.fits.FitsSink;
import dev.kcde.datasets.internal.output.CellSink;
import dev.kcde.datasets.internal.output.Spool;
import dev.kcde.datasets.internal.output.Stored;
import dev.kcde.datasets.internal.output.Tally;
import dev.kcde.datasets.internal.parquet.ParquetSink;
import dev.kcde.datasets.internal.source.Report;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Writes a table as Parquet or FITS, in constant memory. Give it the cells row by row, then call {@link #writeTo}. Until
 * then they wait in a temporary file, which {@link #close} removes. For one thread.
 */
public final class TableWriter implements Closeable {
    /** A format that can be written. */
    public enum Format {
        PARQUET,
        FITS
    }

    /** What a column holds. */
    public enum Kind {
        NUMBER,
        INTEGER,
        TEXT,
        /** Text from another table, which is stored as integers or as numbers if every cell plainly is one. */
        COPIED
    }

    /** A column to be written. */
    public record Field(String name, Kind kind) {}

    private final Format format;
    private final List<Tally> columns;
    private final Spool spool;
    private long cells;

    private TableWriter(Format format, List<Tally> columns) throws IOException {
        this.format = format;
        this.columns = columns;
        spool = new Spool();
    }

    /**
     * Starts a table.
     *
     * @throws InvalidInputException if there is no column, two have one name, or FITS cannot hold their number or names
     * @throws IOException if no temporary file can be made
     */
    public static TableWriter open(Format format, List<Field> fields) throws IOException {
        if (fields.isEmpty()) {
            throw new InvalidInputException("a table needs at least one column");
        }
        List<String> names = fields.stream().map(Field::name).toList();
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw new InvalidInputException(
                        "two columns are named " + Report.quote(name) + ", which only CSV allows");
            }
        }
        if (format == Format.FITS) {
            FitsSink.requireNames(names);
        }
        return new TableWriter(format, fields.stream().map(TableWriter::tally).toList());
    }

    private static Tally tally(Field field) {
        boolean copied = field.kind() == Kind.COPIED;
        return new Tally(
                field.name(),
                copied ? Stored.Type.TEXT : Stored.Type.valueOf(field.kind().name()),
                copied);
    }

    /**
     * Adds the next cell, in a column of numbers. NaN is an empty cell.
     *
     * @throws IllegalStateException if the column is of another kind
     * @throws IOException if the temporary file cannot be written
     */
    public void number(double value) throws IOException {
        if (Double.isNaN(value)) {
            empty();
        } else {
            next(Stored.Type.NUMBER);
            spool.number(value);
        }
    }

    /**
     * Adds the next cell, in a column of integers.
     *
     * @throws IllegalStateException if the column is of another kind
     * @throws IOException if the temporary file cannot be written
     */
    public void integer(long value) throws IOException {
        next(Stored.Type.INTEGER);
        spool.integer(value);
    }

    /**
     * Adds the next cell, in a column of text or of copied text. An empty string is an empty cell.
     *
     * @throws IllegalStateException if the column is of another kind
     * @throws IOException if the temporary file cannot be written
     */
    public void text(String value) throws IOException {
        if (value.isEmpty()) {
            empty();
        } else {
            byte[] utf8 = value.getBytes(StandardCharsets.UTF_8);
            next(Stored.Type.TEXT).addText(value, utf8.length);
            spool.text(utf8);
        }
    }

    /**
     * Leaves the next cell empty.
     *
     * @throws IOException if the temporary file cannot be written
     */
    public void empty() throws IOException {
        columns.get((int) (cells++ % columns.size())).addEmpty();
        spool.empty();
    }

    private Tally next(Stored.Type type) {
        Tally column = columns.get((int) (cells % columns.size()));
        if (column.declared() != type) {
            throw new IllegalStateException(
                    "column '" + column.stored().name() + "' holds " + column.declared() + ", not " + type);
        }
        cells++;
        return column;
    }

    /**
     * Writes the file, and closes this writer but not the stream.
     *
     * @throws IllegalStateException if the last row lacks cells
     * @throws IOException if the stream fails, or the writer is closed
     */
    public void writeTo(OutputStream out) throws IOException {
        if (cells % columns.size() != 0) {
            throw new IllegalStateException("the last row lacks cells");
        }
        long rows = cells / columns.size();
        List<Stored> stored = columns.stream().map(Tally::stored).toList();
        OutputStream buffered = new BufferedOutputStream(out, 1 << 16);
        try (spool) {
            CellSink sink =
                    format == Format.FITS ? new FitsSink(buffered, stored, rows) : new ParquetSink(buffered, stored);
            spool.replay(stored, rows, sink);
        }
        buffered.flush();
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
