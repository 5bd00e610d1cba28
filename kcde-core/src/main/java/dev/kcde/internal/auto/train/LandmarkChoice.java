package dev.kcde.internal.auto.train;

import dev.kcde.internal.auto.Landmarks;
import dev.kcde.internal.data.Draws;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.simd.Loops;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Picks {@link Landmarks} by taking, again and again, the row that is farthest from those already taken. */
final class LandmarkChoice {
    private static final int ROWS = 8_000;

    /** In SDs: a query this near to a row is never far from the data. */
    private static final double NEAR = 0.4;

    private LandmarkChoice() {}

    static Landmarks of(Rows all, long seed) {
        Rows rows = all.select(Draws.subset(all.size(), ROWS, new SplittableRandom(seed)));
        int numeric = rows.numericColumns();
        double[][] columns = new double[numeric][];
        Arrays.setAll(columns, c -> Arrays.copyOf(rows.x()[c], rows.size() + Loops.BLOCK));
        double[] squares = new double[rows.size() + Loops.BLOCK];
        double[] least = new double[rows.size()];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        int[] chosen = new int[Landmarks.COUNT];
        double[] spacings = new double[chosen.length];
        int farthest = 0;
        for (int k = 0; k < chosen.length; k++) {
            chosen[k] = farthest;
            Loops.BEST.squaredDistances(columns, numeric, 0, rows.size(), rows.row(farthest), squares, 0);
            for (int row = 0; row < least.length; row++) {
                least[row] = Math.min(least[row], squares[row]);
            }
            for (int row = 0; row < least.length; row++) {
                farthest = least[row] > least[farthest] ? row : farthest;
            }
            int probe = k % rows.size();
            Loops.BEST.squaredDistances(columns, numeric, 0, rows.size(), rows.row(probe), squares, 0);
            squares[probe] = Double.POSITIVE_INFINITY;
            spacings[k] = Math.sqrt(Arrays.stream(squares, 0, rows.size()).min().orElseThrow());
        }
        Arrays.sort(spacings);
        double reach = Math.sqrt(least[farthest]) + Math.max(NEAR, 2 * Statistics.quantile(spacings, 0.97));
        return new Landmarks(Arrays.copyOf(rows.select(chosen).x(), numeric), reach);
    }
}
