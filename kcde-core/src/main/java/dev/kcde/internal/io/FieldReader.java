package dev.kcde.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Supplier;
import java.util.zip.CRC32C;

/** Reads and verifies all of {@link FieldWriter}'s blocks, and then hands out their fields. */
public class FieldReader {
    private final InputStream in;
    private final CRC32C checksum = new CRC32C();
    private final Queue<ByteBuffer> blocks = new ArrayDeque<>();
    private ByteBuffer block = ByteBuffer.allocate(0);
    private long remaining;
    private final int version;

    /** Why a file cannot be read, as the rest of a sentence that starts with its name. */
    public static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Refusal(String message) {
            super(message);
        }

        public Refusal(String message, Throwable cause) {
            super(message, cause);
        }
    }

    public FieldReader(InputStream in, int newestVersion) throws IOException {
        this.in = in;
        byte[] magic = in.readNBytes(FieldWriter.MAGIC.length);
        if (magic.length == 0 || !Arrays.equals(magic, Arrays.copyOf(FieldWriter.MAGIC, magic.length))) {
            throw new Refusal(magic.length == 0 ? "is empty, not a KCDE model file" : "is not a KCDE model file");
        }
        version = readChecked(Integer.BYTES).getInt();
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

    /** The version of the file's format. */
    public int version() {
        return version;
    }

    /** The bytes of fields that are still to be read. */
    protected final long remaining() {
        return remaining;
    }

    public int integer() {
        return take(Integer.BYTES).getInt();
    }

    public boolean flag() {
        return integer() != 0;
    }

    public int count() {
        int count = integer();
        require(count >= 0, "a count is negative");
        return count;
    }

    public double number() {
        return take(Double.BYTES).getDouble();
    }

    public double[] numbers() {
        double[] values = new double[length(Double.BYTES)];
        array(
                values.length,
                Double.BYTES,
                (buffer, from, length) -> buffer.asDoubleBuffer().get(values, from, length));
        return values;
    }

    public float[] floats() {
        float[] values = new float[length(Float.BYTES)];
        array(
                values.length,
                Float.BYTES,
                (buffer, from, length) -> buffer.asFloatBuffer().get(values, from, length));
        return values;
    }

    public int[] integers() {
        int[] values = new int[length(Integer.BYTES)];
        array(
                values.length,
                Integer.BYTES,
                (buffer, from, length) -> buffer.asIntBuffer().get(values, from, length));
        return values;
    }

    public List<String> texts() {
        return list(this::text);
    }

    /** A count, and that many names, each before its item. */
    public <T> Map<String, T> named(Supplier<T> item) {
        Map<String, T> items = new LinkedHashMap<>();
        list(() -> Map.entry(text(), item.get())).forEach(entry -> items.put(entry.getKey(), entry.getValue()));
        return items;
    }

    /** A count, and that many items. */
    public <T> List<T> list(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        for (int left = length(Integer.BYTES); left > 0; left--) {
            items.add(item.get());
        }
        return List.copyOf(items);
    }

    public String text() {
        byte[] bytes = new byte[length(1)];
        array(bytes.length, 1, (buffer, from, length) -> buffer.get(buffer.position(), bytes, from, length));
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

    private void array(int count, int bytesEach, Transfer transfer) {
        for (int done = 0; done < count; ) {
            int length = Math.min(count - done, take(bytesEach).remaining() / bytesEach);
            transfer.copy(block, done, length);
            block.position(block.position() + length * bytesEach);
            remaining -= (long) (length - 1) * bytesEach;
            done += length;
        }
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

    /** Refuses the file as damaged unless a condition holds. */
    public static void require(boolean holds, String fault) {
        if (!holds) {
            throw new Refusal("is damaged: " + fault);
        }
    }
}
