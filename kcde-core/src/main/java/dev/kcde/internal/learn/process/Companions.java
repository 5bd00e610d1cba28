package dev.kcde.internal.learn.process;

import dev.kcde.internal.data.Draws;
import dev.kcde.internal.data.Rows;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Blocks of rows to tune on. A small random share of a large table holds hardly two rows of one subject, so some of its
 * rows bring along their nearest row. The choice looks at x alone, which leaves the likelihood unbiased.
 */
final class Companions {
    private static final int SPARSE = 8;
    private static final int SHARE = 8;

    private Companions() {}

    static Rows block(Rows rows, int size, SplittableRandom random) {
        if (rows.size() <= size) {
            return rows;
        }
        int[] drawn = Draws.subset(rows.size(), size, random);
        if (rows.size() < SPARSE * size) {
            return rows.select(drawn);
        }
        Set<Integer> chosen = new LinkedHashSet<>();
        double[] distances = new double[rows.size()];
        for (int i = 0; chosen.size() < size; i++) {
            if (chosen.add(drawn[i]) && i < size / SHARE) {
                chosen.add(nearest(rows, drawn[i], distances));
            }
        }
        return rows.select(chosen.stream().mapToInt(Integer::intValue).toArray());
    }

    private static int nearest(Rows rows, int row, double[] distances) {
        Arrays.fill(distances, 0);
        for (int c = 0; c < rows.columns(); c++) {
            double[] column = rows.x()[c];
            double value = column[row];
            if (rows.categorical()[c]) {
                for (int i = 0; i < distances.length; i++) {
                    distances[i] += column[i] == value ? 0 : rows.columns();
                }
            } else {
                for (int i = 0; i < distances.length; i++) {
                    distances[i] += (column[i] - value) * (column[i] - value);
                }
            }
        }
        int nearest = row == 0 ? 1 : 0;
        for (int i = 0; i < distances.length; i++) {
            nearest = distances[i] < distances[nearest] && i != row ? i : nearest;
        }
        return nearest;
    }
}
