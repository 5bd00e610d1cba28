package dev.kcde.internal.adaptive;

import dev.kcde.internal.simd.Loops;

/**
 * A weighted ridge regression through a neighbourhood, and its derivatives. A name that starts with {@code by} is the
 * derivative of the query's log density by that quantity. One thread's.
 */
final class LocalLine {
    private static final Loops LOOPS = Loops.BEST;

    /** How far each line's log reach starts from the log spacing toward the log radius. */
    private static final double[] TOWARD_RADIUS = {0.2, 0.9};

    private static final double LEAST_RIDGE = 1e-9;

    private final Layout layout;
    private final int line;
    private final Cholesky system;
    private final double[] meanOffsets;
    private final double[] ridges;
    private final double[] slopes;
    private final double[] bySlopes;
    private double[] work = new double[0];

    /** The squared distance over which the weights fall by a factor of e. */
    double reach;

    /** They sum to 1. */
    double[] weights = new double[0];

    double[] residuals = new double[0];

    /** The line's value at the query. */
    double centre;

    double variance;
    double concentration;

    /** To be filled before {@link #addGradient}, which adds to them. */
    double[] byWeights = new double[0];

    double[] byResiduals = new double[0];
    double byCentre;

    LocalLine(Layout layout, int line) {
        this.layout = layout;
        this.line = line;
        system = new Cholesky(layout.columns);
        meanOffsets = new double[layout.columns];
        ridges = new double[layout.columns];
        slopes = new double[layout.columns];
        bySlopes = new double[layout.columns];
    }

    void fit(Neighbourhood near, double[] parameters, double[] features, double[] standard) {
        int padded = near.padded;
        if (padded > weights.length) {
            weights = new double[near.capacity()];
            residuals = new double[weights.length];
            byWeights = new double[weights.length];
            byResiduals = new double[weights.length];
            work = new double[weights.length];
        }
        reach = Math.exp((1 - TOWARD_RADIUS[line]) * features[Features.SPACING]
                + TOWARD_RADIUS[line] * features[Features.RADIUS]
                + parameters[layout.line(line, Layout.REACH)]
                + parameters[layout.line(line, Layout.REACH_BY_SPACING)] * standard[Features.SPACING]
                + parameters[layout.line(line, Layout.REACH_BY_RADIUS)] * standard[Features.RADIUS]);
        LOOPS.exp(near.distances, near.nearest, -1 / reach, weights, padded);
        LOOPS.multiply(weights, near.tapers, weights, padded);
        LOOPS.rescale(weights, 0, 1 / LOOPS.sum(weights, padded), weights, padded);
        concentration = LOOPS.dot(weights, weights, padded);

        double meanY = LOOPS.dot(weights, near.y, padded);
        LOOPS.rescale(near.y, meanY, 1, residuals, padded);
        solveSlopes(near, parameters, standard);
        centre = meanY;
        for (int c = 0; c < slopes.length; c++) {
            centre -= slopes[c] * meanOffsets[c];
            LOOPS.addScaled(residuals, -slopes[c], near.offsets[c], residuals, padded);
        }
        LOOPS.rescale(residuals, centre - meanY, 1, residuals, padded);
        LOOPS.multiply(weights, residuals, work, padded);
        variance = LOOPS.dot(work, residuals, padded);
    }

    private void solveSlopes(Neighbourhood near, double[] parameters, double[] standard) {
        int padded = near.padded;
        double shared = parameters[layout.line(line, Layout.RIDGE)]
                + parameters[layout.line(line, Layout.RIDGE_BY_SPACING)] * standard[Features.SPACING];
        for (int c = 0; c < slopes.length; c++) {
            LOOPS.multiply(weights, near.offsets[c], work, padded);
            meanOffsets[c] = LOOPS.sum(work, padded);
            for (int other = 0; other <= c; other++) {
                system.matrix[c][other] =
                        LOOPS.dot(work, near.offsets[other], padded) - meanOffsets[c] * meanOffsets[other];
            }
            // A prior on the slope weighs more against fewer rows.
            ridges[c] = concentration * Math.exp(shared + parameters[layout.ridge(c)]);
            system.matrix[c][c] += ridges[c] + LEAST_RIDGE;
            slopes[c] = LOOPS.dot(work, residuals, padded) + (ridges[c] + LEAST_RIDGE) * parameters[layout.trend(c)];
        }
        system.factor();
        system.solve(slopes);
    }

    /** Carries the derivatives back to this line's parameters, the neighbourhood and its features. */
    void addGradient(Neighbourhood near, Local local, double byVariance, double byConcentration, double[] gradient) {
        int padded = near.padded;
        LOOPS.multiply(weights, residuals, work, padded);
        LOOPS.addScaled(byResiduals, 2 * byVariance, work, byResiduals, padded);
        byCentre -= LOOPS.sum(byResiduals, padded);

        // The slopes solve a linear system, so their derivatives go back through the same system.
        for (int c = 0; c < slopes.length; c++) {
            bySlopes[c] = -LOOPS.dot(byResiduals, near.offsets[c], padded) - byCentre * meanOffsets[c];
        }
        system.solve(bySlopes);
        double byLogRidge = 0;
        double constant = byCentre;
        LOOPS.rescale(residuals, 0, byVariance, work, padded);
        for (int c = 0; c < slopes.length; c++) {
            double byColumnRidge = -bySlopes[c] * (slopes[c] - local.parameter(layout.trend(c))) * ridges[c];
            gradient[layout.ridge(c)] += byColumnRidge;
            gradient[layout.trend(c)] += bySlopes[c] * (ridges[c] + LEAST_RIDGE);
            byLogRidge += byColumnRidge;
            constant -= bySlopes[c] * meanOffsets[c];
            LOOPS.addScaled(work, bySlopes[c], near.offsets[c], work, padded);
        }
        gradient[layout.line(line, Layout.RIDGE)] += byLogRidge;
        local.addThrough(layout.line(line, Layout.RIDGE_BY_SPACING), Features.SPACING, byLogRidge, gradient);

        LOOPS.rescale(work, -constant, 1, work, padded);
        LOOPS.multiply(work, residuals, work, padded);
        LOOPS.addScaled(byWeights, 1, work, byWeights, padded);
        LOOPS.addScaled(byWeights, 2 * (byConcentration + byLogRidge / concentration), weights, byWeights, padded);
        addReachGradient(near, local, gradient);
    }

    private void addReachGradient(Neighbourhood near, Local local, double[] gradient) {
        int padded = near.padded;
        double[] byLogWeights = work;
        LOOPS.rescale(byWeights, LOOPS.dot(weights, byWeights, padded), 1, byLogWeights, padded);
        LOOPS.multiply(byLogWeights, weights, byLogWeights, padded);
        LOOPS.addScaled(near.byLogTaper, 1, byLogWeights, near.byLogTaper, padded);
        LOOPS.addScaled(near.byDistance, -1 / reach, byLogWeights, near.byDistance, padded);
        double byLogReach = LOOPS.dot(byLogWeights, near.distances, padded) / reach;
        gradient[layout.line(line, Layout.REACH)] += byLogReach;
        local.addThrough(layout.line(line, Layout.REACH_BY_SPACING), Features.SPACING, byLogReach, gradient);
        local.addThrough(layout.line(line, Layout.REACH_BY_RADIUS), Features.RADIUS, byLogReach, gradient);
        local.byFeatures[Features.SPACING] += (1 - TOWARD_RADIUS[line]) * byLogReach;
        local.byFeatures[Features.RADIUS] += TOWARD_RADIUS[line] * byLogReach;
    }
}
