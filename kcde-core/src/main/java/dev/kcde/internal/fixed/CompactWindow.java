package dev.kcde.internal.fixed;

import dev.kcde.internal.data.Exclusion;
import dev.kcde.internal.simd.Loops;

/** Weights of a kernel that ends at one width, times the factors of mismatches and row weights. */
final class CompactWindow extends Window {
    private static final Loops LOOPS = Loops.BEST;

    @Override
    public void open(Geometry geometry, double[] query, Exclusion exclusion, double margin) {
        gather(geometry, query, exclusion, 1);
        addSquares(0, geometry.numeric, distances);
        exclude();
        geometry.kernel.profile(distances, weights, padded);
        if (geometry.penalties.length > 0 || geometry.weightPenalties != null) {
            addSquares(geometry.numeric, squares.length, second);
            if (geometry.weightPenalties != null) {
                LOOPS.addScaled(second, 1, first, second, padded);
            }
            LOOPS.exp(second, 0, -0.5, second, padded);
            LOOPS.multiply(weights, second, weights, padded);
        }
        sumWeights();
    }

    @Override
    public void openAt(Geometry geometry, double[] query, Exclusion exclusion, double margin, double at, double width) {
        open(geometry, query, exclusion, margin);
    }

    @Override
    public double jointKernels(Geometry geometry, double at, boolean mirrored, double width, double[] out) {
        squaresInY(at, width);
        geometry.kernel.profile(first, out, padded);
        LOOPS.multiply(out, weights, out, padded);
        return geometry.kernel.widening(out, first, padded);
    }

    @Override
    public double logJointScale() {
        return 0;
    }
}
