package dev.kcde.internal.tree;

import java.util.Arrays;

/** Finds runs of tree positions that hold every row within a distance of a query, and some others. One thread's. */
public final class RangeSearch {
    private int[] ends = new int[32];
    private int runs;
    private int rows;

    public void search(Space space, double[] query, double squaredRadius) {
        runs = 0;
        rows = 0;
        visit(space, KdTree.ROOT, query, squaredRadius);
    }

    public int runs() {
        return runs;
    }

    public int rows() {
        return rows;
    }

    public int from(int run) {
        return ends[2 * run];
    }

    public int to(int run) {
        return ends[2 * run + 1];
    }

    private void visit(Space space, int node, double[] query, double squaredRadius) {
        if (space.nearest(node, query) > squaredRadius) {
            return;
        }
        KdTree tree = space.tree();
        if (tree.isLeaf(node) || space.farthest(node, query) <= squaredRadius) {
            add(tree.from(node), tree.to(node));
        } else {
            visit(space, tree.left(node), query, squaredRadius);
            visit(space, tree.right(node), query, squaredRadius);
        }
    }

    private void add(int from, int to) {
        rows += to - from;
        if (runs == 0 || ends[2 * runs - 1] != from) {
            if (2 * runs == ends.length) {
                ends = Arrays.copyOf(ends, 2 * ends.length);
            }
            ends[2 * runs++] = from;
        }
        ends[2 * runs - 1] = to;
    }
}
