package dev.kcde.internal.mixture;

import java.util.random.RandomGenerator;

/** Student's t with four degrees of freedom: the heaviest tails that have a variance and a closed-form CDF. */
public record StudentT(double centre, double scale) implements Density {
    /** The table ends where a tail holds 1e-12. */
    private static final double LAST_KNOT = 1400;

    private static final double CLIP_SCALES = 8;

    private static final CdfTable STANDARD = standardTable();

    public static double standardDensity(double t) {
        double base = 1 + 0.25 * t * t;
        return 0.375 / (base * base * Math.sqrt(base));
    }

    private static double standardCdf(double t) {
        double root = Math.sqrt(4 + t * t);
        // 1 - |t| / root, without the cancellation.
        double gap = 4 / (root * (root + Math.abs(t)));
        double tail = 0.25 * gap * gap * (3 - gap);
        return t < 0 ? tail : 1 - tail;
    }

    private static CdfTable standardTable() {
        int side = 40;
        CdfTable.Builder table = new CdfTable.Builder(2 * side);
        double growth = Math.log(2 * LAST_KNOT / 1.5) / side;
        for (int knot = -side; knot <= side; knot++) {
            double t = 1.5 * Math.sinh(knot * growth);
            double density = standardDensity(t);
            table.addKnot(t, standardCdf(t), density, -density * 5 * t / (4 + t * t), 1);
        }
        return table.build();
    }

    @Override
    public double at(double y) {
        return standardDensity((y - centre) / scale) / scale;
    }

    @Override
    public double logAt(double y) {
        return Math.log(0.375 / scale) - 5 * Math.log(Math.hypot(1, 0.5 * (y - centre) / scale));
    }

    @Override
    public double cdf(double y) {
        return standardCdf((y - centre) / scale);
    }

    @Override
    public double survival(double y) {
        return standardCdf((centre - y) / scale);
    }

    @Override
    public double mean() {
        return centre;
    }

    @Override
    public double variance() {
        return 2 * scale * scale;
    }

    @Override
    public double draw(RandomGenerator random) {
        double chiSquared = 2 * (random.nextExponential() + random.nextExponential());
        return centre + scale * random.nextGaussian() / Math.sqrt(chiSquared / 4);
    }

    @Override
    public double clipped(double y) {
        return Math.max(centre - CLIP_SCALES * scale, Math.min(centre + CLIP_SCALES * scale, y));
    }

    @Override
    public CdfTable table() {
        return STANDARD.stretched(centre, scale);
    }
}
