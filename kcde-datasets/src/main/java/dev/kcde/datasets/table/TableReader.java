package dev.kcde.datasets.table;

import dev.kcde.Column;
import dev.kcde.InvalidInputException;
import dev.kcde.JointModel;
import dev.kcde.Model;
import dev.kcde.datasets.internal.column.Cells;
import dev.kcde.datasets.internal.column.ColumnNames;
import dev.kcde.datasets.internal.format.Formats;
import dev.kcde.datasets.internal.source.Input;
import dev.kcde.datasets.internal.source.Report;
import dev.kcde.datasets.internal.source.Settings;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
    private final Input input;
    private final Report report;
    private final ReadOptions options;
    private final Cells cells;
    private boolean used;

    private TableReader(Input input, Report report, ReadOptions options, Cells cells) {
        this.options = options;
        this.input = input;
        this.report = report;
        this.cells = cells;
    }

    /**
     * Opens a file, and works out its form.
     *
     * @throws InvalidInputException if it is damaged, ambiguous or not a table
     * @throws IOException if it cannot be read
     */
    public static TableReader open(Path file) throws IOException {
        return open(file, ReadOptions.defaults());
    }

    /**
     * Opens a file, and works out whatever the options leave open.
     *
     * @throws InvalidInputException if it is damaged, ambiguous or not a table
     * @throws IOException if it cannot be read
     */
    public static TableReader open(Path file, ReadOptions options) throws IOException {
        if (Files.isDirectory(file)) {
            throw new InvalidInputException(file + " is a folder, not a table");
        }
        return open(Files.newInputStream(file), Files.isRegularFile(file) ? file : null, file.toString(), options);
    }

    /**
     * Opens a stream, which is closed with the reader, or at once if it is refused.
     *
     * @param name what messages call the table
     * @throws InvalidInputException if it is damaged, ambiguous or not a table
     * @throws IOException if it cannot be read
     */
    public static TableReader open(InputStream stream, String name, ReadOptions options) throws IOException {
        return open(stream, null, name, options);
    }

    private static TableReader open(InputStream stream, @Nullable Path file, String name, ReadOptions options)
            throws IOException {
        Report report = options.report(name);
        Settings settings = options.settings();
        Closeable opened = stream;
        try {
            Input input = Input.of(stream, file, report);
            opened = input;
            return new TableReader(
                    input, report, options, new Cells(Formats.open(input, settings, report), settings, report));
        } catch (IOException | RuntimeException e) {
            opened.close();
            throw e;
        }
    }

    /** Returns the columns' names. An unnamed third column is {@code col3}; a repeated name gets its number, as in {@code x#3}. */
    public List<String> names() {
        return cells.names().labels();
    }

    /**
     * Returns the index, from 0, of a column given by name or by number from 1.
     *
     * @throws InvalidInputException if there is none, or several; the message suggests near names
     */
    public int column(String nameOrNumber) {
        return cells.names().resolve(nameOrNumber);
    }

    /**
     * Returns whether a column has this name, whatever its case and spaces.
     *
     * @throws InvalidInputException if several have it, and none exactly
     */
    public boolean has(String name) {
        return cells.names().find(name) != ColumnNames.ABSENT;
    }

    /**
     * Reads the chosen columns of every complete row, and of those that lack only an x if the choice keeps gaps.
     *
     * @throws InvalidInputException if a column is absent, a cell cannot be used, or no row is left
     * @throws IOException if the rows cannot be read
     * @throws IllegalStateException if the rows have been read already
     */
    public LoadedSample readSample(ColumnChoice choice) throws IOException {
        startPass();
        return SampleLoader.load(cells, Selection.of(cells, choice));
    }

    /**
     * Reads a model's columns, found by name, from every row that has y and lacks no x but those that may hold gaps.
     * The sample has the model's names.
     *
     * @throws InvalidInputException if a column is absent, a cell cannot be used, or no row is left
     * @throws IOException if the rows cannot be read
     * @throws IllegalStateException if the rows have been read already
     */
    public LoadedSample readSample(List<Column> columns, String yName) throws IOException {
        startPass();
        return SampleLoader.load(cells, Selection.of(cells, columns, List.of(yName), null, null));
    }

    /**
     * As {@link #readSample(List, String)}, with {@linkplain ReadOptions#forModel what the model remembers} of its table.
     *
     * @throws InvalidInputException also if neither table has a header, and their widths leave the columns in doubt
     * @throws IOException if the rows cannot be read
     */
    public LoadedSample readSample(Model model) throws IOException {
        Cells known = startPass(model);
        return SampleLoader.load(
                known, Selection.of(known, model.columns(), List.of(model.yName()), levelsOf(model), null));
    }

    /**
     * As {@link #readSample(Model)}, with row weights from a column given by name or number.
     *
     * @throws InvalidInputException as that does
     * @throws IOException if the rows cannot be read
     */
    public LoadedSample readWeightedSample(Model model, String weights) throws IOException {
        Cells known = startPass(model);
        return SampleLoader.load(
                known, Selection.of(known, model.columns(), List.of(model.yName()), levelsOf(model), weights));
    }

    /**
     * Streams every row against a model's columns, found by name.
     *
     * @param yName the response, which the table need not have
     * @param keep columns, by name or number, whose text each row should carry
     * @throws InvalidInputException if a column is absent
     * @throws IllegalStateException if the rows have been read already
     */
    public QueryRows queries(List<Column> columns, String yName, List<String> keep) {
        startPass();
        return new QueryRows(cells, columns, List.of(yName), null, keep);
    }

    /**
     * As {@link #queries(List, String, List)}, with {@linkplain ReadOptions#forModel what the model remembers} of its table.
     *
     * @throws InvalidInputException also if neither table has a header, and their widths leave the columns in doubt
     */
    public QueryRows queries(Model model, List<String> keep) {
        return new QueryRows(startPass(model), model.columns(), List.of(model.yName()), levelsOf(model), keep);
    }

    /**
     * As {@link #queries(Model, List)}, for several responses, of which the table may have any.
     *
     * @throws InvalidInputException as that does
     */
    public QueryRows jointQueries(JointModel model, List<String> keep) {
        return new QueryRows(startPass(model.chain().get(0)), model.columns(), model.responseNames(), null, keep);
    }

    /**
     * As {@link #readWeightedSample}, for several responses: {@link dev.kcde.JointSample#of} takes the sample and their names.
     *
     * @param weights a column, or null for none
     * @throws InvalidInputException as that does
     * @throws IOException if the rows cannot be read
     */
    public LoadedSample readJointSample(JointModel model, @Nullable String weights) throws IOException {
        Cells known = startPass(model.chain().get(0));
        return SampleLoader.load(known, Selection.of(known, model.columns(), model.responseNames(), null, weights));
    }

    private static @Nullable Column levelsOf(Model model) {
        return model.response().isCategorical() ? model.response() : null;
    }

    /** Returns sentences for the user on how the table was read. They are complete once its rows are. */
    public List<String> notes() {
        return report.notes();
    }

    @Override
    public void close() throws IOException {
        try (input) {
            cells.rows().close();
        }
    }

    private Cells startPass(Model model) {
        startPass();
        cells.names()
                .requireWidth(
                        model.unnamedColumns(),
                        model.columns().stream().map(Column::name).toList(),
                        model.yName());
        return new Cells(cells.rows(), options.forModel(model).settings(), report);
    }

    private void startPass() {
        if (used) {
            throw new IllegalStateException("the table's rows have been read; open it again");
        }
        used = true;
    }
}
