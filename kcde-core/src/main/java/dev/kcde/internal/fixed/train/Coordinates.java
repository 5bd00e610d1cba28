package dev.kcde.internal.fixed.train;

import java.util.Arrays;

/**
 * The optimiser's view of the bandwidths: like their logs in the usual range, but with each limit (a column smoothed
 * away, λ = 1, y's width at its floor) as an ordinary point at 0 that can be reached and left.
 */
final class Coordinates {
    /** A column whose bandwidth is this many of its SDs sits at the bend between linear and logarithmic. */
    private static final double BEND = 3;

    /** Keeps bandwidths between about a billionth of a column's spread and a million times it. */
    private static final double LEAST = 1e-6;

    private static final double MOST = 22;

    private final double[] floors;
    private final double[] spreads;
    private final int numeric;

    /** Takes a floor under each bandwidth: positive for y and for a column that is another response, and else 0. */
    Coordinates(double[] floors, double[] spreads, int numeric) {
        this.floors = floors;
        this.spreads = spreads;
        this.numeric = numeric;
    }

    boolean isResponse(int place) {
        return floors[place] > 0;
    }

    double[] bandwidths(double[] point) {
        double[] bandwidths = new double[point.length];
        bandwidths[0] = floors[0] * Math.cosh(Math.min(Math.abs(point[0]), 3 * MOST));
        for (int c = 0; c < spreads.length; c++) {
            double scale = Math.sinh(Math.max(LEAST, Math.min(MOST, Math.abs(point[1 + c]))));
            bandwidths[1 + c] =
                    c < numeric ? Math.hypot(floors[1 + c], BEND * spreads[c] / scale) : Math.exp(-0.5 * scale * scale);
        }
        return bandwidths;
    }

    double[] point(double[] bandwidths) {
        double[] point = new double[bandwidths.length];
        double ratio = Math.max(1.2, bandwidths[0] / floors[0]);
        point[0] = Math.log(ratio + Math.sqrt(ratio * ratio - 1));
        for (int c = 0; c < spreads.length; c++) {
            double scale = c < numeric
                    ? BEND * spreads[c] / bandwidths[1 + c]
                    : Math.sqrt(-2 * Math.log(Math.max(1e-12, bandwidths[1 + c])));
            point[1 + c] = Math.log(scale + Math.hypot(scale, 1));
        }
        return point;
    }

    /** The point for these bandwidths, moved off any limit, where there would be no gradient to leave it by. */
    double[] start(double[] bandwidths) {
        return Arrays.stream(point(bandwidths))
                .map(value -> Math.max(0.1, value))
                .toArray();
    }

    /** Turns the gradient of {@link Objective#evaluate} into the gradient at this point. */
    double[] chain(double[] point, double[] byBandwidths) {
        double[] gradient = byBandwidths.clone();
        double[] bandwidths = bandwidths(point);
        gradient[0] *= Math.tanh(point[0]);
        for (int k = 1; k < point.length; k++) {
            double size = Math.abs(point[k]);
            gradient[k] = size < LEAST || size > MOST ? 0 : gradient[k] / Math.tanh(point[k]);
            gradient[k] *= floors[k] == 0 ? 1 : 1 - Math.pow(floors[k] / bandwidths[k], 2);
        }
        return gradient;
    }
}
