package dev.kcde.datasets.internal.source;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** A gzip stream whose damage is bad input, not a failure to read. */
final class Gunzipped extends BulkStream {
    private static final int BUFFER_BYTES = 1 << 16;

    private final InputStream packed;
    private final Report report;
    private @Nullable GZIPInputStream unpacked;
    private long packedBytes;
    private long unpackedBytes;

    Gunzipped(InputStream in, Report report) {
        this.report = report;
        packed = new FilterInputStream(in) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = super.read(into, offset, length);
                packedBytes += Math.max(0, count);
                return count;
            }

            @Override
            public int available() {
                // Told 0 by a pipe, GZIPInputStream would end after the first of several members.
                return 1;
            }
        };
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        try {
            if (unpacked == null) {
                unpacked = new GZIPInputStream(packed, BUFFER_BYTES);
            }
            int count = unpacked.read(into, offset, length);
            unpackedBytes += Math.max(0, count);
            Limits.requireSaneExpansion(packedBytes, unpackedBytes, report);
            return count;
        } catch (EOFException | ZipException e) {
            throw report.refusal("the gzip data is damaged or cut short");
        }
    }

    @Override
    public void close() throws IOException {
        (unpacked == null ? packed : unpacked).close();
    }
}
