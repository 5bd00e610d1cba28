package dev.kcde.internal.mixture;

import dev.kcde.internal.simd.Loops;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** A weighted sum of kernels of one width. Its arrays are padded to a block with weights of 0. */
public abstract class KernelSum implements Density {
    private static final ThreadLocal<double[][]> SCRATCH = ThreadLocal.withInitial(() -> new double[2][0]);
    private static final int MOST_KEPT = 1 << 15;

    final double width;
    final double[] centres;
    final double[] weights;
    final int count;
    final double least;
    final double greatest;
    private final Shape shape;

    KernelSum(Shape shape, double width, double[] allCentres, double[] allWeights, int length) {
        this.shape = shape;
        this.width = width;
        int positive = 0;
        double total = 0;
        for (int i = 0; i < length; i++) {
            positive += allWeights[i] > 0 ? 1 : 0;
            total += Math.max(0, allWeights[i]);
        }
        count = positive;
        centres = new double[Loops.pad(count)];
        weights = new double[centres.length];
        int kept = 0;
        for (int i = 0; kept < count; i++) {
            centres[kept] = allCentres[i];
            weights[kept] = allWeights[i];
            kept += allWeights[i] > 0 ? 1 : 0;
        }
        Arrays.fill(centres, count, centres.length, centres[0]);
        least = Loops.BEST.min(centres, centres.length);
        greatest = Loops.BEST.max(centres, centres.length);
        Loops.BEST.rescale(weights, 0, 1 / total, weights, weights.length);
    }

    public int count() {
        return count;
    }

    @Override
    public double mean() {
        return centres[0] + Loops.BEST.dot(weights, offsets(centres[0], 1), weights.length);
    }

    @Override
    public double variance() {
        double[] squares = offsets(mean(), 1);
        Loops.BEST.multiply(squares, squares, squares, centres.length);
        double sd = width * shape.sdPerWidth();
        return Loops.BEST.dot(weights, squares, weights.length) + sd * sd;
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
    public double tamed(double y) {
        return Math.max(least - 8 * width, Math.min(greatest + 8 * width, y));
    }

    abstract double drawFromKernel(RandomGenerator random);

    /** Returns {@code (centre - origin) * factor} for each kernel, in scratch array 0. */
    double[] offsets(double origin, double factor) {
        double[] offsets = scratch(0);
        Loops.BEST.rescale(centres, origin, factor, offsets, centres.length);
        return offsets;
    }

    /** One of this thread's two arrays, at least as long as the centres. Fresh ones would cost more than the sums. */
    double[] scratch(int which) {
        if (centres.length > MOST_KEPT) {
            return new double[centres.length];
        }
        double[][] arrays = SCRATCH.get();
        if (arrays[which].length < centres.length) {
            arrays[which] = new double[2 * centres.length];
        }
        return arrays[which];
    }
}
