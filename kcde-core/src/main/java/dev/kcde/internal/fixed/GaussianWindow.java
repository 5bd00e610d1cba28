package dev.kcde.internal.fixed;

import dev.kcde.internal.data.Exclusion;
import dev.kcde.internal.simd.Loops;

/** Weights as exponents: distances, mismatches and row weights add up, and count from the nearest row. */
final class GaussianWindow extends Window {
    private static final Loops LOOPS = Loops.BEST;

    /** The least squared distance in x and y together. */
    private double jointNearest;

    @Override
    public void open(Geometry geometry, double[] query, Exclusion exclusion, double margin) {
        double radius = margin + 9;
        weigh(geometry, query, exclusion, radius);
        if (nearest + margin > radius) {
            // The excess covers rounding, where the nearest row is so far that the margin is lost in its digits.
            weigh(geometry, query, exclusion, nearest * (1 + 1e-9) + margin);
        }
    }

    @Override
    public void openAt(Geometry geometry, double[] query, Exclusion exclusion, double margin, double at, double width) {
        double radius = margin + 9;
        while (true) {
            weigh(geometry, query, exclusion, radius);
            jointDistances(at, width);
            jointNearest = LOOPS.min(second, padded);
            if (jointNearest + margin <= radius || count == geometry.size()) {
                return;
            }
            radius = jointNearest * (1 + 1e-9) + margin;
        }
    }

    @Override
    public double jointKernels(Geometry geometry, double at, boolean mirrored, double width, double[] out) {
        if (mirrored) {
            jointDistances(at, width);
        }
        LOOPS.exp(second, jointNearest, -0.5, out, padded);
        return geometry.kernel.widening(out, first, padded);
    }

    @Override
    public double logJointScale() {
        return -0.5 * (jointNearest - nearest);
    }

    private void weigh(Geometry geometry, double[] query, Exclusion exclusion, double radius) {
        gather(geometry, query, exclusion, radius);
        addSquares(0, query.length, distances);
        if (geometry.weightPenalties != null) {
            LOOPS.addScaled(distances, 1, first, distances, padded);
        }
        exclude();
        LOOPS.exp(distances, nearest, -0.5, weights, padded);
        sumWeights();
    }

    /** Leaves the squared distances in y in {@code first}, and those in x and y together in {@code second}. */
    private void jointDistances(double at, double width) {
        squaresInY(at, width);
        LOOPS.addScaled(distances, 1, first, second, padded);
    }
}
