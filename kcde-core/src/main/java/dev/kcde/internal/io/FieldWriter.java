package dev.kcde.internal.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32C;

/**
 * Writes a model file's fields, little-endian, in blocks that each carry their length and a running checksum. A reader
 * can so tell a truncated file from a damaged one, and never has to trust a size that it has not seen the bytes of.
 */
public final class FieldWriter {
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
        reserve(Integer.BYTES);
        block.putInt(value);
    }

    public void number(double value) throws IOException {
        reserve(Double.BYTES);
        block.putDouble(value);
    }

    public void numbers(double[] values) throws IOException {
        count(values.length);
        for (int done = 0; done < values.length; ) {
            reserve(Double.BYTES);
            int length = Math.min(values.length - done, block.remaining() / Double.BYTES);
            block.asDoubleBuffer().put(values, done, length);
            block.position(block.position() + length * Double.BYTES);
            done += length;
        }
    }

    public void text(String value) throws IOException {
        byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
        count(bytes.length);
        for (byte each : bytes) {
            reserve(1);
            block.put(each);
        }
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
