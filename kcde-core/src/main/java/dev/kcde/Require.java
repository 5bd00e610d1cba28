package dev.kcde;

import dev.kcde.internal.data.Statistics;

/** Checks of arguments, each of which returns the value that passed. */
final class Require {
    private Require() {}

    static double positive(String what, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new InvalidInputException(what + " must be positive and finite, but is " + value);
        }
        return value;
    }

    static int atLeast(String what, int value, int least) {
        if (value < least) {
            throw new InvalidInputException(what + " must be at least " + least + ", but is " + value);
        }
        return value;
    }

    static double share(String what, double value) {
        if (!(value >= 0 && value <= 1)) {
            throw new InvalidInputException(what + " must be from 0 to 1, but is " + value);
        }
        return value;
    }

    static double number(String what, double value) {
        if (Double.isNaN(value)) {
            throw new InvalidInputException(what + " is NaN");
        }
        return value;
    }

    /** A kernel narrower than the spacing of doubles around its centre has no shape left to compute with. */
    static double resolvable(double width, double[] centres) {
        double magnitude = Math.max(-Statistics.min(centres), Statistics.max(centres));
        if (width < Math.max(1e-150, 64 * Math.ulp(magnitude)) || width > 1e150) {
            throw new InvalidInputException(
                    "a bandwidth of " + width + " in y cannot be computed with at values as large as " + magnitude);
        }
        return width;
    }
}
