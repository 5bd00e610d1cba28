package dev.kcde.internal.mixture;

import java.util.random.RandomGenerator;

/**
 * A density within bounds that were only inferred from the rows. A value beyond them is a great surprise, but not an
 * impossible one, so it gets a billionth of the unbounded density, which is too little for the CDF to count.
 */
public record Leaking(Density confined, Density free, Bounds inferred) implements Density {
    private static final double LEAK = 1e-9;

    @Override
    public double at(double y) {
        return inferred.contains(y) ? confined.at(y) : LEAK * free.at(y);
    }

    @Override
    public double logAt(double y) {
        return inferred.contains(y) ? confined.logAt(y) : Math.log(LEAK) + free.logAt(y);
    }

    @Override
    public double cdf(double y) {
        return confined.cdf(y);
    }

    @Override
    public double survival(double y) {
        return confined.survival(y);
    }

    @Override
    public double[] cut(double[] edges) {
        return confined.cut(edges);
    }

    @Override
    public double mean() {
        return confined.mean();
    }

    @Override
    public double variance() {
        return confined.variance();
    }

    @Override
    public double draw(RandomGenerator random) {
        return confined.draw(random);
    }

    @Override
    public double lowest() {
        return confined.lowest();
    }

    @Override
    public double highest() {
        return confined.highest();
    }

    @Override
    public double clipped(double y) {
        return confined.clipped(y);
    }

    @Override
    public CdfTable table() {
        return confined.table();
    }
}
