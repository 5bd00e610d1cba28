package dev.kcde.internal.auto.body;

import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.mixture.Density;
import dev.kcde.internal.mixture.NormalMixture;
import dev.kcde.internal.mixture.Normals;
import dev.kcde.internal.mixture.StudentT;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * How several densities become one. A plain mixture of good densities with different means is too wide, so each is
 * first moved toward their common mean. A faint Student t around that mean keeps the result positive everywhere.
 *
 * @param shares they sum to 1
 * @param pull how far each density moves, from 0 to 1
 * @param stretch a factor on the result's spread
 * @param tail the Student t's share
 */
@SuppressWarnings("ArrayRecordComponent")
public record Pooling(double[] shares, double pull, double stretch, double tail) {
    /** The Student t's scale, in SDs of the rest. */
    private static final double TAIL_SCALE = 1.5;

    public Density apply(Normals... parts) {
        return apply(parts, variance -> 0);
    }

    /**
     * Pools the densities.
     *
     * @param doubt gives a variance to add by stretching, from the pool's own
     */
    public Density apply(Normals[] parts, DoubleUnaryOperator doubt) {
        double[] means = new double[parts.length];
        double mean = 0;
        for (int k = 0; k < parts.length; k++) {
            means[k] = parts[k].mean();
            mean += shares[k] * means[k];
        }
        double variance = 0;
        for (int k = 0; k < parts.length; k++) {
            double offset = (1 - pull) * (means[k] - mean);
            variance += shares[k] * (parts[k].variance() + offset * offset);
        }
        double unit = Math.sqrt(stretch * stretch + doubt.applyAsDouble(variance) / variance);
        Normals all = new Normals();
        for (int k = 0; k < parts.length; k++) {
            all.add(shares[k], parts[k], mean + unit * (pull * (mean - means[k]) - mean), unit);
        }
        return new NormalMixture(all, new StudentT(mean, TAIL_SCALE * unit * Math.sqrt(variance)), tail);
    }

    void write(PartWriter out) throws IOException {
        out.numbers(shares);
        out.numbers(new double[] {pull, stretch, tail});
    }

    static Pooling read(PartReader in, int parts) {
        double[] shares = in.finite(parts);
        double[] rest = in.finite(3);
        PartReader.require(
                parts > 0
                        && Statistics.min(shares) >= 0
                        && Math.abs(Arrays.stream(shares).sum() - 1) < 1e-9
                        && rest[1] > 0
                        && rest[2] > 0
                        && rest[2] < 1,
                "a share is out of range");
        return new Pooling(shares, rest[0], rest[1], rest[2]);
    }
}
