package dev.kcde.datasets.internal.text;

import dev.kcde.InvalidInputException;
import dev.kcde.datasets.internal.source.Encodings;
import dev.kcde.datasets.internal.source.Limits;
import dev.kcde.datasets.internal.source.Report;
import dev.kcde.internal.run.Workers;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Reads lines that end in LF, CR or both into one reused array. */
public final class Lines implements Closeable {
    private final InputStream in;
    private final Report report;
    private final byte[] buffer;
    private int position;
    private int limit;
    private boolean afterReturn;

    private byte[] line = new byte[256];
    private int length;
    private long first;
    private long last;

    Lines(InputStream in, Report report) {
        this(in, 1 << 16, report);
    }

    Lines(byte[] bytes, int length, Report report) {
        this(new ByteArrayInputStream(bytes, 0, length), 1 << 9, report);
    }

    private Lines(InputStream in, int bufferBytes, Report report) {
        this.buffer = new byte[bufferBytes];
        this.in = in;
        this.report = report;
    }

    /** Moves to the next line, and returns whether there is one. */
    public boolean next() throws IOException {
        length = 0;
        first = last + 1;
        return appendLine();
    }

    /** Joins the next line to this one, for a quoted cell that runs on, and returns whether there was one. */
    boolean extend() throws IOException {
        reserve(1);
        line[length++] = '\n';
        return appendLine();
    }

    /** Moves on so that {@link #next} gives the line with this number. */
    void skipTo(long number) throws IOException {
        boolean more = true;
        while (more && last + 1 < number) {
            more = next();
        }
    }

    /** Returns the line's bytes, which the caller may change. The array is good until the next move. */
    byte[] bytes() {
        return line;
    }

    int length() {
        return length;
    }

    /** Drops the end of the line. */
    void shorten(int newLength) {
        length = newLength;
    }

    /** Returns the number, from 1, of the line on which this one starts. */
    public long number() {
        return first;
    }

    long lastNumber() {
        return last;
    }

    public String text() {
        return Encodings.decode(line, 0, length);
    }

    public InvalidInputException refusal(String cause) {
        return report.refusal("line " + first, cause);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private boolean appendLine() throws IOException {
        boolean any = false;
        while (position < limit || fill()) {
            if (afterReturn) {
                afterReturn = false;
                position += buffer[position] == '\n' ? 1 : 0;
                continue;
            }
            any = true;
            int end = lineEnd(buffer, position, limit);
            reserve(end - position);
            System.arraycopy(buffer, position, line, length, end - position);
            length += end - position;
            position = end;
            if (end < limit) {
                afterReturn = buffer[position++] == '\r';
                break;
            }
        }
        last += any ? 1 : 0;
        return any;
    }

    private static int lineEnd(byte[] bytes, int from, int to) {
        for (int i = from; i < to; i++) {
            if (bytes[i] <= '\r' && (bytes[i] == '\n' || bytes[i] == '\r')) {
                return i;
            }
        }
        return to;
    }

    private void reserve(int more) {
        if (length + more > Limits.LINE_BYTES) {
            throw refusal((last >= first ? "a quote is left open, or the row is" : "the line is")
                    + " longer than the limit of " + (Limits.LINE_BYTES >> 20) + " MiB");
        }
        if (length + more > line.length) {
            line = Arrays.copyOf(line, 2 * (length + more));
        }
    }

    private boolean fill() throws IOException {
        Workers.checkInterrupt();
        position = 0;
        limit = Math.max(0, in.read(buffer));
        return limit > 0;
    }
}
