package dev.kcde.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.zip.CRC32C;

/** Reads and verifies all of {@link FieldWriter}'s blocks, and then hands out their fields. */
public final class FieldReader {
    private final InputStream in;
    private final CRC32C checksum = new CRC32C();
    private final Queue<ByteBuffer> blocks = new ArrayDeque<>();
    private ByteBuffer block = ByteBuffer.allocate(0);
    private long remaining;

    /** Why a file cannot be read, as the rest of a sentence that starts with its name. */
    public static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Refusal(String message) {
            super(message);
        }
    }

    public FieldReader(InputStream in, int newestVersion) throws IOException {
        this.in = in;
        byte[] magic = in.readNBytes(FieldWriter.MAGIC.length);
        if (magic.length == 0 || !Arrays.equals(magic, Arrays.copyOf(FieldWriter.MAGIC, magic.length))) {
            throw new Refusal(magic.length == 0 ? "is empty, not a KCDE model file" : "is not a KCDE model file");
        }
        int version = readChecked(Integer.BYTES).getInt();
        if (version > newestVersion) {
            throw new Refusal("has format version " + version + ", which is newer than this KCDE reads ("
                    + newestVersion + "); upgrade KCDE");
        }
        require(version >= 1, "its format version is " + version);
        int length;
        do {
            length = readChecked(Integer.BYTES).getInt();
            require(length >= 0 && length <= FieldWriter.BLOCK_BYTES, "a block has an impossible length");
            blocks.add(readChecked(length));
            remaining += length;
            require(
                    FieldWriter.littleEndian(readFully(Integer.BYTES)).getInt() == (int) checksum.getValue(),
                    "its checksum does not match");
        } while (length > 0);
        require(in.read() < 0, "it has extra bytes after its end");
    }

    public int count() {
        int count = take(Integer.BYTES).getInt();
        require(count >= 0, "a count is negative");
        return count;
    }

    public double number() {
        return take(Double.BYTES).getDouble();
    }

    public double[] numbers() {
        double[] values = new double[length(Double.BYTES)];
        for (int i = 0; i < values.length; i++) {
            values[i] = number();
        }
        return values;
    }

    public String text() {
        byte[] bytes = new byte[length(1)];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = take(1).get();
        }
        return new String(bytes, StandardCharsets.UTF_8);
    }

    public void requireEnd() {
        require(remaining == 0, "it has fields after the last one");
    }

    private int length(int bytesEach) {
        int length = count();
        require((long) length * bytesEach <= remaining, "a size in it is larger than the file");
        return length;
    }

    private ByteBuffer take(int bytes) {
        require(bytes <= remaining, "a field is missing");
        if (!block.hasRemaining()) {
            block = blocks.remove();
        }
        require(bytes <= block.remaining(), "a number is split between blocks");
        remaining -= bytes;
        return block;
    }

    private ByteBuffer readChecked(int length) throws IOException {
        byte[] bytes = readFully(length);
        checksum.update(bytes);
        return FieldWriter.littleEndian(bytes);
    }

    /** {@code readNBytes} grows its buffer only as bytes arrive. */
    private byte[] readFully(int length) throws IOException {
        byte[] bytes = in.readNBytes(length);
        if (bytes.length < length) {
            throw new Refusal("is truncated: it ends before the model does");
        }
        return bytes;
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new Refusal("is damaged: " + fault);
        }
    }
}
