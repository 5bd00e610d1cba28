package dev.kcde.internal.data;

import dev.kcde.InvalidInputException;

/** Checks of arguments, each of which returns the value that passed. */
public final class Require {
    private Require() {}

    public static double positive(String what, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new InvalidInputException(what + " must be positive and finite, but is " + value);
        }
        return value;
    }

    public static int atLeast(String what, int value, int least) {
        if (value < least) {
            throw new InvalidInputException(what + " must be at least " + least + ", but is " + value);
        }
        return value;
    }

    public static double share(String what, double value) {
        if (!(value >= 0 && value <= 1)) {
            throw new InvalidInputException(what + " must be from 0 to 1, but is " + value);
        }
        return value;
    }

    public static double inside(String what, double value) {
        if (!(value > 0 && value < 1)) {
            throw new InvalidInputException(what + " must be between 0 and 1, but is " + value);
        }
        return value;
    }

    public static double number(String what, double value) {
        if (Double.isNaN(value)) {
            throw new InvalidInputException(what + " is NaN");
        }
        return value;
    }

    /** A kernel narrower than the spacing of doubles around its centre has no shape left to compute with. */
    public static double resolvable(double width, double[] centres) {
        double magnitude = Math.max(-Statistics.min(centres), Statistics.max(centres));
        if (width < Math.max(1e-150, 64 * Math.ulp(magnitude)) || width > 1e150) {
            throw new InvalidInputException(
                    "a bandwidth of " + width + " in y cannot be computed with at values as large as " + magnitude);
        }
        return width;
    }
}
