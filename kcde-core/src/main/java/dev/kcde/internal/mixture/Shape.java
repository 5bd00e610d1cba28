package dev.kcde.internal.mixture;

/** The two kernels, with their constants. A Gaussian's width is its SD, and an Epanechnikov's is its radius. */
public enum Shape {
    GAUSSIAN(1),
    EPANECHNIKOV(Math.sqrt(0.2));

    /** The standard normal density at 0. */
    public static final double NORMAL_PEAK = 0.3989422804014327;

    private final double sdPerWidth;

    Shape(double sdPerWidth) {
        this.sdPerWidth = sdPerWidth;
    }

    public double sdPerWidth() {
        return sdPerWidth;
    }

    /** The kernels of one width at the first {@code count} centres. Weights need not sum to 1; zeros are dropped. */
    public Density sum(double width, double[] centres, double[] weights, int count) {
        Kernels kernels = Kernels.withWeight(centres, weights, count);
        return this == GAUSSIAN ? new GaussianSum(width, kernels) : new EpanechnikovSum(width, kernels);
    }

    /** Gaussians at centres in rising order. Both arrays are padded to a block, and kept; the weights are rescaled. */
    public static Density risingGaussians(double width, double[] centres, double[] weights, int count) {
        return new GaussianSum(width, new Kernels(centres, weights, count, true));
    }

    /** The width that is best for {@code n} rows of a standard normal (Silverman 1986, section 4.3.2). */
    public double referenceWidth(int dimensions, double n) {
        double logConstant = this == GAUSSIAN
                ? Math.log(4.0 / (dimensions + 2))
                : Math.log(8.0 * (dimensions + 4))
                        + dimensions * Math.log(2 * Math.sqrt(Math.PI))
                        - logBallVolume(dimensions);
        return Math.exp((logConstant - Math.log(n)) / (dimensions + 4));
    }

    /** The log of the radial Epanechnikov kernel's height at its centre, for a radius of 1. */
    public static double logEpanechnikovPeak(int dimensions) {
        return Math.log((dimensions + 2) / 2.0) - logBallVolume(dimensions);
    }

    private static double logBallVolume(int dimensions) {
        double log = dimensions % 2 == 0 ? 0 : Math.log(2);
        for (int d = dimensions; d > 1; d -= 2) {
            log += Math.log(2 * Math.PI / d);
        }
        return log;
    }
}
