package dev.kcde.internal.kernel;

import dev.kcde.internal.mixture.Density;
import dev.kcde.internal.simd.Loops;
import java.util.random.RandomGenerator;

/** A weighted sum of kernels of one width. Its arrays are padded to a block with weights of 0. */
abstract class KernelSum implements Density {
    /** Sums take this many kernels at a time, so that their several passes stay in the fastest cache. */
    private static final int CHUNK = 1024;

    private static final ThreadLocal<double[][]> SCRATCH = ThreadLocal.withInitial(() -> new double[2][CHUNK]);

    final double width;
    final double[] centres;
    final double[] weights;
    final int count;
    final double least;
    final double greatest;
    private final KernelFunction kernel;

    /** Takes over the weights, and makes them sum to 1. */
    KernelSum(KernelFunction kernel, double width, WeightedCentres kernels) {
        this.kernel = kernel;
        this.width = width;
        centres = kernels.centres();
        weights = kernels.weights();
        count = kernels.count();
        least = kernels.rising() ? centres[0] : Loops.BEST.min(centres, centres.length);
        greatest = kernels.rising() ? centres[count - 1] : Loops.BEST.max(centres, centres.length);
        Loops.BEST.rescale(weights, 0, 1 / Loops.BEST.sum(weights, weights.length), weights, weights.length);
    }

    /** A function of each kernel's offset, which it overwrites. */
    @FunctionalInterface
    interface Term {
        void apply(double[] offsets, double[] spare, int padded);
    }

    /** The weighted sum of a term of {@code (centre - origin) * factor} over all kernels. */
    final double sum(Term term, double origin, double factor) {
        return sum(term, origin, factor, 0, centres.length);
    }

    /** The same over a range whose ends are multiples of a block. */
    final double sum(Term term, double origin, double factor, int from, int to) {
        double[][] scratch = SCRATCH.get();
        double[] offsets = scratch[0];
        double sum = 0;
        for (int first = from; first < to; first += CHUNK) {
            int length = Math.min(CHUNK, to - first);
            System.arraycopy(centres, first, offsets, 0, length);
            Loops.BEST.rescale(offsets, origin, factor, offsets, length);
            term.apply(offsets, scratch[1], length);
            sum += Loops.BEST.dotAt(offsets, weights, first, length);
        }
        return sum;
    }

    @Override
    public double mean() {
        return centres[0] + sum((offsets, spare, padded) -> {}, centres[0], 1);
    }

    @Override
    public double variance() {
        double sd = width * kernel.sdPerWidth();
        return sum((t, spare, padded) -> Loops.BEST.multiply(t, t, t, padded), mean(), 1) + sd * sd;
    }

    @Override
    public double draw(RandomGenerator random) {
        double left = random.nextDouble();
        int chosen = 0;
        while (chosen < count - 1 && left >= weights[chosen]) {
            left -= weights[chosen++];
        }
        return centres[chosen] + width * drawFromKernel(random);
    }

    @Override
    public double clipped(double y) {
        return Math.max(least - 8 * width, Math.min(greatest + 8 * width, y));
    }

    abstract double drawFromKernel(RandomGenerator random);
}
