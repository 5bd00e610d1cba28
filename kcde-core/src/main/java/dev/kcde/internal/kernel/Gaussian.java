package dev.kcde.internal.kernel;

import dev.kcde.Kernel;
import dev.kcde.internal.mixture.Density;
import dev.kcde.internal.simd.Loops;
import dev.kcde.internal.simd.NormalTail;

/** The normal density. Its width is its SD. */
public final class Gaussian implements KernelFunction {
    Gaussian() {}

    /** Gaussians at centres in rising order. Both arrays are padded to a block, and kept; the weights are rescaled. */
    public static Density rising(double width, double[] centres, double[] weights, int count) {
        return new GaussianSum(width, new WeightedCentres(centres, weights, count, true));
    }

    @Override
    public Kernel kind() {
        return Kernel.GAUSSIAN;
    }

    @Override
    public boolean isCompact() {
        return false;
    }

    @Override
    public double sdPerWidth() {
        return 1;
    }

    @Override
    public double peak() {
        return NormalTail.PEAK;
    }

    @Override
    public double nearEnough() {
        return 4;
    }

    @Override
    public double referenceWidth(int dimensions, double n) {
        return Math.exp((Math.log(4.0 / (dimensions + 2)) - Math.log(n)) / (dimensions + 4));
    }

    @Override
    public Density sum(double width, double[] centres, double[] weights, int count) {
        return new GaussianSum(width, WeightedCentres.withWeight(centres, weights, count));
    }

    @Override
    public void profile(double[] squares, double[] out, int padded) {
        Loops.BEST.exp(squares, 0, -0.5, out, padded);
    }

    @Override
    public double timesLogSlope(double[] values, double[] squares, int padded) {
        return 1;
    }

    @Override
    public double widening(double[] terms, double[] squares, int padded) {
        return Loops.BEST.dot(terms, squares, padded);
    }

    @Override
    public double overlap(double t) {
        return Math.exp(-0.25 * t * t) * NormalTail.PEAK / Math.sqrt(2);
    }

    @Override
    public double overlapSlope(double t, double overlap) {
        return -0.5 * t * overlap;
    }

    @Override
    public double overlapReach() {
        return 10;
    }

    @Override
    public int gridPointsPerWidth() {
        return 4;
    }
}
