package dev.kcde.experiments.micro;

import dev.kcde.internal.simd.FloatLoops;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** One layer of a network, 64 units to 64: for a batch of 128 rows as in training, and for one row as in a query. */
public class NetworkLayers extends Micro.Defaults {
    private static final int BATCH = 128;
    private static final int UNITS = 64;

    private final FloatLoops scalar = FloatLoops.scalar();
    private final Random random = new Random(SEED);
    private final float[] inputs = draw(BATCH * UNITS);
    private final float[] weights = draw(UNITS * UNITS);
    private final float[] biases = draw(UNITS);
    private final float[] out = new float[BATCH * UNITS];

    @Setup
    public void check() {
        requireProduct("the scalar batch", batchScalar(), BATCH);
        requireProduct("the vector batch", batchVector(), BATCH);
        requireProduct("the scalar row", rowScalar(), 1);
        requireProduct("the vector row", rowVector(), 1);
    }

    @Benchmark
    public float[] batchScalar() {
        scalar.multiply(inputs, UNITS, 1, UNITS, weights, biases, out);
        return out;
    }

    @Benchmark
    public float[] batchVector() {
        FloatLoops.BEST.multiply(inputs, UNITS, 1, UNITS, weights, biases, out);
        return out;
    }

    @Benchmark
    public float[] rowScalar() {
        scalar.multiplyRow(inputs, UNITS, weights, biases, out);
        return out;
    }

    @Benchmark
    public float[] rowVector() {
        FloatLoops.BEST.multiplyRow(inputs, UNITS, weights, biases, out);
        return out;
    }

    /** Each value is wiped once checked, so that the next product cannot pass by leaving it. */
    private void requireProduct(String what, float[] product, int rows) {
        for (int at = 0; at < rows * UNITS; at++) {
            double sum = biases[at % UNITS];
            for (int k = 0; k < UNITS; k++) {
                sum += (double) inputs[at / UNITS * UNITS + k] * weights[k * UNITS + at % UNITS];
            }
            requireClose(what, product[at], sum, 1e-4);
            product[at] = Float.NaN;
        }
    }

    private float[] draw(int count) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = (float) random.nextGaussian();
        }
        return values;
    }
}
