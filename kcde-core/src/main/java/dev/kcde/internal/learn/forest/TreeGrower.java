package dev.kcde.internal.learn.forest;

import dev.kcde.internal.learn.bins.BinnedColumn;
import dev.kcde.internal.learn.bins.BinnedFold;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Grows one extremely randomised tree: the best of a few random cuts splits each node (Geurts et al. 2006). */
final class TreeGrower {
    private static final int FEWEST_TRIES = 3;

    private final BinnedFold fold;
    private final Impurity impurity;
    private final int leafRows;
    private final SplittableRandom random;
    private final int tries;
    private final int[] rows;
    private final int[] spare;
    private final int[] order;
    private int bestColumn;
    private int bestBin;

    TreeGrower(BinnedFold fold, Impurity impurity, ForestSettings settings, SplittableRandom random) {
        this.fold = fold;
        this.impurity = impurity;
        this.random = random;
        leafRows = settings.leafRows();
        tries = Math.max(FEWEST_TRIES, Math.min(fold.columns(), (int) Math.round(2.5 * Math.sqrt(fold.columns()))));
        rows = new int[Math.min(settings.treeRows(), fold.training().length)];
        fold.sample(rows, random);
        spare = new int[rows.length];
        order = new int[fold.columns()];
        for (int c = 0; c < order.length; c++) {
            order[c] = c;
        }
    }

    Tree grow() {
        int most = 2 * (rows.length / leafRows) + 1;
        int[] columns = new int[most];
        double[] cuts = new double[most];
        int[] children = new int[most];
        int[] ends = new int[most];
        int[] starts = new int[most + 1];
        int[] waiting = new int[most];
        int nodes = 1;
        int leaves = 0;
        ends[0] = rows.length;
        // Depth first and lower side first, so a node's rows start where the last leaf's ended.
        for (int top = 0; top >= 0; ) {
            int node = waiting[top--];
            if (findSplit(starts[leaves], ends[node])) {
                columns[node] = bestColumn;
                cuts[node] = fold.column(bestColumn).cutAbove(bestBin);
                children[node] = nodes;
                ends[nodes] = partition(starts[leaves], ends[node]);
                ends[nodes + 1] = ends[node];
                waiting[++top] = nodes + 1;
                waiting[++top] = nodes;
                nodes += 2;
            } else {
                columns[node] = ~leaves;
                starts[++leaves] = ends[node];
            }
        }
        return new Tree(
                Arrays.copyOf(columns, nodes),
                Arrays.copyOf(cuts, nodes),
                Arrays.copyOf(children, nodes),
                Arrays.copyOf(starts, leaves + 1),
                rows);
    }

    private boolean findSplit(int from, int to) {
        if (to - from < 2 * leafRows || !impurity.open(rows, from, to)) {
            return false;
        }
        double best = Impurity.REFUSED;
        int tried = 0;
        int draws = order.length == 0 ? 0 : Math.max(order.length, FEWEST_TRIES);
        for (int draw = 0; draw < draws && (tried < tries || best == Impurity.REFUSED); draw++) {
            int column = drawColumn(draw % order.length);
            long[] words = fold.column(column).words();
            int bin = fold.column(column).bins() == 1 ? -1 : drawBin(words, from, to);
            if (bin >= 0) {
                tried++;
                double score = impurity.score(words, bin, rows, from, to);
                if (score > best) {
                    best = score;
                    bestColumn = column;
                    bestBin = bin;
                }
            }
        }
        return best != Impurity.REFUSED;
    }

    private int drawColumn(int drawn) {
        int other = drawn + below(order.length - drawn);
        int column = order[other];
        order[other] = order[drawn];
        order[drawn] = column;
        return column;
    }

    /** A bin between those of two random rows that differ, or -1 if none do. */
    private int drawBin(long[] words, int from, int to) {
        int one = BinnedColumn.byteOf(words, rows[from + below(to - from)]);
        int at = from + below(to - from);
        for (int left = to - from; left > 0; left--) {
            int other = BinnedColumn.byteOf(words, rows[at]);
            if (other != one) {
                return Math.min(one, other) + below(Math.abs(one - other));
            }
            at = at + 1 == to ? from : at + 1;
        }
        return -1;
    }

    /** Saves the division in {@link SplittableRandom#nextInt(int)}, which is much of a small node's time. */
    private int below(int bound) {
        return (int) (((random.nextLong() >>> 32) * bound) >> 32);
    }

    private int partition(int from, int to) {
        long[] words = fold.column(bestColumn).words();
        int lower = from;
        int upper = 0;
        for (int i = from; i < to; i++) {
            int row = rows[i];
            int side = (bestBin - BinnedColumn.byteOf(words, row)) >>> 31;
            rows[lower] = row;
            spare[upper] = row;
            lower += 1 - side;
            upper += side;
        }
        System.arraycopy(spare, 0, rows, lower, upper);
        return lower;
    }
}
