package dev.kcde.internal.learn.bins;

import dev.kcde.internal.data.Rows;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;

/** Seeded tables for the tests of the tree learners. */
public final class TreeTables {
    private TreeTables() {}

    /** A column has so many levels, or is uniform on 0 to 1 if its number is 0. */
    public static Rows draw(int size, int[] levels, long seed, ToDoubleBiFunction<double[], SplittableRandom> y) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] x = new double[levels.length][size];
        boolean[] categorical = new boolean[levels.length];
        for (int c = 0; c < levels.length; c++) {
            int count = levels[c];
            categorical[c] = count > 0;
            Arrays.setAll(x[c], row -> count > 0 ? random.nextInt(count) : random.nextDouble());
        }
        double[] values = new double[size];
        Rows rows = new Rows(x, categorical, values, null);
        Arrays.setAll(values, row -> y.applyAsDouble(rows.row(row), random));
        return rows;
    }

    public static int[] folds(int size, int count) {
        int[] fold = new int[size];
        Arrays.setAll(fold, row -> row % count);
        return fold;
    }

    /** The same table with the last column's levels numbered from the other end. */
    public static Rows renumbered(Rows rows, int levels) {
        double[][] x = rows.x().clone();
        x[x.length - 1] =
                Arrays.stream(x[x.length - 1]).map(code -> levels - 1 - code).toArray();
        return new Rows(x, rows.categorical(), rows.y(), rows.weights());
    }
}
