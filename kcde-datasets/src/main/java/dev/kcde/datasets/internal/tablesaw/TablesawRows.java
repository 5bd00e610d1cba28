package dev.kcde.datasets.internal.tablesaw;

import dev.kcde.datasets.internal.source.RowSource;
import dev.kcde.datasets.internal.spelling.Numerals;
import java.util.List;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;

/** The rows of a Tablesaw table. */
public final class TablesawRows implements RowSource {
    private final Table table;
    private int row = -1;

    public TablesawRows(Table table) {
        this.table = table;
    }

    @Override
    public List<String> names() {
        return table.columnNames();
    }

    @Override
    public Type type(int column) {
        return table.column(column) instanceof NumericColumn ? Type.NUMBER : Type.TEXT;
    }

    @Override
    public boolean next() {
        return ++row < table.rowCount();
    }

    @Override
    public double number(int column) {
        if (table.column(column) instanceof NumericColumn<?> numbers) {
            return numbers.isMissing(row) ? Double.NaN : numbers.getDouble(row);
        }
        return Numerals.plain(text(column));
    }

    @Override
    public String text(int column) {
        return table.column(column).isMissing(row)
                ? ""
                : String.valueOf(table.column(column).get(row));
    }

    @Override
    public boolean isLiteral(int column) {
        return true;
    }

    @Override
    public String place() {
        return "row " + (row + 1);
    }
}
