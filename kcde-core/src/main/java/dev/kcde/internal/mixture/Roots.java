package dev.kcde.internal.mixture;

import java.util.function.DoubleUnaryOperator;

/** Root finding for the cheap functions of one table piece, where a library solver's set-up would cost the most. */
final class Roots {
    private Roots() {}

    /** A root between two points at which the function has these values, of opposite signs (the Illinois method). */
    static double between(DoubleUnaryOperator function, double from, double atFrom, double to, double atTo) {
        double a = from;
        double b = to;
        double atA = atFrom;
        double atB = atTo;
        double tolerance = 1e-11 * Math.abs(to - from);
        for (int step = 0; step < 100 && atB != 0 && Math.abs(b - a) > tolerance; step++) {
            double next = (a * atB - b * atA) / (atB - atA);
            double atNext = function.applyAsDouble(next);
            if ((atNext < 0) == (atB < 0)) {
                atA /= 2;
            } else {
                a = b;
                atA = atB;
            }
            b = next;
            atB = atNext;
        }
        return b;
    }
}
