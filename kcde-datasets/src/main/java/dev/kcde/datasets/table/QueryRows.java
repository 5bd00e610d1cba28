package dev.kcde.datasets.table;

import dev.kcde.Column;
import dev.kcde.InvalidInputException;
import dev.kcde.datasets.internal.column.Cells;
import dev.kcde.datasets.internal.column.ColumnNames;
import dev.kcde.datasets.internal.source.RowSource;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table's rows, one at a time and in constant memory, matched by name to a model's columns. For one thread. */
public final class QueryRows {
    private final RowSource rows;
    private final Cells cells;
    private final List<Column> columns;
    private final int[] x;
    private final int[] y;
    private final @Nullable Column levels;
    private final int[] kept;
    private final List<String> keptNames;

    QueryRows(Cells cells, List<Column> columns, List<String> responses, @Nullable Column levels, List<String> keep) {
        ColumnNames names = cells.names();
        this.rows = cells.rows();
        this.cells = cells;
        this.columns = List.copyOf(columns);
        x = names.match(columns.stream().map(Column::name).toList());
        y = responses.stream()
                .mapToInt(names::find)
                .map(found -> Arrays.stream(x).anyMatch(column -> column == found) ? ColumnNames.ABSENT : found)
                .toArray();
        this.levels = levels;
        kept = keep.stream().mapToInt(names::resolve).toArray();
        keptNames = Arrays.stream(kept).mapToObj(names::label).toList();
    }

    /** Returns the names of the kept columns, as the table spells them. */
    public List<String> keptNames() {
        return keptNames;
    }

    /** Returns whether the table has the response's column; of several, the first one's. */
    public boolean hasY() {
        return hasResponse(0);
    }

    /**
     * Returns whether the table has the column of a response, counted from 0.
     *
     * @throws IndexOutOfBoundsException if the model has no such response
     */
    public boolean hasResponse(int response) {
        return y[response] != ColumnNames.ABSENT;
    }

    /**
     * Returns the next row, or null after the last. A row of empty cells is returned too, as missing.
     *
     * @throws InvalidInputException if the row is damaged, or has a word where a number belongs
     * @throws IOException if it cannot be read
     */
    public @Nullable QueryRow next() throws IOException {
        if (!rows.next()) {
            return null;
        }
        double[] values = new double[x.length];
        for (int c = 0; c < x.length; c++) {
            Column column = columns.get(c);
            if (column.isCategorical()) {
                values[c] = code(x[c], column);
            } else {
                values[c] = cells.requireValue(x[c], column);
            }
        }
        String[] texts = new String[kept.length];
        for (int k = 0; k < kept.length; k++) {
            texts[k] = rows.text(kept[k]);
        }
        double[] responses = new double[y.length];
        for (int k = 0; k < y.length; k++) {
            responses[k] = !hasResponse(k) ? Double.NaN : levels == null ? cells.response(y[k]) : code(y[k], levels);
        }
        return new QueryRow(values, responses, List.of(texts));
    }

    private double code(int column, Column known) {
        String level = cells.level(column, known);
        return level == null ? Double.NaN : known.code(level);
    }
}
