package dev.kcde.internal.adaptive.train;

import dev.kcde.internal.adaptive.Features;
import dev.kcde.internal.adaptive.LocalLine;
import dev.kcde.internal.adaptive.Neighbourhood;
import dev.kcde.internal.adaptive.ParameterLayout;
import dev.kcde.internal.simd.Loops;

/**
 * The derivatives that pass through one {@link LocalLine}. A name that starts with {@code by} is the derivative of the
 * query's log density by that quantity. One thread's.
 */
final class LineGradient {
    private static final Loops LOOPS = Loops.BEST;

    private final ParameterLayout layout;
    private final int line;
    private final LocalLine fitted;
    private final double[] bySlopes;
    private double[] work = new double[0];

    /** To be filled before {@link #addGradient}, which adds to them. */
    double[] byWeights = new double[0];

    double[] byResiduals = new double[0];
    double byCentre;

    LineGradient(ParameterLayout layout, int line, LocalLine fitted) {
        this.layout = layout;
        this.line = line;
        this.fitted = fitted;
        bySlopes = new double[layout.columns];
    }

    void reserve(int capacity) {
        byWeights = new double[capacity];
        byResiduals = new double[capacity];
        work = new double[capacity];
    }

    /** Carries the derivatives back to this line's parameters, the neighbourhood and its features. */
    void addGradient(
            Neighbourhood near, LocalGradient owner, double byVariance, double byConcentration, double[] gradient) {
        int padded = near.padded;
        LOOPS.multiply(fitted.weights, fitted.residuals, work, padded);
        LOOPS.addScaled(byResiduals, 2 * byVariance, work, byResiduals, padded);
        byCentre -= LOOPS.sum(byResiduals, padded);

        // The slopes solve a linear system, so their derivatives go back through the same fitted.system.
        for (int c = 0; c < fitted.slopes.length; c++) {
            bySlopes[c] = -LOOPS.dot(byResiduals, near.offsets[c], padded) - byCentre * fitted.meanOffsets[c];
        }
        fitted.system.solve(bySlopes);
        double byLogRidge = 0;
        double constant = byCentre;
        LOOPS.rescale(fitted.residuals, 0, byVariance, work, padded);
        for (int c = 0; c < fitted.slopes.length; c++) {
            double byColumnRidge =
                    -bySlopes[c] * (fitted.slopes[c] - owner.local.parameter(layout.trend(c))) * fitted.ridges[c];
            gradient[layout.ridge(c)] += byColumnRidge;
            gradient[layout.trend(c)] += bySlopes[c] * (fitted.ridges[c] + LocalLine.LEAST_RIDGE);
            byLogRidge += byColumnRidge;
            constant -= bySlopes[c] * fitted.meanOffsets[c];
            LOOPS.addScaled(work, bySlopes[c], near.offsets[c], work, padded);
        }
        gradient[layout.line(line, ParameterLayout.RIDGE)] += byLogRidge;
        owner.addThrough(layout.line(line, ParameterLayout.RIDGE_BY_SPACING), Features.SPACING, byLogRidge, gradient);

        LOOPS.rescale(work, -constant, 1, work, padded);
        LOOPS.multiply(work, fitted.residuals, work, padded);
        LOOPS.addScaled(byWeights, 1, work, byWeights, padded);
        LOOPS.addScaled(
                byWeights,
                2 * (byConcentration + byLogRidge / fitted.concentration),
                fitted.weights,
                byWeights,
                padded);
        addReachGradient(near, owner, gradient);
    }

    private void addReachGradient(Neighbourhood near, LocalGradient owner, double[] gradient) {
        int padded = near.padded;
        double[] byLogWeights = work;
        LOOPS.rescale(byWeights, LOOPS.dot(fitted.weights, byWeights, padded), 1, byLogWeights, padded);
        LOOPS.multiply(byLogWeights, fitted.weights, byLogWeights, padded);
        LOOPS.addScaled(owner.byNeighbours.byLogTaper, 1, byLogWeights, owner.byNeighbours.byLogTaper, padded);
        LOOPS.addScaled(
                owner.byNeighbours.byDistance, -1 / fitted.reach, byLogWeights, owner.byNeighbours.byDistance, padded);
        double byLogReach = LOOPS.dot(byLogWeights, near.distances, padded) / fitted.reach;
        gradient[layout.line(line, ParameterLayout.REACH)] += byLogReach;
        owner.addThrough(layout.line(line, ParameterLayout.REACH_BY_SPACING), Features.SPACING, byLogReach, gradient);
        owner.addThrough(layout.line(line, ParameterLayout.REACH_BY_RADIUS), Features.RADIUS, byLogReach, gradient);
        owner.byFeatures[Features.SPACING] += (1 - fitted.towardRadius()) * byLogReach;
        owner.byFeatures[Features.RADIUS] += fitted.towardRadius() * byLogReach;
    }
}
