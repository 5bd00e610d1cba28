package dev.kcde.internal.mixture;

import dev.kcde.internal.simd.Loops;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** A weighted sum of Gaussian kernels. */
final class GaussianSum extends KernelSum {
    /** Below this, terms that underflowed could matter. */
    private static final double SAFE_DENSITY = 1e-280;

    GaussianSum(double width, double[] centres, double[] weights, int length) {
        super(Shape.GAUSSIAN, width, centres, weights, length);
    }

    @Override
    public double at(double y) {
        return bellSum(y) * Shape.NORMAL_PEAK / width;
    }

    @Override
    public double logAt(double y) {
        double sum = bellSum(y);
        return (sum > SAFE_DENSITY ? Math.log(sum) : logBellSum(y)) + Math.log(Shape.NORMAL_PEAK / width);
    }

    private double bellSum(double y) {
        double[] t = offsets(y, 1 / width);
        return Loops.BEST.dot(weights, bells(t, t), centres.length);
    }

    private double logBellSum(double y) {
        double[] logs = Arrays.copyOf(offsets(y, 1 / width), count);
        for (int i = 0; i < logs.length; i++) {
            logs[i] = Math.log(weights[i]) - 0.5 * logs[i] * logs[i];
        }
        return Blend.logSumExp(logs);
    }

    private double[] bells(double[] t, double[] out) {
        Loops.BEST.multiply(t, t, out, centres.length);
        Loops.BEST.exp(out, 0, -0.5, out, centres.length);
        return out;
    }

    @Override
    public double cdf(double y) {
        double[] t = offsets(y, -1 / width);
        Loops.BEST.normalCdf(t, bells(t, scratch(1)), t, centres.length);
        return Loops.BEST.dot(weights, t, centres.length);
    }

    @Override
    double drawFromKernel(RandomGenerator random) {
        return random.nextGaussian();
    }

    @Override
    public CdfTable table() {
        return GaussianGrid.table(this);
    }
}
