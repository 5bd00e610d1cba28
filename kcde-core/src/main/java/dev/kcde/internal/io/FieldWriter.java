package dev.kcde.internal.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.CRC32C;

/**
 * Writes a model file's fields, little-endian, in blocks that each carry their length and a running checksum. A reader
 * can so tell a truncated file from a damaged one, and never has to trust a size that it has not seen the bytes of.
 */
public class FieldWriter {
    /** As in PNG, the first byte is not text and the line ends show a transfer that rewrote them. */
    static final byte[] MAGIC = {(byte) 0x89, 'K', 'C', 'D', 'E', '\r', '\n', 0x1A};

    static final int BLOCK_BYTES = 1 << 18;

    private final OutputStream out;
    private final ByteBuffer block = littleEndian(new byte[BLOCK_BYTES]);
    private final CRC32C checksum = new CRC32C();

    public FieldWriter(OutputStream out, int version) throws IOException {
        this.out = out;
        out.write(MAGIC);
        writeChecked(bytesOf(version));
    }

    static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] bytesOf(int value) {
        byte[] bytes = new byte[Integer.BYTES];
        littleEndian(bytes).putInt(value);
        return bytes;
    }

    public void count(int value) throws IOException {
        integer(value);
    }

    public void flag(boolean value) throws IOException {
        integer(value ? 1 : 0);
    }

    public void integer(int value) throws IOException {
        reserve(Integer.BYTES);
        block.putInt(value);
    }

    public void number(double value) throws IOException {
        reserve(Double.BYTES);
        block.putDouble(value);
    }

    public void numbers(double[] values) throws IOException {
        array(
                values.length,
                Double.BYTES,
                (buffer, from, length) -> buffer.asDoubleBuffer().put(values, from, length));
    }

    public void floats(float[] values) throws IOException {
        array(
                values.length,
                Float.BYTES,
                (buffer, from, length) -> buffer.asFloatBuffer().put(values, from, length));
    }

    public void integers(int[] values) throws IOException {
        array(
                values.length,
                Integer.BYTES,
                (buffer, from, length) -> buffer.asIntBuffer().put(values, from, length));
    }

    public void texts(List<String> values) throws IOException {
        count(values.size());
        for (String value : values) {
            text(value);
        }
    }

    private void array(int count, int bytesEach, Transfer transfer) throws IOException {
        count(count);
        for (int done = 0; done < count; ) {
            reserve(bytesEach);
            int length = Math.min(count - done, block.remaining() / bytesEach);
            transfer.copy(block, done, length);
            block.position(block.position() + length * bytesEach);
            done += length;
        }
    }

    public void text(String value) throws IOException {
        byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
        array(bytes.length, 1, (buffer, from, length) -> buffer.put(buffer.position(), bytes, from, length));
    }

    /** Writes what is left, and the empty block that ends the file. */
    public void finish() throws IOException {
        if (block.position() > 0) {
            writeBlock();
        }
        writeBlock();
        out.flush();
    }

    /** No number is split between blocks. */
    private void reserve(int bytes) throws IOException {
        if (block.remaining() < bytes) {
            writeBlock();
        }
    }

    private void writeBlock() throws IOException {
        byte[] bytes = new byte[block.position()];
        block.flip().get(bytes).clear();
        writeChecked(bytesOf(bytes.length));
        writeChecked(bytes);
        out.write(bytesOf((int) checksum.getValue()));
    }

    private void writeChecked(byte[] bytes) throws IOException {
        checksum.update(bytes);
        out.write(bytes);
    }
}
