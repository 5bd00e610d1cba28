package dev.kcde.datasets.table;

import dev.kcde.Column;
import dev.kcde.InvalidInputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Reads one table, in one pass. The format is told from the content, never from the file's name.
 *
 * <pre>{@code
 * try (TableReader table = TableReader.open(Path.of("quasars.csv"))) {
 *     Sample sample = table.readSample(ColumnChoice.y("z").x(List.of("u", "g", "r"))).sample();
 * }
 * }</pre>
 *
 * <p>Content that cannot be read, or that can be read two ways, is refused with an {@link InvalidInputException} that
 * names the place and the remedy. What the reader had to assume is in its {@link #notes()}. For one thread.
 */
public final class TableReader implements Closeable {
    private final InputStream in;
    private final Report report;
    private final Cells cells;
    private boolean used;

    private TableReader(InputStream in, Report report, Cells cells) {
        this.in = in;
        this.report = report;
        this.cells = cells;
    }

    /** Opens a file, and works out its form. */
    public static TableReader open(Path file) throws IOException {
        return open(file, ReadOptions.defaults());
    }

    /** Opens a file, and works out whatever the options leave open. */
    public static TableReader open(Path file, ReadOptions options) throws IOException {
        if (Files.isDirectory(file)) {
            throw new InvalidInputException(file + " is a folder, not a table");
        }
        return open(Files.newInputStream(file), file.toString(), options);
    }

    /**
     * Opens a stream, which is closed with the reader, or at once if it is refused.
     *
     * @param name what messages call the table
     */
    public static TableReader open(InputStream stream, String name, ReadOptions options) throws IOException {
        Report report = new Report(name);
        InputStream in = stream;
        try {
            in = Formats.decompress(stream, report);
            return new TableReader(in, report, new Cells(Formats.open(in, options, report), options, report));
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    /** Returns the columns' names. An unnamed third column is {@code col3}; a repeated name gets its number, as in {@code x#3}. */
    public List<String> names() {
        return cells.names().labels();
    }

    /** Returns the index, from 0, of a column given by name or by number from 1. A refusal suggests near names. */
    public int column(String nameOrNumber) {
        return cells.names().resolve(nameOrNumber);
    }

    /** Returns whether a column has this name, whatever its case and spaces. */
    public boolean has(String name) {
        return cells.names().find(name) != ColumnNames.ABSENT;
    }

    /** Reads the chosen columns of every complete row. */
    public LoadedSample readSample(ColumnChoice choice) throws IOException {
        startPass();
        return SampleLoader.of(cells, choice, report).load();
    }

    /** Reads a model's columns, found by name, from every complete row. The sample has the model's names. */
    public LoadedSample readSample(List<Column> columns, String yName) throws IOException {
        startPass();
        return SampleLoader.of(cells, columns, yName, report).load();
    }

    /**
     * Streams every row against a model's columns, found by name.
     *
     * @param yName the response, which the table need not have
     * @param keep columns, by name or number, whose text each row should carry
     */
    public QueryRows queries(List<Column> columns, String yName, List<String> keep) {
        startPass();
        return new QueryRows(cells, columns, yName, keep);
    }

    /** Returns sentences for the user on how the table was read. They are complete once its rows are. */
    public List<String> notes() {
        return report.notes();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private void startPass() {
        if (used) {
            throw new IllegalStateException("the table's rows have been read; open it again");
        }
        used = true;
    }
}
