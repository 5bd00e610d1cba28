package dev.kcde.internal.auto.train;

import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.simd.NormalTail;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Moves each tied y to a random point of the interval that it stands for. Held-out ties would otherwise reward a
 * density for spikes.
 */
final class Jitter {
    /** In robust SDs: the widest interval over which a heap is spread. */
    private static final double WIDEST = 0.5;

    private Jitter() {}

    /** Takes y in rising order, and the step of its rounding. */
    static double[] of(double[] y, double step, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double widest = WIDEST * Statistics.robustSd(y);
        double[] moved = new double[y.length];
        for (int first = 0, end; first < y.length; first = end) {
            end = first + 1;
            while (end < y.length && y[end] == y[first]) {
                end++;
            }
            int count = end - first;
            // As many rows again on each side show how much room so many rows take here.
            double room = (y[Math.min(y.length - 1, end - 1 + count)] - y[Math.max(0, first - count)]) / 2;
            double width = Math.max(step, count < 3 ? 0 : Math.min(widest, room));
            for (int row = first; row < end; row++) {
                moved[row] = y[row] + width * (random.nextDouble() - 0.5);
            }
        }
        return moved;
    }

    /** The same on a lattice, where a value never leaves its cell. */
    static double[] inCells(double[] y, double step, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return Arrays.stream(y)
                .map(value -> value + step * (random.nextDouble() - 0.5))
                .toArray();
    }

    /**
     * Mirrors some of the rows near a bound across it, half of those right at it. That leaves no cliff for kernels to chase, and
     * folding the answer at the bound undoes it exactly.
     */
    static double[] across(double bound, double reach, double[] y, long seed) {
        double start = new SplittableRandom(seed).nextDouble();
        double[] moved = y.clone();
        for (int row = 0; row < y.length; row++) {
            // Multiples of the golden ratio choose evenly among neighbours.
            if ((start + row * 0.6180339887498949) % 1 < NormalTail.cdf(-Math.abs(y[row] - bound) / reach)) {
                moved[row] = 2 * bound - y[row];
            }
        }
        return moved;
    }
}
