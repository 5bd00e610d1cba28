package dev.kcde.datasets.internal.votable;

import dev.kcde.datasets.internal.binary.Decoding;
import dev.kcde.datasets.internal.source.BulkStream;
import dev.kcde.datasets.internal.source.Limits;
import dev.kcde.datasets.internal.source.Report;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Rows as bytes in base 64: BINARY, or BINARY2, whose rows start with a bit for each null. */
final class BinaryData implements Serialization {
    private final PushbackInputStream bytes;
    private final DataInputStream in;
    private final List<VoField> fields;
    private final Report report;
    private final byte[] nulls;
    private final byte[][] cells;

    BinaryData(Xml xml, List<VoField> fields, boolean hasNullBits, Decoding decoding) {
        this.fields = fields;
        report = decoding.report();
        bytes = new PushbackInputStream(new Base64Text(xml, decoding));
        in = new DataInputStream(bytes);
        nulls = new byte[hasNullBits ? (fields.size() + 7) / Byte.SIZE : 0];
        cells = new byte[fields.size()][];
    }

    @Override
    public boolean next() throws IOException {
        int first = bytes.read();
        if (first < 0) {
            return false;
        }
        bytes.unread(first);
        in.readFully(nulls);
        long size = nulls.length;
        for (int f = 0; f < cells.length; f++) {
            cells[f] = fields.get(f).readCell(in, report);
            size += cells[f].length + (fields.get(f).varies() ? Integer.BYTES : 0);
            Limits.requireRowBytes(size, report);
        }
        if (size == 0) {
            throw new IOException("its fields take no room");
        }
        return true;
    }

    @Override
    public @Nullable Object value(int field, int element) {
        boolean isNull = nulls.length > 0 && (nulls[field / Byte.SIZE] & (0x80 >> (field % Byte.SIZE))) != 0;
        return isNull ? null : fields.get(field).decode(cells[field], element);
    }

    /** The bytes of the open element's text. The JDK's stream would stop at the first padding, and lose later rows. */
    private static final class Base64Text extends BulkStream {
        private final Xml xml;
        private final Decoding decoding;
        private final StringBuilder digits = new StringBuilder();
        private ByteBuffer pending = ByteBuffer.allocate(0);
        private boolean ended;

        Base64Text(Xml xml, Decoding decoding) {
            this.xml = xml;
            this.decoding = decoding;
        }

        @Override
        public int read(byte[] into, int offset, int length) {
            while (!pending.hasRemaining()) {
                if (ended && digits.isEmpty()) {
                    return -1;
                }
                pending = decoding.run(this::decodeMore);
            }
            int count = Math.min(length, pending.remaining());
            pending.get(into, offset, count);
            return count;
        }

        private ByteBuffer decodeMore() throws XMLStreamException {
            if (digits.length() < 4 && !ended) {
                String piece = xml.nextText();
                ended = piece == null;
                for (int i = 0; piece != null && i < piece.length(); i++) {
                    if (piece.charAt(i) > ' ') {
                        digits.append(piece.charAt(i));
                    }
                }
            }
            int padding = digits.indexOf("=");
            int whole = ended ? digits.length() : digits.length() / 4 * 4;
            int end = padding < 0 ? whole : Math.min(whole, padding / 4 * 4 + 4);
            byte[] decoded = Base64.getDecoder().decode(digits.substring(0, end));
            digits.delete(0, end);
            return ByteBuffer.wrap(decoded);
        }
    }
}
