package dev.kcde.datasets.internal.arrow;

import dev.kcde.datasets.internal.binary.Scalars;
import dev.kcde.datasets.internal.source.Encodings;
import dev.kcde.datasets.internal.source.RowSource;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.apache.arrow.flatbuf.Date;
import org.apache.arrow.flatbuf.DateUnit;
import org.apache.arrow.flatbuf.Decimal;
import org.apache.arrow.flatbuf.Field;
import org.apache.arrow.flatbuf.FloatingPoint;
import org.apache.arrow.flatbuf.Int;
import org.apache.arrow.flatbuf.Precision;
import org.apache.arrow.flatbuf.Time;
import org.apache.arrow.flatbuf.Timestamp;
import org.apache.arrow.flatbuf.Type;
import org.jspecify.annotations.Nullable;

/** How the buffers of one type of Arrow array hold its values. */
record ArrayKind(RowSource.Type type, Decoder decoder) {
    private static final long[] TICKS_IN_SECOND = {1, 1_000, 1_000_000, 1_000_000_000};
    private static final int VIEW_BYTES = 16;
    private static final int LONGEST_INLINE = 12;

    /** Makes values of an array's buffers, which are numbered from the one after its bitmap of nulls. */
    @FunctionalInterface
    interface Decoder {
        IntFunction<@Nullable Object> decode(IntFunction<ByteBuffer> buffers) throws IOException;
    }

    /** Reads one value of an array that has a single buffer. */
    @FunctionalInterface
    private interface Slot {
        Object read(ByteBuffer data, int index);
    }

    /** Returns null for a column that no sample can hold. */
    static @Nullable ArrayKind of(Field field) {
        return switch (field.typeType()) {
            case Type.Null -> new ArrayKind(RowSource.Type.NUMBER, buffers -> i -> null);
            case Type.Bool -> fixed(RowSource.Type.BOOLEAN, ArrayKind::bit);
            case Type.Int -> {
                Int type = (Int) field.type(new Int());
                yield integers(type.bitWidth(), type.isSigned());
            }
            case Type.FloatingPoint -> floats(((FloatingPoint) field.type(new FloatingPoint())).precision());
            case Type.Decimal -> decimals((Decimal) field.type(new Decimal()));
            case Type.Duration -> integers(Long.SIZE, true);
            case Type.Date ->
                ((Date) field.type(new Date())).unit() == DateUnit.DAY
                        ? fixed(RowSource.Type.TEXT, (data, i) -> LocalDate.ofEpochDay(whole(data, i, Integer.SIZE)))
                        : fixed(
                                RowSource.Type.TEXT,
                                (data, i) -> Scalars.timestamp(whole(data, i, Long.SIZE), 1_000)
                                        .toLocalDate());
            case Type.Time -> {
                Time type = (Time) field.type(new Time());
                yield fixed(
                        RowSource.Type.TEXT,
                        (data, i) -> Scalars.timestamp(whole(data, i, type.bitWidth()), TICKS_IN_SECOND[type.unit()])
                                .toLocalTime());
            }
            case Type.Timestamp -> {
                long ticks = TICKS_IN_SECOND[((Timestamp) field.type(new Timestamp())).unit()];
                yield fixed(RowSource.Type.TEXT, (data, i) -> Scalars.timestamp(whole(data, i, Long.SIZE), ticks));
            }
            case Type.Utf8, Type.Binary -> strings(Integer.SIZE);
            case Type.LargeUtf8, Type.LargeBinary -> strings(Long.SIZE);
            case Type.Utf8View, Type.BinaryView -> new ArrayKind(RowSource.Type.TEXT, ArrayKind::views);
            default -> null;
        };
    }

    static ArrayKind integers(int bits, boolean signed) {
        long mask = -1L >>> (Long.SIZE - bits);
        return fixed(
                RowSource.Type.NUMBER,
                signed
                        ? (data, i) -> whole(data, i, bits)
                        : (data, i) -> Scalars.unsigned(whole(data, i, bits) & mask));
    }

    static boolean bit(ByteBuffer bits, int index) {
        return (bits.get(index >> 3) >> (index & 7) & 1) != 0;
    }

    private static ArrayKind floats(short precision) {
        return switch (precision) {
            case Precision.HALF ->
                fixed(RowSource.Type.FLOAT, (data, i) -> Scalars.half(data.getShort(i * Short.BYTES)));
            case Precision.SINGLE -> fixed(RowSource.Type.FLOAT, (data, i) -> data.getFloat(i * Float.BYTES));
            default -> fixed(RowSource.Type.NUMBER, (data, i) -> data.getDouble(i * Double.BYTES));
        };
    }

    private static ArrayKind decimals(Decimal type) {
        int width = Objects.checkIndex(type.bitWidth() / Byte.SIZE, Long.SIZE);
        return fixed(RowSource.Type.NUMBER, (data, i) -> {
            byte[] bigEndian = new byte[width];
            for (int b = 0; b < width; b++) {
                bigEndian[width - 1 - b] = data.get(i * width + b);
            }
            return new BigDecimal(new BigInteger(bigEndian), type.scale());
        });
    }

    private static ArrayKind strings(int offsetBits) {
        return new ArrayKind(RowSource.Type.TEXT, buffers -> {
            ByteBuffer offsets = buffers.apply(0);
            ByteBuffer text = buffers.apply(1);
            return i -> text(
                    text,
                    Math.toIntExact(whole(offsets, i, offsetBits)),
                    Math.toIntExact(whole(offsets, i + 1, offsetBits)));
        });
    }

    /** A view holds a length, then a short string itself, or else the buffer and the offset of a long one. */
    private static IntFunction<@Nullable Object> views(IntFunction<ByteBuffer> buffers) {
        ByteBuffer views = buffers.apply(0);
        Map<Integer, ByteBuffer> texts = new HashMap<>();
        return i -> {
            int at = i * VIEW_BYTES;
            int length = views.getInt(at);
            if (length <= LONGEST_INLINE) {
                return text(views, at + 4, at + 4 + length);
            }
            int from = views.getInt(at + 12);
            return text(texts.computeIfAbsent(1 + views.getInt(at + 8), buffers::apply), from, from + length);
        };
    }

    private static String text(ByteBuffer data, int from, int to) {
        Objects.checkFromToIndex(from, to, data.limit());
        return Encodings.decode(data.array(), data.arrayOffset() + from, data.arrayOffset() + to);
    }

    private static ArrayKind fixed(RowSource.Type type, Slot slot) {
        return new ArrayKind(type, buffers -> {
            ByteBuffer data = buffers.apply(0);
            return i -> slot.read(data, i);
        });
    }

    private static long whole(ByteBuffer data, int index, int bits) {
        return switch (bits) {
            case Byte.SIZE -> data.get(index);
            case Short.SIZE -> data.getShort(index * Short.BYTES);
            case Integer.SIZE -> data.getInt(index * Integer.BYTES);
            case Long.SIZE -> data.getLong(index * Long.BYTES);
            default -> throw new IllegalArgumentException("integers of " + bits + " bits");
        };
    }
}
