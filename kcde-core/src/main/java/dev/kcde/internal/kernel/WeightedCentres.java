package dev.kcde.internal.kernel;

import dev.kcde.internal.simd.Loops;
import java.util.Arrays;

/**
 * The centres and weights of {@code count} kernels, padded to a block with weights of 0.
 *
 * @param rising whether the centres, padding included, are in rising order
 */
@SuppressWarnings("ArrayRecordComponent")
record WeightedCentres(double[] centres, double[] weights, int count, boolean rising) {
    /** Copies those of the first {@code length} kernels that have any weight. */
    static WeightedCentres withWeight(double[] allCentres, double[] allWeights, int length) {
        int count = 0;
        for (int i = 0; i < length; i++) {
            count += allWeights[i] > 0 ? 1 : 0;
        }
        double[] centres = new double[Loops.pad(count)];
        double[] weights = new double[centres.length];
        int kept = 0;
        for (int i = 0; kept < count; i++) {
            centres[kept] = allCentres[i];
            weights[kept] = allWeights[i];
            kept += allWeights[i] > 0 ? 1 : 0;
        }
        Arrays.fill(centres, count, centres.length, centres[0]);
        return new WeightedCentres(centres, weights, count, false);
    }
}
