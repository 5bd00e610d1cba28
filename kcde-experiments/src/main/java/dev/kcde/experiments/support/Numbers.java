package dev.kcde.experiments.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers for people to read, the same in every locale. NaN is a dash. */
public final class Numbers {
    private static final String ABSENT = "–";

    private Numbers() {}

    /** Returns a count with thousands separators. */
    public static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** Rounds to significant digits: 0.0123, 45.0, 3,800,000, 1.2e-09. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return decimals(value, 0);
        }
        if (value == 0) {
            return "0";
        }
        if (Math.abs(value) < 1e-5 || Math.abs(value) >= 1e12) {
            return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
        return decimals(rounded.doubleValue(), Math.max(0, digits - rounded.precision() + rounded.scale()));
    }

    /** Rounds to a number of decimal places. */
    public static String decimals(double value, int places) {
        if (Double.isNaN(value)) {
            return ABSENT;
        }
        if (Double.isInfinite(value)) {
            return value > 0 ? "∞" : "-∞";
        }
        return String.format(Locale.ROOT, "%,." + places + "f", value);
    }

    /** Returns "value ± error", both to the place of the error's second digit. */
    public static String withError(double value, double error) {
        if (!Double.isFinite(value) || !Double.isFinite(error) || error <= 1e-9 * Math.abs(value)) {
            return significant(value, 3);
        }
        int places = Math.max(0, 1 - (int) Math.floor(Math.log10(error)));
        return decimals(value, places) + " ± " + decimals(error, places);
    }

    /** Returns a share from 0 to 1 as a percentage. */
    public static String percent(double share) {
        return Double.isNaN(share) ? ABSENT : decimals(100 * share, 1) + "%";
    }

    /** Returns a speedup or another ratio: 1.5×, 670×. */
    public static String times(double ratio) {
        return Double.isNaN(ratio) ? ABSENT : significant(ratio, 2) + "×";
    }

    /** Returns a time in the unit that suits it. */
    public static String seconds(double seconds) {
        if (Double.isNaN(seconds)) {
            return ABSENT;
        }
        if (seconds < 1e-3) {
            return significant(seconds * 1e6, 3) + " µs";
        }
        return seconds < 1 ? significant(seconds * 1e3, 3) + " ms" : significant(seconds, 3) + " s";
    }
}
