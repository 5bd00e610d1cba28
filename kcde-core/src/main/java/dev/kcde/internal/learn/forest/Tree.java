package dev.kcde.internal.learn.forest;

import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.learn.bins.BinnedColumn;
import java.io.IOException;

/** One tree, whose leaves list their training rows. */
final class Tree {
    private static final int MOST_VISITED = 24;

    /** The column that a node asks about, or the complement of its leaf's number. */
    private final int[] columns;

    private final double[] cuts;

    /** The child for values up to the cut. The other one follows it. */
    private final int[] children;

    /** Where each leaf's rows start in {@code members}, and where the last one's end. */
    private final int[] starts;

    private final int[] members;

    Tree(int[] columns, double[] cuts, int[] children, int[] starts, int[] members) {
        this.columns = columns;
        this.cuts = cuts;
        this.children = children;
        this.starts = starts;
        this.members = members;
    }

    int leafOf(double[] values) {
        int node = 0;
        while (columns[node] >= 0) {
            node = children[node] + BinnedColumn.side(cuts[node], values[columns[node]]);
        }
        return ~columns[node];
    }

    /** Each leaf's sum of a value of the training rows. */
    double[] leafSums(double[] values) {
        double[] sums = new double[starts.length - 1];
        for (int leaf = 0; leaf < sums.length; leaf++) {
            for (int i = starts[leaf]; i < starts[leaf + 1]; i++) {
                sums[leaf] += values[members[i]];
            }
        }
        return sums;
    }

    /**
     * Shares a weight among a leaf's rows. Of a large leaf, as where x has few values, it takes evenly spaced rows.
     *
     * @param phase from 0 to 1, and different for each tree, so that together they take all the rows
     */
    void visit(int leaf, double[] weights, double share, double phase, QuantileForest.Visitor visitor) {
        int size = starts[leaf + 1] - starts[leaf];
        int count = Math.min(size, MOST_VISITED);
        double stride = (double) size / count;
        double total = 0;
        for (int i = 0; i < count; i++) {
            total += weights[members[starts[leaf] + (int) ((i + phase) * stride)]];
        }
        for (int i = 0; i < count; i++) {
            int row = members[starts[leaf] + (int) ((i + phase) * stride)];
            visitor.add(row, share / total * weights[row]);
        }
    }

    void write(PartWriter out) throws IOException {
        out.integers(columns);
        out.numbers(cuts);
        out.integers(children);
        out.integers(starts);
        out.integers(members);
    }

    static Tree read(PartReader in, int width, int rows) {
        int[] columns = in.integers();
        Tree tree = new Tree(columns, in.finite(columns.length), in.integers(), in.integers(), in.integers());
        PartReader.require(tree.isSound(width, rows), "a tree of a forest is malformed");
        return tree;
    }

    /** Children come after their parents, so every walk ends, and no leaf is empty. */
    private boolean isSound(int width, int rows) {
        if (columns.length == 0 || children.length != columns.length || starts.length < 2) {
            return false;
        }
        boolean sound = starts[0] == 0 && starts[starts.length - 1] == members.length;
        for (int node = 0; node < columns.length; node++) {
            sound &= columns[node] < 0
                    ? ~columns[node] < starts.length - 1
                    : columns[node] < width && children[node] > node && children[node] < columns.length - 1;
        }
        for (int leaf = 1; leaf < starts.length; leaf++) {
            sound &= starts[leaf] > starts[leaf - 1];
        }
        for (int member : members) {
            sound &= member >= 0 && member < rows;
        }
        return sound;
    }
}
