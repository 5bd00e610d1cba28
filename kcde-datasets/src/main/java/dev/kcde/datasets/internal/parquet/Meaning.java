package dev.kcde.datasets.internal.parquet;

import dev.kcde.datasets.internal.binary.Scalars;
import dev.kcde.datasets.internal.source.Encodings;
import dev.kcde.datasets.internal.source.RowSource;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.util.UUID;
import java.util.function.Function;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;
import org.jspecify.annotations.Nullable;

/** What a Parquet column's stored values stand for, by its logical type or else by the older converted one. */
record Meaning(RowSource.Type type, Function<ColumnReader, Object> value) {
    private static final long JULIAN_DAY_OF_1970 = 2_440_588;

    /** Returns null for a column that no sample can hold. */
    static @Nullable Meaning of(SchemaElement field) {
        LogicalType logical = field.isSetLogicalType() ? field.getLogicalType() : new LogicalType();
        if (logical.isSetDECIMAL() || field.getConverted_type() == ConvertedType.DECIMAL) {
            int scale = logical.isSetDECIMAL() ? logical.getDECIMAL().getScale() : field.getScale();
            return number(in -> new BigDecimal(unscaled(field, in), scale));
        }
        return switch (field.getType()) {
            case BOOLEAN -> new Meaning(RowSource.Type.BOOLEAN, ColumnReader::getBoolean);
            case FLOAT -> new Meaning(RowSource.Type.FLOAT, ColumnReader::getFloat);
            case DOUBLE -> number(ColumnReader::getDouble);
            case INT32, INT64 -> ofInteger(field, logical);
            case INT96 ->
                text(in -> {
                    ByteBuffer bytes = littleEndian(in);
                    long nanos = bytes.getLong();
                    return LocalDate.ofEpochDay(bytes.getInt() - JULIAN_DAY_OF_1970)
                            .atStartOfDay()
                            .plusNanos(nanos);
                });
            case BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY -> ofBytes(field, logical);
        };
    }

    private static Meaning ofInteger(SchemaElement field, LogicalType logical) {
        String converted = String.valueOf(field.getConverted_type());
        long ticks = converted.endsWith("MILLIS") ? 1_000 : 1_000_000;
        if (logical.isSetDATE() || converted.equals("DATE")) {
            return text(in -> LocalDate.ofEpochDay(whole(field, in)));
        }
        if (logical.isSetTIMESTAMP() || converted.startsWith("TIMESTAMP_")) {
            long inSecond =
                    logical.isSetTIMESTAMP() ? ticks(logical.getTIMESTAMP().getUnit()) : ticks;
            return text(in -> Scalars.timestamp(whole(field, in), inSecond));
        }
        if (logical.isSetTIME() || converted.startsWith("TIME_")) {
            long inSecond = logical.isSetTIME() ? ticks(logical.getTIME().getUnit()) : ticks;
            return text(in -> Scalars.timestamp(whole(field, in), inSecond).toLocalTime());
        }
        if (logical.isSetINTEGER() ? !logical.getINTEGER().isIsSigned() : converted.startsWith("UINT_")) {
            long mask = field.getType() == Type.INT32 ? 0xffff_ffffL : -1;
            return number(in -> Scalars.unsigned(whole(field, in) & mask));
        }
        return number(in -> whole(field, in));
    }

    private static @Nullable Meaning ofBytes(SchemaElement field, LogicalType logical) {
        if (logical.isSetFLOAT16()) {
            return new Meaning(
                    RowSource.Type.FLOAT, in -> Scalars.half(littleEndian(in).getShort()));
        }
        if (logical.isSetUUID()) {
            return text(in -> {
                ByteBuffer bytes = in.getBinary().toByteBuffer();
                return new UUID(bytes.getLong(), bytes.getLong()).toString();
            });
        }
        if (field.getType() == Type.FIXED_LEN_BYTE_ARRAY
                || logical.isSetBSON()
                || logical.isSetGEOMETRY()
                || logical.isSetGEOGRAPHY()) {
            return null;
        }
        return text(in -> {
            byte[] bytes = in.getBinary().getBytes();
            return Encodings.decode(bytes, 0, bytes.length);
        });
    }

    private static long ticks(TimeUnit unit) {
        return unit.isSetMILLIS() ? 1_000 : unit.isSetMICROS() ? 1_000_000 : 1_000_000_000;
    }

    private static long whole(SchemaElement field, ColumnReader in) {
        return field.getType() == Type.INT32 ? in.getInteger() : in.getLong();
    }

    private static BigInteger unscaled(SchemaElement field, ColumnReader in) {
        boolean isInteger = field.getType() == Type.INT32 || field.getType() == Type.INT64;
        return isInteger
                ? BigInteger.valueOf(whole(field, in))
                : new BigInteger(in.getBinary().getBytes());
    }

    private static ByteBuffer littleEndian(ColumnReader in) {
        return in.getBinary().toByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
    }

    private static Meaning number(Function<ColumnReader, Object> value) {
        return new Meaning(RowSource.Type.NUMBER, value);
    }

    private static Meaning text(Function<ColumnReader, Object> value) {
        return new Meaning(RowSource.Type.TEXT, value);
    }
}
