package dev.kcde.internal.mixture;

import dev.kcde.internal.data.Sorting;
import dev.kcde.internal.simd.Loops;
import dev.kcde.internal.simd.NormalTail;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** A mixture of a few dozen normals, each with its own width, and of a faint Student t that keeps it positive everywhere. */
public final class NormalMixture implements Density {
    private static final Loops LOOPS = Loops.BEST;

    /** Padded. They sum to what the tail leaves. */
    final double[] weights;

    final double[] centres;
    final double[] perWidth;
    final int count;
    final StudentT tail;
    final double tailShare;

    /** Each normal's peak. */
    private final double[] heights;

    /** Takes at least one normal, and a positive share for the tail. */
    public NormalMixture(Normals normals, StudentT tail, double tailShare) {
        this.tail = tail;
        this.tailShare = tailShare;
        count = normals.count;
        weights = new double[Loops.pad(count)];
        centres = Arrays.copyOf(normals.centres, weights.length);
        perWidth = new double[weights.length];
        heights = new double[weights.length];
        LOOPS.rescale(normals.weights, 0, (1 - tailShare) / normals.total(), weights, weights.length);
        for (int k = 0; k < count; k++) {
            perWidth[k] = 1 / normals.widths[k];
            heights[k] = NormalTail.PEAK * weights[k] * perWidth[k];
        }
    }

    /** Farther out, a square could overflow, and every bell is 0 anyway. */
    private static double nearby(double y) {
        return Math.max(-1e100, Math.min(1e100, y));
    }

    /** Writes each normal's standardised distance to y, with the given sign, and its bell. */
    private void measure(double y, double sign, double[] distances, double[] bells) {
        int used = Loops.padToVector(count);
        LOOPS.rescale(centres, nearby(y), -sign, distances, used);
        LOOPS.multiply(distances, perWidth, distances, used);
        LOOPS.multiply(distances, distances, bells, used);
        LOOPS.exp(bells, 0, -0.5, bells, used);
    }

    @Override
    public double at(double y) {
        double[] bells = new double[weights.length];
        measure(y, 1, bells, bells);
        return LOOPS.dot(bells, heights, bells.length) + tailShare * tail.at(y);
    }

    @Override
    public double logAt(double y) {
        double density = at(y);
        return density > 1e-200 ? Math.log(density) : Math.log(tailShare) + tail.logAt(y);
    }

    @Override
    public double cdf(double y) {
        return beyond(y, 1) + tailShare * tail.cdf(y);
    }

    @Override
    public double survival(double y) {
        return beyond(y, -1) + tailShare * tail.survival(y);
    }

    private double beyond(double y, double sign) {
        double[] distances = new double[weights.length];
        double[] bells = new double[weights.length];
        measure(y, sign, distances, bells);
        LOOPS.normalCdf(distances, bells, distances, Loops.padToVector(count));
        return LOOPS.dot(distances, weights, distances.length);
    }

    @Override
    public double[] cut(double[] edges) {
        int length = edges.length;
        double[] places = new double[Loops.padToVector(length)];
        for (int i = 0; i < length; i++) {
            places[i] = nearby(edges[i]);
        }
        double[] parts = tail.cut(edges);
        for (int i = 0; i <= length; i++) {
            parts[i] *= tailShare;
        }
        // The CDF less the weight of the centres that are passed: a sum of tails, so its differences keep their digits.
        double[] tails = new double[length + 1];
        double[] distances = new double[places.length];
        double[] bells = new double[places.length];
        for (int k = 0; k < count; k++) {
            double weight = weights[k];
            int passed = Sorting.countBelow(edges, centres[k]);
            LOOPS.rescale(places, centres[k], perWidth[k], distances, places.length);
            for (int i = passed; i < length; i++) {
                distances[i] = -distances[i];
            }
            LOOPS.multiply(distances, distances, bells, places.length);
            LOOPS.exp(bells, 0, -0.5, bells, places.length);
            LOOPS.normalCdf(distances, bells, distances, places.length);
            for (int i = 0; i < passed; i++) {
                tails[i] += weight * distances[i];
            }
            for (int i = passed; i < length; i++) {
                tails[i] -= weight * distances[i];
            }
            parts[passed] += weight;
        }
        for (int i = 0; i <= length; i++) {
            parts[i] = Math.max(0, parts[i] + (tails[i] - (i == 0 ? 0 : tails[i - 1])));
        }
        return parts;
    }

    @Override
    public double mean() {
        return LOOPS.dot(weights, centres, weights.length) + tailShare * tail.mean();
    }

    @Override
    public double variance() {
        double mean = mean();
        double sum = tailShare * (tail.variance() + (tail.mean() - mean) * (tail.mean() - mean));
        for (int k = 0; k < count; k++) {
            sum += weights[k] * ((centres[k] - mean) * (centres[k] - mean) + 1 / (perWidth[k] * perWidth[k]));
        }
        return sum;
    }

    @Override
    public double draw(RandomGenerator random) {
        double left = random.nextDouble();
        for (int k = 0; k < count; k++) {
            left -= weights[k];
            if (left < 0) {
                return centres[k] + random.nextGaussian() / perWidth[k];
            }
        }
        return tail.draw(random);
    }

    @Override
    public double clipped(double y) {
        double clipped = tail.clipped(y);
        for (int k = 0; k < count && clipped != y; k++) {
            double within = Math.max(centres[k] - 8 / perWidth[k], Math.min(centres[k] + 8 / perWidth[k], y));
            clipped = Math.abs(within - y) < Math.abs(clipped - y) ? within : clipped;
        }
        return clipped;
    }

    @Override
    public CdfTable table() {
        return NormalTable.of(this);
    }
}
