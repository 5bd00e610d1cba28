package dev.kcde.datasets.internal.votable;

import dev.kcde.datasets.internal.binary.Region;
import dev.kcde.datasets.internal.source.Encodings;
import dev.kcde.datasets.internal.source.Limits;
import dev.kcde.datasets.internal.source.Report;
import dev.kcde.datasets.internal.source.RowSource;
import dev.kcde.datasets.internal.spelling.Mark;
import dev.kcde.datasets.internal.spelling.Numerals;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * One FIELD of a VOTable, and how its cells are written as text and as bytes.
 *
 * @param fixed how many elements a cell has; if it varies, how many are in each of the units that its count gives
 * @param nullValue the text that marks a missing value, or empty
 */
record VoField(String name, String datatype, int fixed, boolean varies, String nullValue) {
    private static final Pattern BETWEEN_ELEMENTS = Pattern.compile("[\\s,]+");

    /** Reads the FIELD whose tag was just opened. */
    static VoField read(Xml xml) throws XMLStreamException {
        String name = xml.attribute(xml.attribute("name").isEmpty() ? "ID" : "name");
        String datatype = xml.attribute("datatype");
        String size = xml.attribute("arraysize");
        String nullValue = "";
        for (String tag = xml.nextTag(); !tag.equals("/FIELD"); tag = xml.nextTag()) {
            nullValue = tag.equals("VALUES") ? xml.attribute("null").strip() : nullValue;
        }
        int fixed = Arrays.stream(size.split("x"))
                .filter(axis -> !axis.isEmpty() && !axis.endsWith("*"))
                .mapToInt(Integer::parseUnsignedInt)
                .reduce(1, Math::multiplyExact);
        return new VoField(name, datatype, fixed, size.endsWith("*"), nullValue);
    }

    boolean isText() {
        return datatype.equals("char") || datatype.equals("unicodeChar");
    }

    /** Returns how many columns it gives: none if no sample can hold it. */
    int columns() {
        if (isText()) {
            return 1;
        }
        boolean unread = varies || fixed > Limits.VECTOR || datatype.endsWith("Complex") || (isBits() && fixed > 1);
        return unread ? 0 : fixed;
    }

    RowSource.Type type() {
        return switch (datatype) {
            case "char", "unicodeChar" -> RowSource.Type.TEXT;
            case "boolean", "bit" -> RowSource.Type.BOOLEAN;
            case "float" -> RowSource.Type.FLOAT;
            default -> RowSource.Type.NUMBER;
        };
    }

    /** Returns one element of a cell of TABLEDATA. A word among numbers stays one, to be refused where it is used. */
    @Nullable
    Object parse(String cell, int element) {
        String text = cell.strip();
        if (!isText() && fixed > 1 && !text.isEmpty()) {
            text = BETWEEN_ELEMENTS.split(text, -1)[element];
        }
        if (text.isEmpty() || text.equals(nullValue)) {
            return null;
        }
        if (type() == RowSource.Type.BOOLEAN) {
            return truth(text.charAt(0));
        }
        if (isText()) {
            return text;
        }
        if (text.startsWith("0x")) {
            return Long.parseUnsignedLong(text.substring(2), 16);
        }
        return text.endsWith("Inf") ? (Object) Numerals.read(text, Mark.POINT) : text;
    }

    /** Reads the bytes of a cell of BINARY or BINARY2. */
    byte[] readCell(DataInputStream in, Report report) throws IOException {
        long count = varies ? Integer.toUnsignedLong(in.readInt()) * fixed : fixed;
        long bytes = isBits() ? (count + 7) / Byte.SIZE : Math.multiplyExact(count, elementBytes());
        Limits.requireRowBytes(bytes, report);
        return Region.exactly(in, bytes, report);
    }

    /** Returns one element of such a cell. */
    @Nullable
    Object decode(byte[] cell, int element) {
        ByteBuffer bytes = ByteBuffer.wrap(cell).position(element * elementBytes());
        Object value =
                switch (datatype) {
                    case "char" -> beforeNul(Encodings.decode(cell, 0, cell.length));
                    case "unicodeChar" -> beforeNul(new String(cell, StandardCharsets.UTF_16BE));
                    case "boolean" -> truth((char) bytes.get());
                    case "bit" -> bytes.get() != 0;
                    case "unsignedByte" -> bytes.get() & 0xff;
                    case "short" -> bytes.getShort();
                    case "int" -> bytes.getInt();
                    case "long" -> bytes.getLong();
                    case "float" -> bytes.getFloat();
                    default -> bytes.getDouble();
                };
        return !nullValue.isEmpty() && String.valueOf(value).equals(nullValue) ? null : value;
    }

    private boolean isBits() {
        return datatype.equals("bit");
    }

    private int elementBytes() {
        return switch (datatype) {
            case "char", "boolean", "bit", "unsignedByte" -> 1;
            case "unicodeChar", "short" -> 2;
            case "int", "float" -> 4;
            case "long", "double", "floatComplex" -> 8;
            case "doubleComplex" -> 16;
            default -> throw new IllegalArgumentException("no such datatype: " + datatype);
        };
    }

    private static @Nullable Boolean truth(char first) {
        return "Tt1".indexOf(first) >= 0 ? Boolean.TRUE : "Ff0".indexOf(first) >= 0 ? Boolean.FALSE : null;
    }

    private static String beforeNul(String text) {
        int end = text.indexOf(0);
        return (end < 0 ? text : text.substring(0, end)).strip();
    }
}
