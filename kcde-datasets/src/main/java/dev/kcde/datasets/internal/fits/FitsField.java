package dev.kcde.datasets.internal.fits;

import dev.kcde.datasets.internal.source.Encodings;
import dev.kcde.datasets.internal.source.Limits;
import dev.kcde.datasets.internal.source.Report;
import dev.kcde.datasets.internal.source.RowSource;
import dev.kcde.datasets.internal.spelling.Numerals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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
    private static final Pattern STRING_WIDTH = Pattern.compile("\\(\\s*([1-9]\\d{0,8})\\s*,.*|\\d+A([1-9]\\d{0,8})");
    /** Astropy's default mark, 999999, as it wraps in 8, 16 and more bits. */
    private static final Set<Long> ASTROPY_NULLS = Set.of(63L, 16_959L, 999_999L);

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
            int width = form == 'A' ? stringWidth(header, n, repeat) : 0;
            if (form == 'A' && width == repeat) {
                fields.add(new FitsField(name, form, (int) offset, repeat, 1, 0, null));
            } else if (form == 'A' && repeat / width <= Limits.VECTOR) {
                for (int i = 0; i < repeat / width; i++) {
                    fields.add(new FitsField(
                            RowSource.elementName(name, i), form, (int) offset + i * width, width, 1, 0, null));
                }
            } else if (SCALARS.indexOf(form) >= 0 && repeat <= Limits.VECTOR) {
                for (int i = 0; i < repeat; i++) {
                    fields.add(scalar(
                            header,
                            n,
                            repeat == 1 ? name : RowSource.elementName(name, i),
                            form,
                            (int) offset + i * size(form)));
                }
            } else {
                unread.add(name);
            }
            offset += bytes;
        }
        if (offset != rowBytes) {
            throw header.damaged("NAXIS1");
        }
        report.noteUnread(unread);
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
                hasNull ? storedNull(header, n, form) : null);
    }

    /** An array of strings gives their width first in TDIM, or after the A of its TFORM. */
    private static int stringWidth(FitsHeader header, long n, int repeat) {
        Matcher given = STRING_WIDTH.matcher(header.text(header.text("TDIM" + n).isEmpty() ? "TFORM" + n : "TDIM" + n));
        return given.matches()
                ? Math.min(repeat, Integer.parseInt(given.group(given.group(1) != null ? 1 : 2)))
                : repeat;
    }

    /** By the standard TNULL is the stored integer. Astropy writes it with TZERO already added. */
    private static @Nullable Long storedNull(FitsHeader header, long n, char form) {
        BigInteger written = header.bigInteger("TNULL" + n);
        BigInteger zero = new BigDecimal(header.number("TZERO" + n, 0)).toBigInteger();
        BigInteger shifted = written.subtract(zero);
        boolean byAstropy = !fits(written, form) || ASTROPY_NULLS.contains(written.longValue());
        BigInteger stored = byAstropy && header.number("TSCAL" + n, 1) == 1 && fits(shifted, form) ? shifted : written;
        return fits(stored, form) ? Long.valueOf(stored.longValue()) : null;
    }

    private static boolean fits(BigInteger value, char form) {
        return form == 'B'
                ? value.signum() >= 0 && value.bitLength() <= Byte.SIZE
                : value.bitLength() < Byte.SIZE * size(form);
    }

    /** Returns whether a cell would be missing had TNULL been written with TZERO added. */
    boolean isNullOnceShifted(double number) {
        return nullValue != null && zero != 0 && scale == 1 && number == nullValue.doubleValue();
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
            case 'A' -> RowSource.Type.TEXT;
            case 'L' -> RowSource.Type.BOOLEAN;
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
