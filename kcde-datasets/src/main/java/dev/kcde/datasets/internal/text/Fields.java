package dev.kcde.datasets.internal.text;

import dev.kcde.datasets.internal.source.Limits;
import dev.kcde.datasets.internal.spelling.Missing;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Cuts the current line into cells, as ranges of its bytes, so that a number never becomes a string. */
final class Fields {
    private final Lines lines;
    private final Dialect dialect;
    private final boolean spaced;
    private final byte separator;
    private final byte otherQuote;
    private final byte[] comment;

    private int[] starts = new int[16];
    private int[] ends = new int[16];
    private boolean[] quoted = new boolean[16];
    private int count;
    private double weight = 1;

    Fields(Lines lines, Dialect dialect) {
        this.lines = lines;
        this.dialect = dialect;
        spaced = dialect.isSpaced();
        // No line holds a carriage return, so that one never separates.
        separator = (byte)
                (dialect.separator() == null || spaced
                        ? '\r'
                        : dialect.separator().symbol());
        otherQuote = (byte) (dialect.quoting() == Dialect.Quoting.ARFF ? '\'' : '"');
        comment = dialect.comment().getBytes(StandardCharsets.UTF_8);
    }

    /** Returns whether the line holds only white space, or is the fence around a pasted table. */
    boolean isEmptyLine() {
        int first = skipPadding(0);
        return first == lines.length()
                || (lines.bytes()[first] == '`' && lines.text().strip().matches("```\\w*"));
    }

    boolean isComment() {
        int first = skipPadding(0);
        int end = first + comment.length;
        return comment.length > 0
                && end <= lines.length()
                && lines.bytes()[first] == comment[0]
                && Arrays.equals(lines.bytes(), first, end, comment, 0, comment.length)
                && !startsWithErrorCell(lines.text().strip());
    }

    /** A remark such as "#NOTE! checked" has no separator to make it a row. */
    private boolean startsWithErrorCell(String text) {
        return (separator == '\r' || text.indexOf(separator) > 0) && Missing.startsWithSpreadsheetError(text);
    }

    /** Cuts the line, and joins further lines to it if a quoted cell runs on. */
    void split() throws IOException {
        count = 0;
        if (dialect.quoting() == Dialect.Quoting.ARFF) {
            weight = RowTail.cutOff(lines);
        }
        ColumnSpans alignment = dialect.alignment();
        if (alignment != null) {
            int[] ranges = alignment.cut(lines);
            for (int i = 0; i < ranges.length; i += 2) {
                add(ranges[i], ranges[i + 1], false);
            }
            return;
        }
        for (int at = 0; at <= lines.length(); at++) {
            at = skipPadding(at);
            if (spaced && (at == lines.length() || startsTrailingComment(at))) {
                return;
            }
            boolean opensQuote = at < lines.length() && (lines.bytes()[at] == '"' || lines.bytes()[at] == otherQuote);
            at = opensQuote ? addQuoted(at) : addBare(at);
        }
    }

    int count() {
        return count;
    }

    /** Returns the weight that ends an ARFF row, or 1. */
    double weight() {
        return weight;
    }

    int start(int cell) {
        return starts[cell];
    }

    int end(int cell) {
        return ends[cell];
    }

    boolean isQuoted(int cell) {
        return quoted[cell];
    }

    /** Returns whether every cell from this one on is empty. */
    boolean isEmptyFrom(int cell) {
        for (int i = cell; i < count; i++) {
            if (ends[i] > starts[i]) {
                return false;
            }
        }
        return true;
    }

    private boolean startsTrailingComment(int at) {
        return count > 0
                && comment.length == 1
                && lines.bytes()[at] == comment[0]
                && bareEnd(at) == at + 1
                && at + 1 < lines.length();
    }

    private int addBare(int start) {
        int next = bareEnd(start);
        int end = next;
        while (end > start && isSpace(lines.bytes()[end - 1])) {
            end--;
        }
        add(start, end, false);
        return next;
    }

    private int bareEnd(int start) {
        byte[] bytes = lines.bytes();
        int length = lines.length();
        int at = start;
        if (spaced) {
            while (at < length && !isSpace(bytes[at])) {
                at++;
            }
        } else {
            while (at < length && bytes[at] != separator) {
                at++;
            }
        }
        return at;
    }

    private int addQuoted(int open) throws IOException {
        int close = closingQuote(open);
        int next = spaced ? close + 1 : skipPadding(close + 1);
        if (!endsCell(next)) {
            if (lines.lastNumber() == lines.number() && bareEnd(open) > close) {
                // Text that merely starts with a quoted word.
                return addBare(open);
            }
            throw lines.refusal("a quote in cell " + (count + 1) + " is left open, or text follows its closing quote");
        }
        byte[] bytes = lines.bytes();
        int end = open + 1;
        for (int at = open + 1; at < close; ) {
            boolean escaped = isEscape(at, bytes[open]);
            at += escaped ? 1 : 0;
            bytes[end++] = escaped ? (byte) Dialect.unescaped(bytes[at]) : bytes[at];
            at++;
        }
        add(open + 1, end, true);
        return next;
    }

    private int closingQuote(int open) throws IOException {
        byte quote = lines.bytes()[open];
        int at = open + 1;
        while (true) {
            if (at >= lines.length()) {
                if (!lines.extend()) {
                    throw lines.refusal("the quote that opens cell " + (count + 1) + " is never closed");
                }
            } else if (isEscape(at, quote)) {
                at += 2;
            } else if (lines.bytes()[at] == quote) {
                return at;
            } else {
                at++;
            }
        }
    }

    /** Returns whether a byte inside quotes only says that the next one stands for itself. */
    private boolean isEscape(int at, byte quote) {
        byte[] bytes = lines.bytes();
        if (at + 1 >= lines.length()) {
            return false;
        }
        if (bytes[at] != '\\') {
            return bytes[at] == quote && bytes[at + 1] == quote;
        }
        return switch (dialect.quoting()) {
            case CSV -> false;
            case TEXT -> bytes[at + 1] == quote && at + 2 < lines.length();
            case ARFF -> true;
        };
    }

    private boolean endsCell(int at) {
        return at == lines.length() || (spaced ? isSpace(lines.bytes()[at]) : lines.bytes()[at] == separator);
    }

    private int skipPadding(int from) {
        byte[] bytes = lines.bytes();
        int at = from;
        while (at < lines.length() && isSpace(bytes[at]) && bytes[at] != separator) {
            at++;
        }
        return at;
    }

    /** Control characters count, since exports pad with NUL and end with Ctrl-Z. */
    static boolean isSpace(byte b) {
        return (b & 0xff) <= ' ';
    }

    private void add(int start, int end, boolean inQuotes) {
        if (count == Limits.COLUMNS) {
            throw lines.refusal("the line has more than the limit of " + Limits.COLUMNS + " columns");
        }
        if (count == starts.length) {
            starts = Arrays.copyOf(starts, 2 * count);
            ends = Arrays.copyOf(ends, 2 * count);
            quoted = Arrays.copyOf(quoted, 2 * count);
        }
        starts[count] = start;
        ends[count] = end;
        quoted[count++] = inQuotes;
    }
}
