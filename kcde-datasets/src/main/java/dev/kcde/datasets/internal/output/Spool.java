package dev.kcde.datasets.internal.output;

import dev.kcde.internal.run.Workers;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** Holds cells in a temporary file, since a format must know their types, widths and number before the first. */
public final class Spool implements Closeable {
    private static final byte EMPTY = 0;
    private static final byte INTEGER = 1;
    private static final byte NUMBER = 2;
    private static final byte TEXT = 3;

    private final FileChannel file;
    private ByteBuffer buffer = ByteBuffer.allocate(1 << 16);

    public Spool() throws IOException {
        // Where the system allows, the name is removed at once, so that even a killed run leaves nothing.
        file = FileChannel.open(
                Files.createTempFile("kcde-", ".rows"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    public void empty() throws IOException {
        room(1).put(EMPTY);
    }

    public void integer(long value) throws IOException {
        room(1 + Long.BYTES).put(INTEGER).putLong(value);
    }

    public void number(double value) throws IOException {
        room(1 + Double.BYTES).put(NUMBER).putDouble(value);
    }

    public void text(byte[] utf8) throws IOException {
        room(1 + Integer.BYTES + utf8.length).put(TEXT).putInt(utf8.length).put(utf8);
    }

    /** Gives every cell to a sink. Text in a column that is stored as numbers is parsed. */
    public void replay(List<Stored> columns, long rows, CellSink sink) throws IOException {
        flush();
        file.position(0);
        buffer.flip();
        for (long row = 0; row < rows; row++) {
            Workers.checkInterrupt();
            for (int c = 0; c < columns.size(); c++) {
                switch (next(1).get()) {
                    case INTEGER -> sink.integer(c, next(Long.BYTES).getLong());
                    case NUMBER -> sink.number(c, next(Double.BYTES).getDouble());
                    case TEXT -> replayText(c, columns.get(c).type(), sink);
                    default -> sink.empty(c);
                }
            }
            sink.endRow();
        }
        sink.finish();
    }

    private void replayText(int column, Stored.Type type, CellSink sink) throws IOException {
        byte[] text = new byte[next(Integer.BYTES).getInt()];
        next(text.length).get(text);
        switch (type) {
            case INTEGER -> sink.integer(column, Long.parseLong(new String(text, StandardCharsets.UTF_8)));
            case NUMBER -> sink.number(column, Double.parseDouble(new String(text, StandardCharsets.UTF_8)));
            case TEXT -> sink.text(column, text);
        }
    }

    private ByteBuffer room(int bytes) throws IOException {
        if (buffer.remaining() < bytes) {
            flush();
            buffer = buffer.capacity() < bytes ? ByteBuffer.allocate(bytes) : buffer;
        }
        return buffer;
    }

    private void flush() throws IOException {
        buffer.flip();
        while (buffer.hasRemaining()) {
            file.write(buffer);
        }
        buffer.clear();
    }

    private ByteBuffer next(int bytes) throws IOException {
        while (buffer.remaining() < bytes) {
            if (file.read(buffer.compact()) < 0) {
                throw new IOException("the temporary file of rows was cut short");
            }
            buffer.flip();
        }
        return buffer;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
