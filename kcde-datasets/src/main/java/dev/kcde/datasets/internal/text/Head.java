package dev.kcde.datasets.internal.text;

import dev.kcde.InvalidInputException;
import dev.kcde.datasets.internal.source.Delimiter;
import dev.kcde.datasets.internal.source.Encodings;
import dev.kcde.datasets.internal.source.Limits;
import dev.kcde.datasets.internal.source.Report;
import dev.kcde.datasets.internal.source.RowSource;
import dev.kcde.datasets.internal.source.Settings;
import dev.kcde.datasets.internal.spelling.Missing;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The top of a text file, held in memory so that several ways of reading it can be tried. */
public final class Head {
    private static final int ROWS = 300;
    private static final int FIRST_BYTES = 1 << 17;
    private static final int FEWEST_ROWS = 50;

    private final byte[] bytes;
    /** Where the last whole line ends. */
    private final int end;

    private final InputStream rest;
    private final Missing missing;
    private final Report report;

    /** A comment line, without its marker. */
    record Comment(long line, String text) {}

    /** The head in one dialect. */
    public record Cut(Dialect dialect, List<HeadRow> rows, List<Comment> comments) {}

    private Head(byte[] bytes, int end, InputStream rest, Missing missing, Report report) {
        this.rest = rest;
        this.bytes = bytes;
        this.end = end;
        this.missing = missing;
        this.report = report;
    }

    public static Head read(InputStream in, Settings options, Report report) throws IOException {
        long wanted = FEWEST_ROWS + (options.skipLines() == null ? 0L : options.skipLines());
        byte[] bytes = new byte[FIRST_BYTES];
        int size = in.readNBytes(bytes, 0, bytes.length);
        refuseBinary(bytes, size, report);
        while (size == bytes.length && size < Limits.PREAMBLE_BYTES && countRows(bytes) < wanted) {
            bytes = Arrays.copyOf(bytes, 2 * size);
            size += in.readNBytes(bytes, size, size);
        }
        int end = size;
        if (size == bytes.length) {
            while (end > 0 && bytes[end - 1] != '\n' && bytes[end - 1] != '\r') {
                end--;
            }
        }
        // A line beyond the limit is kept, so that reading it gives the refusal.
        return new Head(
                Arrays.copyOf(bytes, size),
                size - end > Limits.LINE_BYTES ? size : end,
                in,
                new Missing(options.missing()),
                report);
    }

    /** Returns the rows of the whole file. */
    public RowSource rows(TextLayout layout, Settings options) throws IOException {
        Lines all = new Lines(new SequenceInputStream(new ByteArrayInputStream(bytes), rest), report);
        return new TextRows(all, layout, options, report);
    }

    public Lines lines() {
        return new Lines(bytes, end, report);
    }

    boolean contains(char symbol) {
        for (int i = 0; i < end; i++) {
            if (bytes[i] == symbol) {
                return true;
            }
        }
        return false;
    }

    /** Returns the first line that is neither blank nor a comment; empty if there is none. */
    public String firstLine(String comment) throws IOException {
        for (Lines lines = lines(); lines.next(); ) {
            String text = lines.text().strip();
            if (!text.isEmpty() && (comment.isEmpty() || !text.startsWith(comment))) {
                return text;
            }
        }
        return "";
    }

    public Cut cut(Dialect dialect, long firstLine) throws IOException {
        return cut(lines(), dialect, firstLine);
    }

    /** Cuts one line of text; null if it is blank. */
    @Nullable
    HeadRow cut(String text, Delimiter separator) throws IOException {
        byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
        Lines line = new Lines(utf8, utf8.length, report);
        List<HeadRow> rows = cut(line, Dialect.of(separator, ""), 1).rows();
        return rows.isEmpty() ? null : rows.get(0);
    }

    private Cut cut(Lines lines, Dialect dialect, long firstLine) throws IOException {
        Fields fields = new Fields(lines, dialect);
        List<HeadRow> rows = new ArrayList<>();
        List<Comment> comments = new ArrayList<>();
        boolean afterGap = false;
        lines.skipTo(firstLine);
        while (rows.size() < ROWS && lines.next()) {
            String text = lines.text();
            if (fields.isEmptyLine()) {
                afterGap = true;
            } else if (fields.isComment()) {
                int marker = text.indexOf(dialect.comment()) + dialect.comment().length();
                comments.add(new Comment(lines.number(), text.substring(Math.min(marker, text.length()))));
            } else {
                boolean isUtf8 = Encodings.utf8(lines.bytes(), 0, lines.length()) != null;
                HeadRow row = new HeadRow(lines, text, cells(lines, fields), afterGap, isUtf8, missing);
                afterGap = row.size() > 0 && row.usedSize() == 0;
                if (!afterGap) {
                    rows.add(row);
                }
            }
        }
        return new Cut(dialect, rows, comments);
    }

    private static List<String> cells(Lines lines, Fields fields) throws IOException {
        try {
            fields.split();
        } catch (InvalidInputException e) {
            if (fields.count() == Limits.COLUMNS) {
                throw e;
            }
            // Perhaps the wrong dialect, or a title. If it is a row after all, reading it will say so.
            return List.of();
        }
        List<String> cells = new ArrayList<>(fields.count());
        for (int c = 0; c < fields.count(); c++) {
            cells.add(Encodings.decode(lines.bytes(), fields.start(c), fields.end(c))
                    .strip());
        }
        return cells;
    }

    /** Counts lines that are neither comments nor declarations. */
    private static int countRows(byte[] bytes) {
        int rows = 0;
        for (int i = 1; i < bytes.length; i++) {
            rows += (bytes[i - 1] == '\n' || bytes[i - 1] == '\r') && "#%@\r\n".indexOf(bytes[i]) < 0 ? 1 : 0;
        }
        return rows;
    }

    private static void refuseBinary(byte[] bytes, int size, Report report) {
        int looked = Math.min(size, 4096);
        int controls = 0;
        for (int i = 0; i < looked; i++) {
            controls += bytes[i] > 0 && bytes[i] < '\t' ? 1 : 0;
        }
        if (controls > 2 + looked / 200) {
            throw report.refusal("the file is binary, and of no format that can be read; if it is text, name its "
                    + report.option("encoding"));
        }
    }
}
