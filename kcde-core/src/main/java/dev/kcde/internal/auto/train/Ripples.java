package dev.kcde.internal.auto.train;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Irons the ripples of chance out of the counts in a row of cells, and leaves cliffs and real peaks as they are. */
final class Ripples {
    private static final int PASSES = 20;

    /** In SDs of a count: the farthest that a cell is moved. */
    private static final double LEEWAY = 1.5;

    /** Among five neighbours, a larger ratio of the roots of their counts is a cliff. */
    private static final double CLIFF = 1.8;

    private Ripples() {}

    /** Draws the root of each count toward the cubic through its four neighbours'. */
    static double[] ironed(double[] counts) {
        double[] given = Arrays.stream(counts).map(Math::sqrt).toArray();
        double[] roots = given.clone();
        int[] gentle = IntStream.range(2, counts.length - 2)
                .filter(k -> isGentle(given, k))
                .toArray();
        for (int pass = 0; pass < PASSES; pass++) {
            for (int k : gentle) {
                double cubic = (4 * (roots[k - 1] + roots[k + 1]) - roots[k - 2] - roots[k + 2]) / 6;
                double leeway = (given[k] < LEEWAY ? given[k] : LEEWAY) / 2;
                double move = (roots[k] + cubic) / 2 - given[k];
                roots[k] = given[k] + (move > leeway ? leeway : move < -leeway ? -leeway : move);
            }
        }
        return Arrays.stream(roots).map(root -> root * root).toArray();
    }

    private static boolean isGentle(double[] roots, int middle) {
        double least = roots[middle];
        double most = least;
        for (int k = middle - 2; k <= middle + 2; k++) {
            least = Math.min(least, roots[k]);
            most = Math.max(most, roots[k]);
        }
        return most < CLIFF * least;
    }
}
