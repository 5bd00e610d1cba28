package dev.kcde.internal.paper;

import dev.kcde.internal.tree.KdTree;
import java.util.SplittableRandom;

/**
 * Algorithm 2: prunes where a bootstrap says that a few sampled kernel values pin down their mean. As printed it
 * never ends when one node lies inside the other, so this follows the paper's text and draws pairs of distinct rows.
 */
final class ProbabilisticRule extends CreditRule {
    private final Bootstrap bootstrap;
    private final SplittableRandom random;
    private final double[] sample;

    ProbabilisticRule(KdTree tree, Points points, double h1, double h2, Bootstrap bootstrap, long seed) {
        super(tree, points, h1, h2);
        this.bootstrap = bootstrap;
        // Each pair of bandwidths has its own stream, so a result does not depend on what was evaluated before.
        this.random =
                new SplittableRandom(31 * (31 * seed + Double.doubleToLongBits(h1)) + Double.doubleToLongBits(h2));
        this.sample = new double[bootstrap.samples()];
    }

    @Override
    double approximate(int query, int reference, double largest) {
        int others = tree.count(reference) - (query == reference ? 1 : 0);
        if (others == 0) {
            return 0;
        }
        double sum = 0;
        for (int k = 0; k < sample.length; k++) {
            long bits = random.nextLong();
            int i = tree.from(query) + (int) (((bits >>> 32) * tree.count(query)) >>> 32);
            int j = tree.from(reference) + (int) (((bits & 0xFFFFFFFFL) * others) >>> 32);
            sample[k] = points.kernel(i, query == reference && j >= i ? j + 1 : j, perH1, perH2);
            sum += sample[k];
        }
        kernelEvaluations += sample.length;
        double mean = sum / sample.length;
        if (mean == 0) {
            return bootstrap.zerosPrune() ? 0 : Double.NaN;
        }
        return bootstrap.z() * bootstrapSd(mean) <= bootstrap.allowedError() * mean ? others * mean : Double.NaN;
    }

    private double bootstrapSd(double mean) {
        int size = sample.length;
        double sum = 0;
        double squares = 0;
        for (int resample = 0; resample < bootstrap.resamples(); resample++) {
            double shift = resampledSum(size) / size - mean;
            sum += shift;
            squares += shift * shift;
        }
        return Math.sqrt(Math.max(0, squares - sum * sum / bootstrap.resamples()) / (bootstrap.resamples() - 1));
    }

    /** One random long is read as a fraction, and its digits in base {@code size} serve as several indices. */
    private double resampledSum(int size) {
        int digitBits = Integer.SIZE - Integer.numberOfLeadingZeros(size);
        int fractionBits = Long.SIZE - digitBits;
        int digits = Math.max(1, (fractionBits - 12) / digitBits);
        long mask = -1L >>> digitBits;
        double sum = 0;
        for (int drawn = 0; drawn < size; drawn += digits) {
            long fraction = random.nextLong();
            for (int k = Math.min(digits, size - drawn); k > 0; k--) {
                fraction = (fraction & mask) * size;
                sum += sample[(int) (fraction >>> fractionBits)];
            }
        }
        return sum;
    }
}
