package dev.kcde.datasets.internal.binary;

import java.math.BigInteger;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** Values that Parquet and Arrow both store as integers. */
public final class Scalars {
    private static final long NANOS_IN_SECOND = 1_000_000_000;

    private Scalars() {}

    public static LocalDateTime timestamp(long ticks, long ticksInSecond) {
        int nanos = (int) (Math.floorMod(ticks, ticksInSecond) * (NANOS_IN_SECOND / ticksInSecond));
        return LocalDateTime.ofEpochSecond(Math.floorDiv(ticks, ticksInSecond), nanos, ZoneOffset.UTC);
    }

    public static Number unsigned(long bits) {
        return bits >= 0 ? (Number) bits : new BigInteger(Long.toUnsignedString(bits));
    }

    /** Returns the number in IEEE 754's 16 bits. */
    public static float half(short bits) {
        int exponent = bits >> 10 & 0x1f;
        int fraction = bits & 0x3ff;
        float size;
        if (exponent == 0x1f) {
            size = fraction == 0 ? Float.POSITIVE_INFINITY : Float.NaN;
        } else {
            size = exponent == 0
                    ? Math.scalb((float) fraction, -24)
                    : Math.scalb((float) (fraction | 0x400), exponent - 25);
        }
        return bits < 0 ? -size : size;
    }
}
