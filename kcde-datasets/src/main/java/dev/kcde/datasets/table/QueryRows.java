package dev.kcde.datasets.table;

import dev.kcde.Column;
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
    private final int y;
    private final int[] kept;
    private final List<String> keptNames;

    QueryRows(Cells cells, List<Column> columns, String yName, List<String> keep) {
        ColumnNames names = cells.names();
        this.rows = cells.rows();
        this.cells = cells;
        this.columns = List.copyOf(columns);
        x = names.match(columns.stream().map(Column::name).toList());
        int found = names.find(yName);
        y = Arrays.stream(x).anyMatch(column -> column == found) ? ColumnNames.ABSENT : found;
        kept = keep.stream().mapToInt(names::resolve).toArray();
        keptNames = Arrays.stream(kept).mapToObj(names::label).toList();
    }

    /** Returns the names of the kept columns, as the table spells them. */
    public List<String> keptNames() {
        return keptNames;
    }

    /** Returns whether the table has the response's column. */
    public boolean hasY() {
        return y != ColumnNames.ABSENT;
    }

    /** Returns the next row, or null after the last. A row of empty cells is returned too, as missing. */
    public @Nullable QueryRow next() throws IOException {
        if (!rows.next()) {
            return null;
        }
        double[] values = new double[x.length];
        for (int c = 0; c < x.length; c++) {
            Column column = columns.get(c);
            if (column.isCategorical()) {
                String level = cells.level(x[c], column);
                values[c] = level == null ? Double.NaN : column.code(level);
            } else {
                values[c] = cells.requireNumber(x[c]);
            }
        }
        String[] texts = new String[kept.length];
        for (int k = 0; k < kept.length; k++) {
            texts[k] = rows.text(kept[k]);
        }
        return new QueryRow(values, hasY() ? cells.requireNumber(y) : Double.NaN, List.of(texts));
    }
}
