package dev.kcde.internal.adaptive;

import dev.kcde.internal.simd.Loops;

/** A weighted ridge regression through a neighbourhood. One thread's. */
public final class LocalLine {
    private static final Loops LOOPS = Loops.BEST;

    /** How far each line's log reach starts from the log spacing toward the log radius. */
    private static final double[] TOWARD_RADIUS = {0.2, 0.9};

    public static final double LEAST_RIDGE = 1e-9;

    private final ParameterLayout layout;
    private final int line;
    public final Cholesky system;
    public final double[] meanOffsets;
    public final double[] ridges;
    public final double[] slopes;

    private double[] work = new double[0];

    /** The squared distance over which the weights fall by a factor of e. */
    public double reach;

    /** They sum to 1. */
    public double[] weights = new double[0];

    public double[] residuals = new double[0];

    /** The line's value at the query. */
    public double centre;

    public double variance;
    public double concentration;

    public LocalLine(ParameterLayout layout, int line) {
        this.layout = layout;
        this.line = line;
        system = new Cholesky(layout.columns);
        meanOffsets = new double[layout.columns];
        ridges = new double[layout.columns];
        slopes = new double[layout.columns];
    }

    public double towardRadius() {
        return TOWARD_RADIUS[line];
    }

    public void fit(Neighbourhood near, double[] parameters, double[] features, double[] standard) {
        int padded = near.padded;
        if (padded > weights.length) {
            weights = new double[near.capacity()];
            residuals = new double[weights.length];

            work = new double[weights.length];
        }
        reach = Math.exp((1 - TOWARD_RADIUS[line]) * features[Features.SPACING]
                + TOWARD_RADIUS[line] * features[Features.RADIUS]
                + parameters[layout.line(line, ParameterLayout.REACH)]
                + parameters[layout.line(line, ParameterLayout.REACH_BY_SPACING)] * standard[Features.SPACING]
                + parameters[layout.line(line, ParameterLayout.REACH_BY_RADIUS)] * standard[Features.RADIUS]);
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
        double shared = parameters[layout.line(line, ParameterLayout.RIDGE)]
                + parameters[layout.line(line, ParameterLayout.RIDGE_BY_SPACING)] * standard[Features.SPACING];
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
}
