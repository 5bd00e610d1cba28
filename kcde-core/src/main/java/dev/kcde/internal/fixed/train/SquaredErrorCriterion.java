package dev.kcde.internal.fixed.train;

import dev.kcde.internal.data.Exclusion;
import dev.kcde.internal.fixed.Geometry;
import dev.kcde.internal.fixed.Window;
import dev.kcde.internal.mixture.Bounds;
import dev.kcde.internal.run.Pool;
import dev.kcde.internal.simd.Loops;
import dev.kcde.internal.tree.RangeSearch;
import java.util.Arrays;

/** Twice the density at a left-out row, less the integral of the squared density (Fan and Yim 2004, negated). */
final class SquaredErrorCriterion implements RowCriterion {
    private static final Loops LOOPS = Loops.BEST;

    private final Geometry geometry;
    private final double width;
    private final Bounds bounds;
    private final double margin;
    private final ResponseGrid grid;
    private final Pool<double[][]> scratch;

    SquaredErrorCriterion(Geometry geometry, double width, Bounds bounds, double margin, boolean exact) {
        this.geometry = geometry;
        this.width = width;
        this.bounds = bounds;
        this.margin = margin;
        this.grid = new ResponseGrid(geometry.y, geometry.kernel, width, bounds, exact);
        int length = grid.nodes() + Loops.BLOCK + ResponseGrid.SPREAD;
        this.scratch = new Pool<>(() -> new double[2][length]);
    }

    @Override
    public double add(Window window, int position, Exclusion excluded, double factor, double[] gradient) {
        window.open(geometry, geometry.queryAt(position), excluded, margin);
        if (!(window.total > 0)) {
            return Double.NEGATIVE_INFINITY;
        }
        int padded = window.padded;
        double[] weights = window.weights;
        LOOPS.rescale(weights, 0, 1 / window.total, weights, padded);
        Arrays.fill(window.shares, 0, padded, 0);
        double widening = 0;
        for (double image : bounds.images(geometry.y[position])) {
            widening += addKernels(window, image);
        }
        double density = LOOPS.dot(weights, window.shares, padded);
        widening = 2 * (widening - density) - overlapRows(window);
        double squared = LOOPS.dot(weights, window.first, padded);
        gradient[0] += factor * widening;

        LOOPS.addScaled(window.shares, -1, window.first, window.shares, padded);
        LOOPS.rescale(window.shares, density - squared, 2, window.shares, padded);
        LOOPS.multiply(window.shares, weights, window.shares, padded);
        RowCriterion.addScaleGradient(geometry, window, factor, gradient);
        return 2 * density - squared;
    }

    /** Adds each row's kernel at y to the shares, and returns what widening their shape adds to the density. */
    private double addKernels(Window window, double y) {
        int padded = window.padded;
        double[] squares = window.first;
        double[] kernels = window.second;
        window.squaresInY(y, width);
        double peak = geometry.kernel.peak() / width;
        geometry.kernel.profile(squares, kernels, padded);
        LOOPS.addScaled(window.shares, peak, kernels, window.shares, padded);
        double slope = geometry.kernel.timesLogSlope(kernels, squares, padded);
        LOOPS.multiply(kernels, squares, kernels, padded);
        return slope * peak * LOOPS.dot(window.weights, kernels, padded);
    }

    /**
     * Leaves in {@code first} the integral of each row's kernel times the density, and returns the derivative of the
     * squared density's integral by the log of the width.
     */
    private double overlapRows(Window window) {
        double[][] buffers = scratch.take();
        double[] masses = buffers[0];
        double[] overlaps = buffers[1];
        RangeSearch search = window.search;
        int at = 0;
        for (int run = 0; run < search.runs(); run++) {
            for (int row = search.from(run); row < search.to(run); row++) {
                double weight = window.weights[at++];
                for (int k = 0; k < ResponseGrid.SPREAD; k++) {
                    masses[grid.firstNode[row] + k] += weight * grid.spread[ResponseGrid.SPREAD * row + k];
                }
            }
        }
        double widening = 0;
        for (int node = 0; node < grid.nodes(); node++) {
            if (masses[node] != 0) {
                int band = grid.overlaps[node].length;
                overlaps[node] = LOOPS.dotAt(grid.overlaps[node], masses, grid.bandStart[node], band);
                widening += masses[node] * LOOPS.dotAt(grid.derivatives[node], masses, grid.bandStart[node], band);
            }
        }
        at = 0;
        for (int run = 0; run < search.runs(); run++) {
            for (int row = search.from(run); row < search.to(run); row++) {
                double overlap = 0;
                for (int k = 0; k < ResponseGrid.SPREAD; k++) {
                    overlap += overlaps[grid.firstNode[row] + k] * grid.spread[ResponseGrid.SPREAD * row + k];
                }
                window.first[at++] = overlap;
            }
        }
        Arrays.fill(masses, 0);
        Arrays.fill(overlaps, 0);
        scratch.give(buffers);
        return widening;
    }
}
