package dev.kcde.internal.kernel;

import dev.kcde.Kernel;
import dev.kcde.internal.mixture.Density;

/** What the estimators need to know of a kernel. Distances are in widths, and a profile is 1 at its centre. */
public interface KernelFunction {
    KernelFunction GAUSSIAN = new Gaussian();
    KernelFunction EPANECHNIKOV = new Epanechnikov();

    static KernelFunction of(Kernel kernel) {
        return switch (kernel) {
            case GAUSSIAN -> GAUSSIAN;
            case EPANECHNIKOV -> EPANECHNIKOV;
        };
    }

    /** Its name in the public API and the model file. */
    Kernel kind();

    /** Whether it ends at one width. Only the Gaussian may say no: its weights are summed as exponents. */
    boolean isCompact();

    double sdPerWidth();

    /** Its height in one dimension, at a width of 1. */
    double peak();

    /** A distance at which a row still counts as close. */
    double nearEnough();

    /** The width that is best for {@code n} rows of a standard normal (Silverman 1986, section 4.3.2). */
    double referenceWidth(int dimensions, double n);

    /** The kernels of one width at the first {@code count} centres. Weights need not sum to 1; zeros are dropped. */
    Density sum(double width, double[] centres, double[] weights, int count);

    /** Writes the profile at each squared distance. */
    void profile(double[] squares, double[] out, int padded);

    /**
     * Multiplies values, in place, by -2 times the derivative of the log profile by the squared distance, all but for a
     * constant factor, which it returns.
     */
    double timesLogSlope(double[] values, double[] squares, int padded);

    /** The derivative, by the log of the width, of a sum of multiples of the profile. It may spoil the squares. */
    double widening(double[] terms, double[] squares, int padded);

    /** The integral of the product of two kernels whose centres are t apart. */
    double overlap(double t);

    /** The derivative of {@link #overlap} at t, given its value there. */
    double overlapSlope(double t, double overlap);

    /** The distance past which the overlap is negligible. */
    double overlapReach();

    /** How many points a width needs on a grid that interpolates overlaps to one part in 10,000. */
    int gridPointsPerWidth();
}
