package dev.kcde.internal.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Values as they read in a message. */
public final class Text {
    private Text() {}

    /** Six significant digits at most, and no exponent for a number of ordinary size. */
    public static String brief(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value)
                .round(new MathContext(value == Math.rint(value) ? 15 : 6))
                .stripTrailingZeros();
        return Math.abs(value) < 1e12 && Math.abs(value) > 1e-6 ? rounded.toPlainString() : rounded.toString();
    }

    public static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** Such as "1 row" and "2 rows". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
