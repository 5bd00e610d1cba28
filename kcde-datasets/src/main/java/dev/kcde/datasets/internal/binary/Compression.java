package dev.kcde.datasets.internal.binary;

import dev.kcde.datasets.internal.source.Limits;
import dev.kcde.datasets.internal.source.Report;
import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorInputStream;

/** The ways in which a block may be packed. All are unpacked in pure Java, and never past the size that was declared. */
public enum Compression {
    NONE,
    SNAPPY,
    GZIP,
    ZSTD,
    LZ4_BLOCK,
    LZ4_FRAME;

    /** Unpacks the bytes from an offset to the end. */
    public byte[] unpack(byte[] packed, int from, long size, Report report) throws IOException {
        InputStream in = new ByteArrayInputStream(packed, from, packed.length - from);
        if (size == 0) {
            return new byte[0];
        }
        return switch (this) {
            case NONE -> Region.exactly(in, size, report);
            case GZIP -> whole(new GZIPInputStream(in), size, report);
            case LZ4_FRAME -> whole(new FramedLZ4CompressorInputStream(in, true), size, report);
            case SNAPPY -> block(new SnappyDecompressor(), packed, from, size, report);
            case ZSTD -> block(new ZstdDecompressor(), packed, from, size, report);
            case LZ4_BLOCK -> block(new Lz4Decompressor(), packed, from, size, report);
        };
    }

    private static byte[] whole(InputStream in, long size, Report report) throws IOException {
        try (in) {
            byte[] bytes = Region.exactly(in, size, report);
            if (in.read() >= 0) {
                throw new IOException("a part is longer than it says");
            }
            return bytes;
        }
    }

    private static byte[] block(Decompressor codec, byte[] packed, int from, long size, Report report)
            throws IOException {
        byte[] bytes = new byte[Limits.requireRoom(size, report)];
        if (codec.decompress(packed, from, packed.length - from, bytes, 0, bytes.length) != size) {
            throw new EOFException("a part is shorter than it says");
        }
        return bytes;
    }
}
