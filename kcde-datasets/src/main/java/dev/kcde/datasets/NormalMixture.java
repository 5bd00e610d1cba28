package dev.kcde.datasets;

import dev.kcde.ConditionalDistribution;
import dev.kcde.Interval;
import dev.kcde.Kernel;

/** A mixture of normals of unit variance, whose weights sum to 1. */
final class NormalMixture implements TrueDistribution {
    private final double[] centres;
    private final double[] weights;

    NormalMixture(double[] centres, double[] weights) {
        this.centres = centres;
        this.weights = weights;
    }

    @Override
    public double density(double y) {
        double sum = 0;
        for (int i = 0; i < centres.length; i++) {
            sum += weights[i] * Math.exp(-0.5 * (y - centres[i]) * (y - centres[i]));
        }
        return sum / Math.sqrt(2 * Math.PI);
    }

    @Override
    public double mean() {
        double sum = 0;
        for (int i = 0; i < centres.length; i++) {
            sum += weights[i] * centres[i];
        }
        return sum;
    }

    @Override
    public Interval narrowestInterval(double level) {
        return ConditionalDistribution.mixture(Kernel.GAUSSIAN, 1, centres, weights)
                .narrowestInterval(level);
    }
}
