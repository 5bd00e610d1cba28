package dev.kcde.experiments.support;

import dev.kcde.InvalidInputException;
import dev.kcde.internal.io.AtomicFile;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import tech.tablesaw.api.ColumnType;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.io.csv.CsvReadOptions;
import tech.tablesaw.io.csv.CsvWriteOptions;

/**
 * Stores a list of records as CSV: a row for each record, a column for each component, {@code halfWidth} as
 * {@code half_width}. Components are {@code String}, {@code int}, {@code long}, {@code double} or {@code boolean}.
 * Numbers read back exactly, because Tablesaw only ever sees text; NaN is an empty cell.
 */
public final class ResultFile {
    private ResultFile() {}

    /** Writes the whole file or leaves the old one. */
    public static <R extends Record> void write(Path file, Class<R> type, List<R> rows) throws IOException {
        Table table = Table.create(type.getSimpleName());
        for (RecordComponent component : type.getRecordComponents()) {
            table.addColumns(StringColumn.create(
                    columnName(component),
                    rows.stream().map(row -> cell(component, row)).toList()));
        }
        StringWriter text = new StringWriter();
        table.write().csv(CsvWriteOptions.builder(text).lineEnd("\n").build());
        writeText(file, text.toString());
    }

    /** Writes a report or any other text in UTF-8, whole or not at all. */
    public static void writeText(Path file, String text) throws IOException {
        AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Reads what {@link #write} wrote. Further columns are ignored. */
    public static <R extends Record> List<R> read(Path file, Class<R> type) throws IOException {
        Table table = readText(file);
        RecordComponent[] components = type.getRecordComponents();
        for (RecordComponent component : components) {
            if (!table.containsColumn(columnName(component))) {
                throw new InvalidInputException(file + " has no column '" + columnName(component) + "'");
            }
        }
        List<R> rows = new ArrayList<>();
        for (int row = 0; row < table.rowCount(); row++) {
            Object[] values = new Object[components.length];
            for (int c = 0; c < values.length; c++) {
                String name = columnName(components[c]);
                String text = table.getString(row, name);
                try {
                    values[c] = parse(components[c].getType(), text);
                } catch (IllegalArgumentException e) {
                    throw new InvalidInputException(file + ", line " + (row + 2) + ", column '" + name + "': '" + text
                            + "' is not of type " + components[c].getType().getSimpleName());
                }
            }
            rows.add(construct(type, values));
        }
        return List.copyOf(rows);
    }

    private static Table readText(Path file) throws IOException {
        CsvReadOptions options = CsvReadOptions.builder(new StringReader(Files.readString(file)))
                .columnTypes(name -> ColumnType.STRING)
                .missingValueIndicator("")
                .build();
        try {
            return Table.read().csv(options);
        } catch (RuntimeException e) {
            throw new InvalidInputException(file + " is not a table of results: " + e.getMessage());
        }
    }

    private static Object parse(Class<?> type, String text) {
        if (type == double.class) {
            return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
        } else if (type == int.class) {
            return Integer.valueOf(text);
        } else if (type == long.class) {
            return Long.valueOf(text);
        } else if (type == boolean.class && (text.equals("true") || text.equals("false"))) {
            return Boolean.valueOf(text);
        } else if (type == String.class) {
            return text;
        }
        throw new IllegalArgumentException(text);
    }

    private static String cell(RecordComponent component, Record row) {
        try {
            Method accessor = component.getAccessor();
            accessor.setAccessible(true);
            Object value = accessor.invoke(row);
            return value instanceof Double number && number.isNaN() ? "" : String.valueOf(value);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot read " + component, e);
        }
    }

    private static <R> R construct(Class<R> type, Object[] values) {
        try {
            Constructor<R> constructor = type.getDeclaredConstructor(Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot build a " + type.getSimpleName(), e);
        }
    }

    private static String columnName(RecordComponent component) {
        return component.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
    }
}
