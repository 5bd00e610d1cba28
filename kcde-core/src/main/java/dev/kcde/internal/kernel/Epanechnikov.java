package dev.kcde.internal.kernel;

import dev.kcde.Kernel;
import dev.kcde.internal.mixture.Density;
import dev.kcde.internal.simd.Loops;

/** The parabola {@code 1 - r²}. Its width is its radius. */
public final class Epanechnikov implements KernelFunction {
    Epanechnikov() {}

    /** The log of the radial kernel's height at its centre, for a radius of 1. */
    public static double logPeak(int dimensions) {
        return Math.log((dimensions + 2) / 2.0) - logBallVolume(dimensions);
    }

    private static double logBallVolume(int dimensions) {
        double log = dimensions % 2 == 0 ? 0 : Math.log(2);
        for (int d = dimensions; d > 1; d -= 2) {
            log += Math.log(2 * Math.PI / d);
        }
        return log;
    }

    @Override
    public Kernel kind() {
        return Kernel.EPANECHNIKOV;
    }

    @Override
    public boolean isCompact() {
        return true;
    }

    @Override
    public double sdPerWidth() {
        return Math.sqrt(0.2);
    }

    @Override
    public double peak() {
        return 0.75;
    }

    @Override
    public double nearEnough() {
        return 1;
    }

    @Override
    public double referenceWidth(int dimensions, double n) {
        double logConstant = Math.log(8.0 * (dimensions + 4))
                + dimensions * Math.log(2 * Math.sqrt(Math.PI))
                - logBallVolume(dimensions);
        return Math.exp((logConstant - Math.log(n)) / (dimensions + 4));
    }

    @Override
    public Density sum(double width, double[] centres, double[] weights, int count) {
        return new EpanechnikovSum(width, WeightedCentres.withWeight(centres, weights, count));
    }

    @Override
    public void profile(double[] squares, double[] out, int padded) {
        Loops.BEST.oneMinus(squares, out, padded);
    }

    @Override
    public double timesLogSlope(double[] values, double[] squares, int padded) {
        Loops.BEST.overOneMinus(values, squares, values, padded);
        return 2;
    }

    @Override
    public double widening(double[] terms, double[] squares, int padded) {
        // Inside the support, t² w = w - term, and w = term / (1 - t²).
        Loops.BEST.overOneMinus(terms, squares, squares, padded);
        return 2 * (Loops.BEST.sum(squares, padded) - Loops.BEST.sum(terms, padded));
    }

    @Override
    public double overlap(double t) {
        double left = Math.max(0, 2 - t);
        return 3.0 / 160 * left * left * left * (t * t + 6 * t + 4);
    }

    @Override
    public double overlapSlope(double t, double overlap) {
        double left = Math.max(0, 2 - t);
        return -3.0 / 32 * left * left * t * (t + 4);
    }

    @Override
    public double overlapReach() {
        return 2;
    }

    @Override
    public int gridPointsPerWidth() {
        return 12;
    }
}
