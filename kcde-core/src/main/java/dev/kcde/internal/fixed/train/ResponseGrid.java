package dev.kcde.internal.fixed.train;

import dev.kcde.internal.data.Sorting;
import dev.kcde.internal.kernel.KernelFunction;
import dev.kcde.internal.mixture.Bounds;
import dev.kcde.internal.simd.Loops;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The overlap integrals between y's kernels, as a banded matrix over nodes.
 *
 * <p>With the distinct values of y as nodes, sums are exact. Where a grid saves work, each value is instead spread over
 * three of its points by quadratic interpolation, which turns a cubic cost into a quadratic one.
 */
final class ResponseGrid {
    static final int SPREAD = 3;

    /** For each row, the first of its nodes, and its weights on that node and the next two. */
    final int[] firstNode;

    final double[] spread;

    /** For each node, the first node of its band; the overlaps from there on, and their derivatives by log width. */
    final int[] bandStart;

    final double[][] overlaps;
    final double[][] derivatives;

    private final KernelFunction kernel;
    private final double width;

    ResponseGrid(double[] y, KernelFunction kernel, double width, Bounds bounds, boolean exact) {
        this.kernel = kernel;
        this.width = width;
        firstNode = new int[y.length];
        spread = new double[SPREAD * y.length];
        int[] order = Sorting.order(y, y.length);
        double[] nodes = distinctValues(y, order);
        double step = width / kernel.gridPointsPerWidth();
        if (!exact && 2 * cells(nodes, step) < nodes.length) {
            nodes = gridNodes(y, order, step);
        }
        bandStart = new int[nodes.length];
        overlaps = new double[nodes.length][];
        derivatives = new double[nodes.length][];
        double reach = width * kernel.overlapReach();
        int start = 0;
        int end = 0;
        for (int node = 0; node < nodes.length; node++) {
            while (nodes[start] < nodes[node] - reach) {
                start++;
            }
            while (end < nodes.length && nodes[end] <= nodes[node] + reach) {
                end++;
            }
            bandStart[node] = start;
            fillBand(node, nodes, end, bounds);
        }
    }

    int nodes() {
        return bandStart.length;
    }

    private double[] distinctValues(double[] y, int[] order) {
        double[] nodes = new double[y.length];
        int count = 0;
        for (int row : order) {
            if (count == 0 || y[row] > nodes[count - 1]) {
                nodes[count++] = y[row];
            }
            firstNode[row] = count - 1;
            spread[SPREAD * row] = 1;
        }
        return Arrays.copyOf(nodes, count);
    }

    /** About how many cells of a grid the sorted values fall in. */
    private static double cells(double[] values, double step) {
        return IntStream.range(1, values.length)
                .mapToDouble(i -> Math.min(1, (values[i] - values[i - 1]) / step))
                .sum();
    }

    /** Only the grid points next to some row become nodes, so an outlier costs three. */
    private double[] gridNodes(double[] y, int[] order, double step) {
        double[] nodes = new double[SPREAD * y.length];
        double origin = y[order[order.length / 2]];
        int count = 0;
        long last = Long.MIN_VALUE;
        for (int row : order) {
            double position = (y[row] - origin) / step;
            long nearest = Math.round(position);
            for (long point = Math.max(last + 1, nearest - 1); point <= nearest + 1; point++) {
                nodes[count++] = origin + point * step;
            }
            last = nearest + 1;
            double offset = position - nearest;
            firstNode[row] = count - SPREAD;
            spread[SPREAD * row] = 0.5 * offset * (offset - 1);
            spread[SPREAD * row + 1] = 1 - offset * offset;
            spread[SPREAD * row + 2] = 0.5 * offset * (offset + 1);
        }
        return Arrays.copyOf(nodes, count);
    }

    private void fillBand(int node, double[] nodes, int end, Bounds bounds) {
        int start = bandStart[node];
        overlaps[node] = new double[Loops.pad(end - start)];
        derivatives[node] = new double[overlaps[node].length];
        for (double image : bounds.images(nodes[node])) {
            for (int other = start; other < end; other++) {
                double t = Math.abs(image - nodes[other]) / width;
                double value = kernel.overlap(t);
                double slope = kernel.overlapSlope(t, value);
                overlaps[node][other - start] += value / width;
                derivatives[node][other - start] -= (value + t * slope) / width;
            }
        }
    }
}
