package dev.kcde.datasets.internal.binary;

import dev.kcde.datasets.internal.source.BulkStream;
import dev.kcde.datasets.internal.source.Limits;
import dev.kcde.datasets.internal.source.Report;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;

/** A stretch of a file, as a stream. Any number of them may be read side by side. */
public final class Region extends BulkStream {
    private final FileChannel file;
    private final long end;
    private long position;

    public Region(FileChannel file, long start, long length) throws IOException {
        if (start < 0 || length < 0 || length > file.size() - start) {
            throw new EOFException("a part lies outside the file");
        }
        this.file = file;
        position = start;
        end = start + length;
    }

    /** Returns a stretch of a file, whole and little-endian. */
    public static ByteBuffer bytes(FileChannel file, long start, long length, Report report) throws IOException {
        return ByteBuffer.wrap(exactly(new Region(file, start, length), length, report))
                .order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Returns the next bytes of a stream, if there is room for them. */
    public static byte[] exactly(InputStream in, long length, Report report) throws IOException {
        byte[] bytes = new byte[Limits.requireRoom(length, report)];
        if (in.readNBytes(bytes, 0, bytes.length) < length) {
            throw new EOFException("a part is shorter than it says");
        }
        return bytes;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (position == end) {
            return -1;
        }
        int count = file.read(ByteBuffer.wrap(into, offset, (int) Math.min(length, end - position)), position);
        position += Math.max(0, count);
        return count;
    }
}
