package dev.kcde.internal.mixture;

/**
 * A rising map of the whole line onto itself that evens out a skewed variable. With {@code d = sign * (y - edge)}, it
 * follows {@code sign * log(1 + d / offset)} for d from 0 to the span, and goes on straight at both ends, so that the
 * tails keep their moments. A small offset makes it a logarithm, and a large one nearly a straight line. Unlike a
 * Box–Cox power, it does not depend on where y's zero is.
 *
 * @param sign 1 for a long upper tail, -1 for a long lower one, and 0 for the straight line {@code (y - edge) / offset}
 * @param centre taken off that value
 * @param unit by which the rest is divided
 */
public record LogScale(double sign, double edge, double offset, double span, double centre, double unit) {
    /** How many numbers {@link #values} gives. */
    public static final int VALUES = 6;

    public LogScale {
        if (!(offset > 0 && span > 0 && unit > 0 && Math.signum(sign) == sign && span / offset < 1e30)) {
            throw new IllegalArgumentException("a scale is out of range");
        }
    }

    public static LogScale straight(double origin, double unit) {
        return new LogScale(0, origin, unit, unit, 0, 1);
    }

    public static LogScale of(double[] values) {
        return new LogScale(values[0], values[1], values[2], values[3], values[4], values[5]);
    }

    public double[] values() {
        return new double[] {sign, edge, offset, span, centre, unit};
    }

    /** This map followed by {@code (t - origin) / spread}. */
    public LogScale standardised(double origin, double spread) {
        return new LogScale(sign, edge, offset, span, centre + unit * origin, unit * spread);
    }

    public boolean isStraight() {
        return sign == 0;
    }

    public double apply(double y) {
        if (sign == 0) {
            return ((y - edge) / offset - centre) / unit;
        }
        double distance = sign * (y - edge);
        double held = held(distance);
        return (sign * (Math.log1p(held / offset) + (distance - held) / (offset + held)) - centre) / unit;
    }

    /** The derivative of {@link #apply}. */
    public double slope(double y) {
        return 1 / (unit * (offset + held(sign * (y - edge))));
    }

    public double invert(double t) {
        if (sign == 0) {
            return edge + offset * (centre + unit * t);
        }
        double log = sign * (centre + unit * t);
        double heldLog = Math.max(0, Math.min(Math.log1p(span / offset), log));
        double held = offset * Math.expm1(heldLog);
        return edge + sign * (held + (log - heldLog) * (offset + held));
    }

    private double held(double distance) {
        return Math.max(0, Math.min(span, distance));
    }

    /** The density of y, given that of its image. */
    public Density restore(Density image) {
        return sign == 0 ? new Stretched(image, invert(0), offset * unit) : new Warped(image, this);
    }
}
