package dev.kcde.internal.auto.body;

import dev.kcde.internal.codec.Codec;
import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.learn.forest.QuantileForest;
import dev.kcde.internal.mixture.Normals;
import dev.kcde.internal.simd.Loops;
import java.io.IOException;
import java.util.Arrays;

/**
 * Kernels on the training rows, weighted by a forest. The centres are drawn in so that the kernels add no variance.
 *
 * @param smoothing the kernels' width over the rows' SD
 */
public record ForestDensity(QuantileForest forest, double smoothing, double leastWidth) implements DensityModel {
    public static final Codec CODEC = new Codec(
            "auto.forest-density",
            1,
            (in, version) -> new ForestDensity(in.part(QuantileForest.class), in.number(), in.number()));

    public ForestDensity {
        PartReader.require(smoothing > 0 && smoothing < 1 && leastWidth > 0, "a width is out of range");
    }

    @Override
    public Normals at(double[] x) {
        Neighbours neighbours = new Neighbours();
        forest.weights(x, neighbours);
        return neighbours.density();
    }

    /** The same by the trees that did not see a fold. */
    public Normals without(int fold, double[] x) {
        Neighbours neighbours = new Neighbours();
        forest.weightsWithout(fold, x, neighbours);
        return neighbours.density();
    }

    private final class Neighbours implements QuantileForest.Visitor {
        private double[] centres = new double[512];
        private double[] weights = new double[centres.length];
        private int count;

        @Override
        public void add(int row, double weight) {
            if (count == centres.length) {
                centres = Arrays.copyOf(centres, 2 * count);
                weights = Arrays.copyOf(weights, 2 * count);
            }
            centres[count] = forest.y(row);
            weights[count++] = weight;
        }

        Normals density() {
            int padded = Loops.pad(count);
            double mean = Loops.BEST.dot(weights, centres, padded);
            double variance = 0;
            double shrinkage = Math.sqrt(1 - smoothing * smoothing);
            for (int i = 0; i < count; i++) {
                variance += weights[i] * (centres[i] - mean) * (centres[i] - mean);
                centres[i] = mean + shrinkage * (centres[i] - mean);
            }
            double width = Math.max(leastWidth, smoothing * Math.sqrt(variance));
            return new Normals().addKernels(1, width, centres, weights, count);
        }
    }

    @Override
    public Codec codec() {
        return CODEC;
    }

    @Override
    public void write(PartWriter out) throws IOException {
        out.part(forest);
        out.number(smoothing);
        out.number(leastWidth);
    }
}
