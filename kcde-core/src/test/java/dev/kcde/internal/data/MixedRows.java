package dev.kcde.internal.data;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Seeded rows of two numeric columns and a categorical one, with weights and a y between 0 and 3. */
public final class MixedRows {
    private MixedRows() {}

    public static Rows of(int size) {
        SplittableRandom random = new SplittableRandom(size);
        double[][] x = {
            random.doubles(size).toArray(),
            random.doubles(size).toArray(),
            random.ints(size, 0, 3).asDoubleStream().toArray()
        };
        double[] y = new double[size];
        Arrays.setAll(y, row -> x[0][row] * x[1][row] + 0.4 * x[2][row] + random.nextDouble());
        return new Rows(
                x,
                new boolean[] {false, false, true},
                y,
                random.doubles(size, 0.5, 2).toArray());
    }
}
