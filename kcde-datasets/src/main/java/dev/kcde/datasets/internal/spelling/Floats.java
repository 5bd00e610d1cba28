package dev.kcde.datasets.internal.spelling;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;

/** Single-precision numbers as the decimals that were stored in them. */
public final class Floats {
    /** Powers of ten up to this one are exact in a double. */
    private static final int EXACT_POWER = 22;

    private static final int FEWEST_DIGITS = 5;
    private static final double LOG10_OF_2 = 0.3010299956639812;
    private static final int MOST_DIGITS = 9;
    private static final double[] POWERS = new double[EXACT_POWER + 1];

    static {
        Arrays.setAll(POWERS, power -> Double.parseDouble("1e" + power));
    }

    private Floats() {}

    /**
     * Returns the shortest decimal that rounds to this float: 0.1, where a cast gives 0.10000000149, which lies outside
     * a bound of 0.1. {@link Float#toString} is slower, and differs between JDKs.
     */
    public static double widen(float value) {
        double exact = value;
        if (!Double.isFinite(exact) || (exact == Math.rint(exact) && Math.abs(exact) < 1e10)) {
            return exact;
        }
        // The place of the first digit, or one less, which only adds a digit to each try.
        int leading = (int) Math.floor(Math.getExponent(exact) * LOG10_OF_2);
        for (int digits = FEWEST_DIGITS; digits <= MOST_DIGITS; digits++) {
            double decimal = rounded(exact, digits - 1 - leading);
            if ((float) decimal == value) {
                return decimal;
            }
        }
        return exact;
    }

    private static double rounded(double value, int places) {
        if (Math.abs(places) > EXACT_POWER) {
            return new BigDecimal(value)
                    .setScale(places, RoundingMode.HALF_EVEN)
                    .doubleValue();
        }
        double power = POWERS[Math.abs(places)];
        return places >= 0 ? Math.rint(value * power) / power : Math.rint(value / power) * power;
    }
}
