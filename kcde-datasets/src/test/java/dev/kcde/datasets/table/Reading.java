package dev.kcde.datasets.table;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kcde.Column;
import dev.kcde.InvalidInputException;
import dev.kcde.Sample;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;

/** Shorthand for reading tables that a test writes out. */
final class Reading {
    static final ReadOptions AUTO = ReadOptions.defaults();
    static final ColumnChoice Y = ColumnChoice.y("y");

    private Reading() {}

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** Returns a file from the tests' folder of cases. */
    static byte[] file(String name) {
        try (InputStream in = Reading.class.getResourceAsStream("/cases/" + name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<QueryRow> queries(byte[] content, List<Column> columns) {
        try (TableReader table = open(content, AUTO)) {
            QueryRows rows = table.queries(columns, "y", List.of());
            List<QueryRow> all = new ArrayList<>();
            for (QueryRow row = rows.next(); row != null; row = rows.next()) {
                all.add(row);
            }
            return all;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static TableReader open(byte[] content, ReadOptions options) throws IOException {
        return TableReader.open(new ByteArrayInputStream(content), "t.csv", options);
    }

    static LoadedSample load(byte[] content, ReadOptions options, ColumnChoice choice) {
        try (TableReader table = open(content, options)) {
            return table.readSample(choice);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static LoadedSample load(String text, ReadOptions options, ColumnChoice choice) {
        return load(utf8(text), options, choice);
    }

    static LoadedSample load(String text) {
        return load(text, AUTO, Y);
    }

    /** Returns a line for each column, y last, such as "x: 1.0 2.0"; levels are in angle brackets. */
    static List<String> show(LoadedSample loaded) {
        Sample sample = loaded.sample();
        List<String> lines = new ArrayList<>();
        for (Column column : sample.columns()) {
            lines.add(column.name() + ": "
                    + Arrays.stream(sample.column(lines.size()))
                            .mapToObj(value -> column.isCategorical() && !Double.isNaN(value)
                                    ? "<" + column.levels().get((int) value) + ">"
                                    : Double.toString(value))
                            .collect(Collectors.joining(" ")));
        }
        lines.add(sample.yName() + ": "
                + Arrays.stream(sample.y()).mapToObj(Double::toString).collect(Collectors.joining(" ")));
        return lines;
    }

    static void assertRefused(Runnable reading, String... words) {
        assertThatThrownBy(reading::run)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(words);
    }

    static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }
}
