package dev.kcde.datasets.table;

import dev.kcde.InvalidInputException;
import dev.kcde.datasets.internal.column.Cells;
import dev.kcde.datasets.internal.source.Report;
import dev.kcde.datasets.internal.tablesaw.TablesawRows;
import java.io.IOException;
import java.io.UncheckedIOException;
import tech.tablesaw.api.Table;

/** Turns a Tablesaw table into a sample, by the rules that a {@link TableReader} applies to a file. */
public final class Tables {
    private Tables() {}

    /**
     * Returns the chosen columns of every usable row. Columns that Tablesaw holds as text are categorical.
     *
     * @throws InvalidInputException if a column is absent, a cell cannot be used, or no row is left
     */
    public static LoadedSample toSample(Table table, ColumnChoice choice) {
        Report report = ReadOptions.defaults()
                .report(table.name() == null || table.name().isBlank() ? "the table" : table.name());
        try {
            Cells cells =
                    new Cells(new TablesawRows(table), ReadOptions.defaults().settings(), report);
            return SampleLoader.load(cells, Selection.of(cells, choice));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
