package dev.kcde.datasets.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import tech.tablesaw.api.Table;

/** Turns a Tablesaw table into a sample, by the rules that a {@link TableReader} applies to a file. */
public final class Tables {
    private Tables() {}

    /** Returns the chosen columns of every complete row. Columns that Tablesaw holds as text are categorical. */
    public static LoadedSample toSample(Table table, ColumnChoice choice) {
        Report report = new Report(table.name() == null || table.name().isBlank() ? "the table" : table.name());
        try {
            Cells cells = new Cells(new TablesawRows(table), ReadOptions.defaults(), report);
            return SampleLoader.of(cells, choice, report).load();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
