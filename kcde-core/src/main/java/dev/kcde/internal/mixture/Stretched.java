package dev.kcde.internal.mixture;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** The density of {@code origin + unit * Y}, for a positive unit. */
public record Stretched(Density base, double origin, double unit) implements Density {
    private double inner(double y) {
        return (y - origin) / unit;
    }

    @Override
    public double at(double y) {
        return base.at(inner(y)) / unit;
    }

    @Override
    public double logAt(double y) {
        return base.logAt(inner(y)) - Math.log(unit);
    }

    @Override
    public double cdf(double y) {
        return base.cdf(inner(y));
    }

    @Override
    public double survival(double y) {
        return base.survival(inner(y));
    }

    @Override
    public double[] cut(double[] edges) {
        double[] inner = new double[edges.length];
        Arrays.setAll(inner, i -> inner(edges[i]));
        return base.cut(inner);
    }

    @Override
    public double mean() {
        return origin + unit * base.mean();
    }

    @Override
    public double variance() {
        return unit * unit * base.variance();
    }

    @Override
    public double draw(RandomGenerator random) {
        return origin + unit * base.draw(random);
    }

    @Override
    public double lowest() {
        return origin + unit * base.lowest();
    }

    @Override
    public double highest() {
        return origin + unit * base.highest();
    }

    @Override
    public double clipped(double y) {
        return origin + unit * base.clipped(inner(y));
    }

    @Override
    public CdfTable table() {
        return base.table().stretched(origin, unit);
    }
}
