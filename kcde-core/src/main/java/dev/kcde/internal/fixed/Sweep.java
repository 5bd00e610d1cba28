package dev.kcde.internal.fixed;

import dev.kcde.internal.data.Exclusion;
import dev.kcde.internal.kernel.Gaussian;
import dev.kcde.internal.mixture.Density;
import dev.kcde.internal.simd.Loops;
import dev.kcde.internal.tree.RangeSearch;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Gaussian weights for every row, for bandwidths so wide that a tree would pass most rows anyway. The rows stay in the
 * order of y, so that all queries share one array of centres, and a density or CDF reads only those near its y.
 */
final class Sweep {
    private static final int PROBES = 32;

    /** In y's bandwidths. Over a wider range, rows of no weight would cost a distribution digits and time. */
    private static final double MOST_RANGE = 600;

    private final Geometry geometry;
    private final double width;
    private final double[] centres;

    /** Takes a geometry whose rows are in the order of y. */
    Sweep(Geometry geometry, double width) {
        this.geometry = geometry;
        this.width = width;
        centres = Arrays.copyOf(geometry.y, Loops.pad(geometry.size()));
        Arrays.fill(centres, geometry.size(), centres.length, geometry.y[geometry.size() - 1]);
    }

    /** Whether a sweep can stand in for windows of the given squared radius, and beats them. */
    static boolean suits(Geometry tree, double[] y, double width, double radius) {
        if (tree.kernel.isCompact()
                || IntStream.range(0, tree.ordered.length).anyMatch(c -> tree.ordered[c])
                || IntStream.range(1, y.length).anyMatch(row -> y[row] < y[row - 1])
                || y[y.length - 1] - y[0] > MOST_RANGE * width) {
            return false;
        }
        RangeSearch search = new RangeSearch();
        long passed = 0;
        for (int probe = 0; probe < PROBES; probe++) {
            search.search(tree.space, tree.queryAt((int) ((probe + 0.5) * y.length / PROBES)), radius);
            passed += search.rows();
        }
        return 2 * passed > (long) PROBES * y.length;
    }

    /** A density, and the squared distance to the nearest row. */
    record Swept(Density density, double nearest) {}

    Swept around(double[] x, Exclusion excluded) {
        int count = geometry.size();
        double[] weights = new double[centres.length];
        geometry.space.distances(0, count, geometry.scaled(x), weights, 0);
        double[] penalties = geometry.weightPenalties;
        for (int row = 0; penalties != null && row < count; row++) {
            weights[row] += penalties[row];
        }
        Arrays.fill(weights, count, weights.length, Window.NOWHERE);
        excluded.mask(0, count, weights, 0, Window.NOWHERE);
        double nearest = Loops.BEST.min(weights, weights.length);
        Loops.BEST.exp(weights, nearest, -0.5, weights, weights.length);
        return new Swept(Gaussian.rising(width, centres, weights, count), nearest);
    }
}
