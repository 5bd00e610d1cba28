package dev.kcde.datasets.internal.source;

import dev.kcde.internal.run.Workers;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A table's bytes, less any gzip around them. A format takes them either as a stream or as a file that can seek. */
public final class Input implements Closeable {
    private static final int START_BYTES = 2048;

    private final PushbackInputStream stream;
    private final String start;
    private @Nullable Path file;
    private @Nullable Path copy;
    private @Nullable FileChannel channel;

    private Input(InputStream bytes, @Nullable Path file) throws IOException {
        this.file = file;
        stream = new PushbackInputStream(bytes, START_BYTES);
        byte[] first = stream.readNBytes(START_BYTES);
        stream.unread(first);
        start = new String(first, StandardCharsets.ISO_8859_1);
    }

    /**
     * Takes a stream over.
     *
     * @param file the regular file that the stream reads, if it does
     */
    public static Input of(InputStream bytes, @Nullable Path file, Report report) throws IOException {
        Input input = new Input(bytes, file);
        return input.start.startsWith("\037\213") ? new Input(new Gunzipped(input.stream, report), null) : input;
    }

    /** Returns the first bytes as Latin-1 text. */
    public String start() {
        return start;
    }

    /** Returns the bytes, for one pass. */
    public InputStream stream() {
        return stream;
    }

    /** Returns the bytes as a file. A pipe or a gzipped file is first copied to a temporary one. */
    public Path file() throws IOException {
        if (file == null) {
            copy = Files.createTempFile("kcde-", ".table");
            copy.toFile().deleteOnExit();
            try (OutputStream out = Files.newOutputStream(copy)) {
                copyTo(out);
            }
            file = copy;
        }
        return file;
    }

    private void copyTo(OutputStream out) throws IOException {
        byte[] buffer = new byte[1 << 16];
        for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
            Workers.checkInterrupt();
            out.write(buffer, 0, count);
        }
    }

    /** Returns the bytes for reading at any position. */
    public FileChannel channel() throws IOException {
        if (channel == null) {
            channel = FileChannel.open(file());
        }
        return channel;
    }

    @Override
    public void close() throws IOException {
        try (stream) {
            if (channel != null) {
                channel.close();
            }
        } finally {
            if (copy != null) {
                Files.deleteIfExists(copy);
            }
        }
    }
}
