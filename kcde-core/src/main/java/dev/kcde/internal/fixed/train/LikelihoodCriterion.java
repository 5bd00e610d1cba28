package dev.kcde.internal.fixed.train;

import dev.kcde.internal.data.Exclusion;
import dev.kcde.internal.fixed.Geometry;
import dev.kcde.internal.fixed.Window;
import dev.kcde.internal.mixture.Bounds;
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
    public double add(Window window, int position, Exclusion excluded, double factor, double[] gradient) {
        double[] query = geometry.queryAt(position);
        double[] images = bounds.images(geometry.y[position]);
        window.openAt(geometry, query, excluded, margin, images[0], width);
        int padded = window.padded;
        double widening = 0;
        for (int image = 0; image < images.length; image++) {
            double[] kernels = image == 0 ? window.shares : window.second;
            widening += window.jointKernels(geometry, images[image], image > 0, width, kernels);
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
        RowCriterion.addScaleGradient(geometry, window, factor / sum, gradient);
        return Math.log(sum / window.total * geometry.kernel.peak() / width) + window.logJointScale();
    }
}
