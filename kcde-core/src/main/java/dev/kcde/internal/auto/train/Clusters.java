package dev.kcde.internal.auto.train;

import dev.kcde.internal.auto.TwinIndex;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Sorting;
import dev.kcde.internal.data.Units;
import dev.kcde.internal.run.Workers;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Joins rows that are near in a metric into units, the nearest pairs first, until a unit holds a twenty-fifth of them. */
final class Clusters {
    private static final int LEAST_CLUSTERS = 25;
    private static final int LINKS = 8;

    /** The distance at which a Matérn term's correlation is about a tenth. */
    private static final double LONGEST_LINK = 4.8;

    private Clusters() {}

    /**
     * Takes an index of the same rows.
     *
     * @param alike the distance under which rows cannot be told apart, and stay together even in a large unit
     */
    static Units of(Rows rows, TwinIndex index, double alike, Workers workers) {
        int size = rows.size();
        int[] others = new int[size * LINKS];
        double[] squares = new double[others.length];
        Arrays.fill(squares, Double.POSITIVE_INFINITY);
        workers.run(
                size,
                row -> index.visit(rows.row(row), LINKS + 1, (other, square) -> {
                    int longest = row * LINKS;
                    for (int link = longest + 1; link < (row + 1) * LINKS; link++) {
                        longest = squares[link] > squares[longest] ? link : longest;
                    }
                    if (other != row && square < squares[longest]) {
                        squares[longest] = square;
                        others[longest] = other;
                    }
                }));
        int[] parents = IntStream.range(0, size).toArray();
        int[] sizes = new int[size];
        Arrays.fill(sizes, 1);
        int most = Math.max(Math.min(12, size / 6), size / LEAST_CLUSTERS);
        for (int link : Sorting.order(squares, squares.length)) {
            int first = root(parents, link / LINKS);
            int second = root(parents, others[link]);
            int limit = squares[link] < alike * alike ? size / Folds.COUNT : most;
            if (squares[link] < LONGEST_LINK * LONGEST_LINK
                    && first != second
                    && sizes[first] + sizes[second] <= limit) {
                parents[second] = first;
                sizes[first] += sizes[second];
            }
        }
        return Units.of(IntStream.range(0, size).map(row -> root(parents, row)).toArray());
    }

    private static int root(int[] parents, int row) {
        int root = row;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }
}
