package dev.kcde.datasets.internal.arrow;

import dev.kcde.datasets.internal.binary.Compression;
import dev.kcde.datasets.internal.binary.Decoding;
import dev.kcde.datasets.internal.binary.Region;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.arrow.flatbuf.Block;
import org.apache.arrow.flatbuf.Buffer;
import org.apache.arrow.flatbuf.CompressionType;
import org.apache.arrow.flatbuf.RecordBatch;
import org.jspecify.annotations.Nullable;

/** One batch of rows, whose buffers are read and unpacked only when asked for. */
final class Batch {
    private static final long NOT_PACKED = -1;

    /**
     * Where a field's parts are in every batch.
     *
     * @param buffer its first buffer, not counting the varying ones of the views before it
     * @param view how many views come before it
     */
    record Place(int node, int buffer, int view) {}

    private final FileChannel file;
    private final long body;
    private final RecordBatch header;
    private final Decoding decoding;

    Batch(FileChannel file, Block block, RecordBatch header, Decoding decoding) {
        this.file = file;
        this.body = block.offset() + block.metaDataLength();
        this.header = header;
        this.decoding = decoding;
        decoding.require(header.length() >= 0, "a batch has a negative length");
    }

    IntFunction<@Nullable Object> array(Place place, ArrayKind kind) throws IOException {
        decoding.require(header.nodes(place.node()).length() == header.length(), "its columns differ in length");
        long nulls = header.nodes(place.node()).nullCount();
        if (nulls == header.length()) {
            return i -> null;
        }
        int first = place.buffer()
                + Math.toIntExact(IntStream.range(0, place.view())
                        .mapToLong(header::variadicBufferCounts)
                        .sum());
        IntFunction<@Nullable Object> values =
                kind.decoder().decode(index -> decoding.run(() -> buffer(first + 1 + index)));
        if (nulls == 0) {
            return values;
        }
        ByteBuffer present = buffer(first);
        return i -> ArrayKind.bit(present, i) ? values.apply(i) : null;
    }

    private ByteBuffer buffer(int index) throws IOException {
        Buffer place = header.buffers(Objects.checkIndex(index, header.buffersLength()));
        byte[] stored = Region.bytes(file, body + place.offset(), place.length(), decoding.report())
                .array();
        boolean isPlain = header.compression() == null || stored.length == 0;
        return littleEndian(isPlain ? stored : unpacked(stored));
    }

    private byte[] unpacked(byte[] stored) throws IOException {
        long size = littleEndian(stored).getLong();
        Compression packing =
                header.compression().codec() == CompressionType.ZSTD ? Compression.ZSTD : Compression.LZ4_FRAME;
        return size == NOT_PACKED
                ? Arrays.copyOfRange(stored, Long.BYTES, stored.length)
                : packing.unpack(stored, Long.BYTES, size, decoding.report());
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
