package dev.kcde.internal.fixed;

import dev.kcde.internal.mixture.Bounds;
import dev.kcde.internal.mixture.Shape;
import dev.kcde.internal.simd.Loops;

/** The log of the conditional density at a left-out row. */
final class LikelihoodCriterion implements RowCriterion {
    private static final Loops LOOPS = Loops.BEST;

    private final Geometry geometry;
    private final double width;
    private final Bounds bounds;
    private final double margin;

    LikelihoodCriterion(Geometry geometry, double width, Bounds bounds, double margin) {
        this.geometry = geometry;
        this.width = width;
        this.bounds = bounds;
        this.margin = margin;
    }

    @Override
    public double add(Window window, int position, double factor, double[] gradient) {
        double[] query = geometry.queryAt(position);
        double[] images = bounds.images(geometry.y[position]);
        boolean gaussian = geometry.shape == Shape.GAUSSIAN;
        double shift = 0;
        if (gaussian) {
            shift = openForGaussian(window, query, position);
        } else {
            window.open(geometry, query, position, margin);
        }
        int padded = window.padded;
        double widening = 0;
        for (int image = 0; image < images.length; image++) {
            double[] kernels = image == 0 ? window.shares : window.second;
            if (gaussian) {
                if (image > 0) {
                    jointDistances(window, images[image]);
                }
                LOOPS.exp(window.second, shift, -0.5, kernels, padded);
                widening += LOOPS.dot(kernels, window.first, padded);
            } else {
                widening += epanechnikovKernels(window, images[image], kernels);
            }
            if (image > 0) {
                LOOPS.addScaled(window.shares, 1, kernels, window.shares, padded);
            }
        }
        double sum = LOOPS.sum(window.shares, padded);
        if (!(sum > 0 && window.total > 0)) {
            return Double.NEGATIVE_INFINITY;
        }
        gradient[0] += factor * (widening / sum - 1);
        LOOPS.addScaled(window.shares, -sum / window.total, window.weights, window.shares, padded);
        window.addScaleGradient(geometry, factor / sum, gradient);
        double log = Math.log(sum / window.total * (gaussian ? Shape.NORMAL_PEAK : 0.75) / width);
        return gaussian ? log - 0.5 * (shift - window.nearest) : log;
    }

    /** A row far off in x can be the nearest in x and y together, so the window is sized by that. Returns its distance. */
    private double openForGaussian(Window window, double[] query, int position) {
        double radius = margin + 9;
        while (true) {
            window.gather(geometry, query, position, radius);
            jointDistances(window, geometry.y[position]);
            double nearest = LOOPS.min(window.second, window.padded);
            if (nearest + margin <= radius || window.count == geometry.size()) {
                return nearest;
            }
            radius = nearest * (1 + 1e-9) + margin;
        }
    }

    /** Leaves the squared distances in y in {@code first}, and those in x and y together in {@code second}. */
    private void jointDistances(Window window, double y) {
        squaresInY(window, y);
        LOOPS.addScaled(window.distances, 1, window.first, window.second, window.padded);
    }

    private void squaresInY(Window window, double y) {
        LOOPS.rescale(window.y, y, 1 / width, window.first, window.padded);
        LOOPS.multiply(window.first, window.first, window.first, window.padded);
    }

    /** Writes weight times kernel, and returns the derivative of their sum by the log of the width. */
    private double epanechnikovKernels(Window window, double y, double[] kernels) {
        int padded = window.padded;
        squaresInY(window, y);
        LOOPS.oneMinus(window.first, kernels, padded);
        LOOPS.multiply(kernels, window.weights, kernels, padded);
        // Inside the support, t² w = w - kernel, and w = kernel / (1 - t²).
        LOOPS.overOneMinus(kernels, window.first, window.first, padded);
        return 2 * (LOOPS.sum(window.first, padded) - LOOPS.sum(kernels, padded));
    }
}
