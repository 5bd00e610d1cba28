package dev.kcde.internal.mixture;

import dev.kcde.internal.data.Statistics;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/** A mixture of densities, with shares that sum to 1. */
public final class Blend implements Density {
    private final Density[] parts;
    private final double[] shares;

    public Blend(Density[] parts, double[] shares) {
        this.parts = parts;
        this.shares = shares;
    }

    public static double logSumExp(double... logs) {
        double top = Statistics.max(logs);
        if (top == Double.NEGATIVE_INFINITY) {
            return top;
        }
        double sum = 0;
        for (double log : logs) {
            sum += Math.exp(log - top);
        }
        return top + Math.log(sum);
    }

    private double average(ToDoubleFunction<Density> value) {
        double sum = 0;
        for (int i = 0; i < parts.length; i++) {
            sum += shares[i] * value.applyAsDouble(parts[i]);
        }
        return sum;
    }

    @Override
    public double at(double y) {
        return average(part -> part.at(y));
    }

    @Override
    public double logAt(double y) {
        double density = at(y);
        if (density > 1e-200) {
            return Math.log(density);
        }
        double[] logs = new double[parts.length];
        Arrays.setAll(logs, i -> Math.log(shares[i]) + parts[i].logAt(y));
        return logSumExp(logs);
    }

    @Override
    public double cdf(double y) {
        return average(part -> part.cdf(y));
    }

    @Override
    public double survival(double y) {
        return average(part -> part.survival(y));
    }

    @Override
    public double[] cut(double[] edges) {
        double[] sums = new double[edges.length + 1];
        for (int k = 0; k < parts.length; k++) {
            double[] cut = parts[k].cut(edges);
            for (int i = 0; i < sums.length; i++) {
                sums[i] += shares[k] * cut[i];
            }
        }
        return sums;
    }

    @Override
    public double mean() {
        return average(Density::mean);
    }

    @Override
    public double variance() {
        double mean = mean();
        return average(part -> part.variance() + Math.pow(part.mean() - mean, 2));
    }

    @Override
    public double draw(RandomGenerator random) {
        double left = random.nextDouble();
        int chosen = 0;
        while (chosen < parts.length - 1 && left >= shares[chosen]) {
            left -= shares[chosen++];
        }
        return parts[chosen].draw(random);
    }

    @Override
    public double lowest() {
        return Arrays.stream(parts).mapToDouble(Density::lowest).min().orElseThrow();
    }

    @Override
    public double highest() {
        return Arrays.stream(parts).mapToDouble(Density::highest).max().orElseThrow();
    }

    @Override
    public double clipped(double y) {
        double nearest = parts[0].clipped(y);
        for (Density part : parts) {
            double clipped = part.clipped(y);
            nearest = Math.abs(clipped - y) < Math.abs(nearest - y) ? clipped : nearest;
        }
        return nearest;
    }

    @Override
    public CdfTable table() {
        CdfTable[] tables = new CdfTable[parts.length];
        Arrays.setAll(tables, i -> parts[i].table());
        return TableSum.of(tables, shares, Bounds.NONE);
    }
}
