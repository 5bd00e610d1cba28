package dev.kcde.internal.kernel;

import dev.kcde.internal.encode.Term;
import dev.kcde.internal.mixture.Blend;
import dev.kcde.internal.mixture.CdfTable;
import dev.kcde.internal.simd.Loops;
import dev.kcde.internal.simd.NormalTail;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** A weighted sum of Gaussian kernels. */
final class GaussianSum extends KernelSum {
    /** Below this, terms that underflowed could matter. */
    private static final double SAFE_DENSITY = 1e-280;

    /** In widths. Kernels farther than this from y add under 3e-18 to a sum, all together. */
    private static final double REACH = 9;

    /** A sum over the kernels in reach stands for the whole if it is at least this. */
    private static final double AMPLE = 1e-5;

    private final boolean rising;

    GaussianSum(double width, WeightedCentres kernels) {
        super(KernelFunction.GAUSSIAN, width, kernels);
        rising = kernels.rising();
    }

    @Override
    public double at(double y) {
        return bellSum(y) * NormalTail.PEAK / width;
    }

    @Override
    public double logAt(double y) {
        double sum = bellSum(y);
        return (sum > SAFE_DENSITY ? Math.log(sum) : logBellSum(y)) + Math.log(NormalTail.PEAK / width);
    }

    private double bellSum(double y) {
        Term bell = (t, spare, padded) -> bells(t, t, padded);
        double near = rising ? sum(bell, y, 1 / width, startOfReach(y), endOfReach(y)) : 0;
        return near >= AMPLE ? near : sum(bell, y, 1 / width);
    }

    private double logBellSum(double y) {
        double[] logs = new double[count];
        for (int i = 0; i < count; i++) {
            double t = (centres[i] - y) / width;
            logs[i] = Math.log(weights[i]) - 0.5 * t * t;
        }
        return Blend.logSumExp(logs);
    }

    @Override
    public double cdf(double y) {
        if (rising) {
            int start = startOfReach(y);
            double near =
                    Loops.BEST.sum(weights, start) + sum(GaussianSum::shares, y, -1 / width, start, endOfReach(y));
            if (near >= AMPLE) {
                return near;
            }
        }
        return sum(GaussianSum::shares, y, -1 / width);
    }

    @Override
    public double survival(double y) {
        return sum(GaussianSum::shares, y, 1 / width);
    }

    private static void bells(double[] t, double[] out, int padded) {
        Loops.BEST.multiply(t, t, out, padded);
        Loops.BEST.exp(out, 0, -0.5, out, padded);
    }

    private static void shares(double[] t, double[] spare, int padded) {
        bells(t, spare, padded);
        Loops.BEST.normalCdf(t, spare, t, padded);
    }

    private int startOfReach(double y) {
        return placeOf(y - REACH * width) & -Loops.BLOCK;
    }

    private int endOfReach(double y) {
        return Loops.pad(placeOf(y + REACH * width));
    }

    /** An index with no greater centre before it, and no smaller one from it on. */
    private int placeOf(double y) {
        int found = Arrays.binarySearch(centres, y);
        return found < 0 ? -found - 1 : found;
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
