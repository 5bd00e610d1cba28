package dev.kcde.datasets.internal.binary;

import dev.kcde.datasets.internal.source.Limits;
import dev.kcde.datasets.internal.source.RowSource;
import dev.kcde.datasets.internal.spelling.Dates;
import dev.kcde.datasets.internal.spelling.Numerals;
import dev.kcde.internal.run.Workers;
import java.io.Closeable;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.Temporal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows over typed columns. A column that nobody asks for is never decoded. */
public final class TypedRows implements RowSource {
    private static final int ROWS_BETWEEN_CHECKS = 4096;

    /** Moves a file to its next row. */
    @FunctionalInterface
    public interface Cursor {
        /** Returns whether there is a row with this number, counted from 0. */
        boolean moveTo(long row) throws Exception;
    }

    private final List<TypedColumn> columns;
    private final List<String> names;
    private final Cursor cursor;
    private final Closeable file;
    private final Decoding decoding;
    private long declaredRows;
    private long row = -1;
    private boolean ended;

    /** Takes a table whose columns know their own way to each row. */
    public TypedRows(List<TypedColumn> columns, long rows, Closeable file, Decoding decoding) {
        this(columns, number -> number < rows, file, decoding);
        declaredRows = rows;
    }

    public TypedRows(List<TypedColumn> columns, Cursor cursor, Closeable file, Decoding decoding) {
        if (columns.isEmpty()) {
            throw decoding.report().refusalWithNotes("the table has no columns of numbers or text");
        }
        Limits.requireColumns(columns.size(), decoding.report());
        this.columns = columns;
        this.cursor = cursor;
        this.file = file;
        this.decoding = decoding;
        names = columns.stream().map(TypedColumn::name).toList();
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public Type type(int column) {
        return columns.get(column).type();
    }

    @Override
    public long declaredRows() {
        return declaredRows;
    }

    @Override
    public boolean next() {
        if (++row % ROWS_BETWEEN_CHECKS == 0) {
            Workers.checkInterrupt();
        }
        ended = ended || !decoding.run(() -> cursor.moveTo(row));
        return !ended;
    }

    @Override
    public double number(int column) {
        Object value = value(column);
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        return value instanceof String text ? Numerals.plain(text.strip()) : Double.NaN;
    }

    @Override
    public String text(int column) {
        Object value = value(column);
        if (value == null || (value instanceof Number number && Double.isNaN(number.doubleValue()))) {
            return "";
        }
        if (value instanceof Boolean truth) {
            return truth ? "True" : "False";
        }
        return value instanceof LocalDateTime || value instanceof LocalTime
                ? Dates.text((Temporal) value)
                : value.toString();
    }

    private @Nullable Object value(int column) {
        try {
            return columns.get(column).values().at(row);
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
            throw decoding.explain(e);
        }
    }

    @Override
    public boolean isLiteral(int column) {
        return true;
    }

    @Override
    public String place() {
        return "row " + (row + 1);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
