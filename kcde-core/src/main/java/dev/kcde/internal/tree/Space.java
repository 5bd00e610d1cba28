package dev.kcde.internal.tree;

import dev.kcde.internal.run.Workers;
import dev.kcde.internal.simd.Loops;

/**
 * A tree with a squared distance: Euclidean over its first columns, plus a penalty for each later, categorical,
 * column in which two rows differ.
 */
public final class Space {
    public static final int LEAF_SIZE = 64;

    private final KdTree tree;
    private final double[] penalties;
    private final int numeric;

    public Space(KdTree tree, double[] penalties) {
        this.tree = tree;
        this.penalties = penalties;
        this.numeric = tree.columns().length - penalties.length;
    }

    /** Takes over columns from {@link KdTree#newColumns}, of which the last {@code penalties.length} are categorical. */
    public static Space build(double[][] columns, double[] penalties, Workers workers) {
        return build(columns, penalties, LEAF_SIZE, workers);
    }

    /** The same with leaves of another size. */
    public static Space build(double[][] columns, double[] penalties, int leafSize, Workers workers) {
        int numeric = columns.length - penalties.length;
        KdTree.Width width =
                (c, extent) -> c < numeric ? extent : 2 * Math.signum(extent) * Math.sqrt(penalties[c - numeric]);
        return new Space(KdTree.build(columns, width, leafSize, workers), penalties);
    }

    public KdTree tree() {
        return tree;
    }

    /** No row of the node is nearer to the query than this. */
    double nearest(int node, double[] query) {
        double sum = 0;
        for (int c = 0; c < numeric; c++) {
            double gap = KdTree.positivePart(tree.low(node, c) - query[c])
                    + KdTree.positivePart(query[c] - tree.high(node, c));
            sum += gap * gap;
        }
        for (int c = numeric; c < query.length; c++) {
            sum += query[c] < tree.low(node, c) || query[c] > tree.high(node, c) ? penalties[c - numeric] : 0;
        }
        return sum;
    }

    /** No row of the node is farther from the query than this. */
    double farthest(int node, double[] query) {
        double sum = 0;
        for (int c = 0; c < numeric; c++) {
            double span = Math.max(query[c] - tree.low(node, c), tree.high(node, c) - query[c]);
            sum += span * span;
        }
        for (int c = numeric; c < query.length; c++) {
            sum += query[c] == tree.low(node, c) && query[c] == tree.high(node, c) ? 0 : penalties[c - numeric];
        }
        return sum;
    }

    /** Writes the squared distances to a range of rows into {@code out}, from {@code at} on. */
    public void distances(int from, int count, double[] query, double[] out, int at) {
        Loops.BEST.squaredDistances(tree.columns(), numeric, from, count, query, out, at);
        for (int c = numeric; c < query.length; c++) {
            double[] codes = tree.columns()[c];
            double penalty = penalties[c - numeric];
            for (int i = 0; i < count; i++) {
                out[at + i] += codes[from + i] == query[c] ? 0 : penalty;
            }
        }
    }
}
