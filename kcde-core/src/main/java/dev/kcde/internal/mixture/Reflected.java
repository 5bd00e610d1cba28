package dev.kcde.internal.mixture;

import dev.kcde.internal.run.Lazy;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * A density folded once at each bound (Schuster 1985). Between two bounds, the little that one fold leaves outside is
 * made up by rescaling.
 */
final class Reflected implements Density {
    private final Density base;
    private final Bounds bounds;
    private final double belowTop;
    private final double mass;
    private final Lazy<CdfTable> table;

    Reflected(Density base, Bounds bounds) {
        this.base = base;
        this.bounds = bounds;
        boolean both = bounds.mirrors().length == 2;
        belowTop = both ? base.cdf(2 * bounds.upper() - bounds.lower()) : 1;
        mass = both ? belowTop - base.cdf(2 * bounds.lower() - bounds.upper()) : 1;
        table = new Lazy<>(this::folded);
    }

    @Override
    public double at(double y) {
        if (!bounds.contains(y)) {
            return 0;
        }
        double sum = 0;
        for (double image : bounds.images(y)) {
            sum += base.at(image);
        }
        return sum / mass;
    }

    @Override
    public double logAt(double y) {
        if (!bounds.contains(y)) {
            return Double.NEGATIVE_INFINITY;
        }
        double density = at(y);
        return density > 1e-200
                ? Math.log(density)
                : Blend.logSumExp(
                                Arrays.stream(bounds.images(y)).map(base::logAt).toArray())
                        - Math.log(mass);
    }

    @Override
    public double cdf(double y) {
        if (y <= bounds.lower() || y >= bounds.upper()) {
            return y <= bounds.lower() ? 0 : 1;
        }
        double sum = base.cdf(y);
        if (Double.isFinite(bounds.lower())) {
            sum -= base.cdf(2 * bounds.lower() - y);
        }
        if (Double.isFinite(bounds.upper())) {
            sum += belowTop - base.cdf(2 * bounds.upper() - y);
        }
        return sum / mass;
    }

    @Override
    public double survival(double y) {
        if (y <= bounds.lower() || y >= bounds.upper()) {
            return y <= bounds.lower() ? 1 : 0;
        }
        double sum = base.survival(y);
        if (Double.isFinite(bounds.upper())) {
            sum -= base.survival(2 * bounds.upper() - y);
        }
        if (Double.isFinite(bounds.lower())) {
            double lostBelow = Double.isFinite(bounds.upper()) ? base.cdf(2 * bounds.lower() - bounds.upper()) : 0;
            sum += base.cdf(2 * bounds.lower() - y) - lostBelow;
        }
        return sum / mass;
    }

    @Override
    public double[] cut(double[] edges) {
        double[] inside = bounds.around(edges);
        int last = inside.length - 1;
        double[] parts = Arrays.copyOfRange(base.cut(inside), 1, inside.length);
        for (double mirror : bounds.mirrors()) {
            double[] images = new double[inside.length];
            Arrays.setAll(images, i -> 2 * mirror - inside[last - i]);
            double[] folded = base.cut(images);
            for (int i = 0; i < parts.length; i++) {
                parts[i] += folded[last - i];
            }
        }
        for (int i = 0; i < parts.length; i++) {
            parts[i] /= mass;
        }
        return parts;
    }

    @Override
    public double mean() {
        return Integrals.mean(table());
    }

    @Override
    public double variance() {
        return Integrals.variance(table());
    }

    @Override
    public double draw(RandomGenerator random) {
        return table().quantile(random.nextDouble());
    }

    @Override
    public double lowest() {
        return Math.max(bounds.lower(), base.lowest());
    }

    @Override
    public double highest() {
        return Math.min(bounds.upper(), base.highest());
    }

    @Override
    public double clipped(double y) {
        return Math.max(bounds.lower(), Math.min(bounds.upper(), base.clipped(y)));
    }

    @Override
    public CdfTable table() {
        return table.get();
    }

    private CdfTable folded() {
        double[] mirrors = bounds.mirrors();
        CdfTable[] copies = new CdfTable[mirrors.length + 1];
        copies[0] = base.table();
        for (int i = 0; i < mirrors.length; i++) {
            copies[i + 1] = copies[0].mirrored(mirrors[i]);
        }
        double[] shares = new double[copies.length];
        Arrays.fill(shares, 1 / mass);
        return TableSum.of(copies, shares, bounds);
    }
}
