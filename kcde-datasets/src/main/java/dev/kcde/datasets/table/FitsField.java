package dev.kcde.datasets.table;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One value in each row of a FITS binary table.
 *
 * @param form the letter of its TFORM
 * @param offset where it starts in a row
 * @param length its size in bytes
 * @param nullValue the stored integer that marks a missing value, if any
 */
record FitsField(
        String name,
        char form,
        int offset,
        int length,
        double scale,
        double zero,
        @Nullable Long nullValue) {
    private static final Pattern FORM = Pattern.compile("(\\d{0,9})([LXBIJKAEDCMPQ]).*");
    private static final String SCALARS = "LBIJKED";
    /** A longer vector is a spectrum or an image, not a set of columns. */
    private static final int LONGEST_VECTOR = 256;

    /** Lists a table's fields. Each element of a short vector is one, named as in {@code MAG[1]}. */
    static List<FitsField> of(FitsHeader header, int rowBytes, Report report) {
        List<FitsField> fields = new ArrayList<>();
        List<String> unread = new ArrayList<>();
        long offset = 0;
        for (long n = 1; n <= header.count("TFIELDS"); n++) {
            Matcher tform = FORM.matcher(header.text("TFORM" + n));
            if (!tform.matches()) {
                throw header.damaged("TFORM" + n);
            }
            int repeat = tform.group(1).isEmpty() ? 1 : Integer.parseInt(tform.group(1));
            char form = tform.group(2).charAt(0);
            long bytes = form == 'X' ? (repeat + 7L) / 8 : (long) repeat * size(form);
            if (offset + bytes > rowBytes) {
                throw header.damaged("NAXIS1");
            }
            String name = header.text("TTYPE" + n);
            if (form == 'A') {
                fields.add(new FitsField(name, form, (int) offset, repeat, 1, 0, null));
            } else if (SCALARS.indexOf(form) >= 0 && repeat <= LONGEST_VECTOR) {
                for (int i = 0; i < repeat; i++) {
                    fields.add(scalar(
                            header,
                            n,
                            repeat == 1 ? name : name + "[" + (i + 1) + "]",
                            form,
                            (int) offset + i * size(form)));
                }
            } else {
                unread.add(Report.quote(name));
            }
            offset += bytes;
        }
        if (offset != rowBytes) {
            throw header.damaged("NAXIS1");
        }
        if (!unread.isEmpty()) {
            report.note("Columns of bits, complex numbers or long arrays are not read or counted: "
                    + String.join(", ", unread) + ".");
        }
        return fields;
    }

    private static FitsField scalar(FitsHeader header, long n, String name, char form, int offset) {
        boolean hasNull = "BIJK".indexOf(form) >= 0 && !header.text("TNULL" + n).isEmpty();
        return new FitsField(
                name,
                form,
                offset,
                size(form),
                header.number("TSCAL" + n, 1),
                header.number("TZERO" + n, 0),
                hasNull ? Long.valueOf(header.integer("TNULL" + n)) : null);
    }

    private static int size(char form) {
        return switch (form) {
            case 'I' -> 2;
            case 'J', 'E' -> 4;
            case 'K', 'D', 'C', 'P' -> 8;
            case 'M', 'Q' -> 16;
            default -> 1;
        };
    }

    RowSource.Type type() {
        return switch (form) {
            case 'A', 'L' -> RowSource.Type.TEXT;
            case 'E' -> RowSource.Type.FLOAT;
            default -> RowSource.Type.NUMBER;
        };
    }

    double number(ByteBuffer row) {
        return switch (form) {
            case 'A', 'L' -> Numerals.plain(text(row));
            case 'E' -> zero + scale * row.getFloat(offset);
            case 'D' -> zero + scale * row.getDouble(offset);
            default ->
                isNull(row)
                        ? Double.NaN
                        : form == 'K' && isWhole() ? whole(row).doubleValue() : zero + scale * stored(row);
        };
    }

    String text(ByteBuffer row) {
        if (form == 'A') {
            byte[] bytes = new byte[length];
            row.get(offset, bytes);
            int end = 0;
            while (end < length && bytes[end] != 0) {
                end++;
            }
            return Encodings.decode(bytes, 0, end).strip();
        }
        if (form == 'L') {
            return row.get(offset) == 'T' ? "True" : row.get(offset) == 'F' ? "False" : "";
        }
        double value = number(row);
        if (Double.isNaN(value)) {
            return "";
        }
        if (isWhole()) {
            return whole(row).toString();
        }
        return form == 'E' && value == (float) value ? Float.toString((float) value) : Double.toString(value);
    }

    private boolean isWhole() {
        return form != 'E' && form != 'D' && scale == 1 && zero == Math.rint(zero);
    }

    /** Exact, since an unsigned 64-bit integer is stored with 2⁶³ taken off and a double would lose its last digits. */
    private BigInteger whole(ByteBuffer row) {
        BigInteger stored = BigInteger.valueOf(stored(row));
        return zero == 0 ? stored : stored.add(new BigDecimal(zero).toBigInteger());
    }

    private boolean isNull(ByteBuffer row) {
        return nullValue != null && nullValue == stored(row);
    }

    private long stored(ByteBuffer row) {
        return switch (form) {
            case 'B' -> row.get(offset) & 0xff;
            case 'I' -> row.getShort(offset);
            case 'J' -> row.getInt(offset);
            default -> row.getLong(offset);
        };
    }
}
