package dev.kcde.internal.mixture;

/** Limits on y; an infinite one is no limit. Mass beyond a limit is mirrored back inside, so there is no dip at it. */
public record Bounds(double lower, double upper) {
    public static final Bounds NONE = new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public boolean isNone() {
        return Double.isInfinite(lower) && Double.isInfinite(upper);
    }

    public boolean contains(double y) {
        return y >= lower && y <= upper;
    }

    /** The finite limits. */
    public double[] mirrors() {
        if (Double.isInfinite(lower)) {
            return Double.isInfinite(upper) ? new double[0] : new double[] {upper};
        }
        return Double.isInfinite(upper) ? new double[] {lower} : new double[] {lower, upper};
    }

    /** Returns y and then its mirror images: the points whose densities add up to the bounded density at y. */
    public double[] images(double y) {
        double[] mirrors = mirrors();
        double[] images = new double[mirrors.length + 1];
        images[0] = y;
        for (int i = 0; i < mirrors.length; i++) {
            images[i + 1] = 2 * mirrors[i] - y;
        }
        return images;
    }

    /** Returns the lower limit, the nearest value within the limits to each edge, and the upper limit. */
    double[] around(double[] edges) {
        double[] inside = new double[edges.length + 2];
        inside[0] = lower;
        for (int i = 0; i < edges.length; i++) {
            inside[i + 1] = Math.max(lower, Math.min(upper, edges[i]));
        }
        inside[edges.length + 1] = upper;
        return inside;
    }

    /** The same limits for {@code (y - origin) / unit}. */
    public Bounds inUnits(double origin, double unit) {
        return new Bounds((lower - origin) / unit, (upper - origin) / unit);
    }

    public Density confine(Density density) {
        return isNone() ? density : new Reflected(density, this);
    }
}
