package dev.kcde.internal.auto.train;

import dev.kcde.internal.auto.TwinSwitch;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.learn.process.Covariance;

/**
 * How far the training rows are from their nearest twins, and so where a query should be taken to have none. It works in
 * the variance of y that one row at a distance leaves unexplained, where the twins' own term has a variance of 1.
 *
 * @param distances rising
 * @param noise over the term's variance
 */
@SuppressWarnings("ArrayRecordComponent")
record Loneliness(double[] distances, double noise) {
    private static final double UNRELATED = 10;

    /** Where twins cut the variance by this factor, a query that is lonely outright is given up even if many rows are too. */
    private static final double STRONG_GAIN = 2.5;

    /** Twins come in tight knots if the loneliest rows are less than so many times as far from theirs as the median row. */
    private static final double KNOT = 3;

    /** The factor by which the nearest row cuts the variance, for the median row. */
    double gain() {
        return (1 + noise) / unexplainedAt(0.5);
    }

    double distanceAt(double share) {
        return Statistics.quantile(distances, share);
    }

    boolean areKnots() {
        return distanceAt(0.985) < KNOT * distanceAt(0.5);
    }

    /**
     * Starts to give up a query where it is lonelier than most training rows, with a margin.
     *
     * @param distrust the cautious branch's least share
     */
    TwinSwitch.Ramp wary(double distrust) {
        double outright = 1 + noise > STRONG_GAIN * unexplainedAt(0.25) ? 0.7 : 0.97;
        double near = Math.min(unexplainedAt(0.85) + 0.02 * room(), along(outright));
        double far = Math.min(Math.max(1.15 * near, unexplainedAt(0.99)), along((2 + outright) / 3));
        return ramp(near, far, distrust);
    }

    /** For where a stranger may be as near as a twin: no margin, and the earlier the likelier that is. */
    TwinSwitch.Ramp suspicious(double distrust) {
        double near = unexplainedAt(0.85 - distrust);
        return ramp(near, Math.max(near + 0.01 * room(), unexplainedAt(0.99 - distrust / 2)), distrust);
    }

    /** Gives up only a query that is lonelier than nearly all the training rows. */
    TwinSwitch.Ramp trusting(double distrust) {
        double near = Math.min(unexplainedAt(0.985) + 0.02 * room(), along(0.995));
        return ramp(near, Math.min(1.15 * near, along(0.999)), distrust);
    }

    private TwinSwitch.Ramp ramp(double near, double far, double least) {
        return new TwinSwitch.Ramp(distanceOf(near), distanceOf(far), least);
    }

    /** What a row with a close twin knows beyond one with none. */
    private double room() {
        return 1 + noise - unexplainedAt(0.25);
    }

    private double along(double share) {
        return unexplainedAt(0.25) + share * room();
    }

    private double unexplainedAt(double share) {
        return unexplained(distanceAt(share));
    }

    private double unexplained(double distance) {
        return 1 + noise - Math.pow(Covariance.correlation(distance), 2) / (1 + noise);
    }

    private double distanceOf(double unexplained) {
        double low = 0;
        double high = UNRELATED;
        for (int halving = 0; halving < 40; halving++) {
            double middle = (low + high) / 2;
            if (unexplained(middle) < unexplained) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
