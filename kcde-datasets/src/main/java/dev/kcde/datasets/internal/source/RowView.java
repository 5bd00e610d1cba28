package dev.kcde.datasets.internal.source;

import java.io.IOException;

/** Another source's rows, with other columns. */
public abstract class RowView implements RowSource {
    protected final RowSource rows;

    protected RowView(RowSource rows) {
        this.rows = rows;
    }

    /** Returns the column of the other source from which one of these comes. */
    protected abstract int origin(int column);

    @Override
    public Type type(int column) {
        return rows.type(origin(column));
    }

    @Override
    public long declaredRows() {
        return rows.declaredRows();
    }

    @Override
    public boolean next() throws IOException {
        return rows.next();
    }

    @Override
    public String place() {
        return rows.place();
    }

    @Override
    public boolean isLiteral(int column) {
        return rows.isLiteral(origin(column));
    }

    @Override
    public boolean isBlank() {
        return rows.isBlank();
    }

    @Override
    public double weight() {
        return rows.weight();
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }
}
