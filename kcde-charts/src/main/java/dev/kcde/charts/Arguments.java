package dev.kcde.charts;

import dev.kcde.Interval;
import dev.kcde.InvalidInputException;

/** Checks of the numbers that {@link Pictures} and {@link JointPictures} are given. */
final class Arguments {
    private Arguments() {}

    static Interval range(String axis, double lower, double upper) {
        if (!(lower < upper) || !Double.isFinite(upper - lower)) {
            throw new InvalidInputException(
                    "the range of " + axis + " must be finite and rise, but is " + lower + " to " + upper);
        }
        return new Interval(lower, upper);
    }

    static double finite(String what, double value) {
        if (!Double.isFinite(value)) {
            throw new InvalidInputException(what + " must be finite, not " + value);
        }
        return value;
    }

    static double probability(double level) {
        if (!(level > 0 && level < 1)) {
            throw new InvalidInputException("the level must lie between 0 and 1, not " + level);
        }
        return level;
    }

    static void requireCount(String what, int count, int most) {
        if (count < 1 || count > most) {
            throw new InvalidInputException("the number of " + what + " must be from 1 to " + most + ", not " + count);
        }
    }
}
