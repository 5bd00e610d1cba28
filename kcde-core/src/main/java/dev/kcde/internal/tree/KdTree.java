package dev.kcde.internal.tree;

import dev.kcde.internal.run.Workers;
import dev.kcde.internal.simd.Loops;

/**
 * A kd-tree whose nodes are ranges of one reordered copy of the rows, each with its tight bounding box. Immutable.
 *
 * <p>Every leaf but the last is full, which keeps vector loops busy. Nodes are numbered in preorder.
 */
public final class KdTree {
    public static final int ROOT = 0;

    private final double[][] columns;
    private final int[] order;
    private final int[] from;
    private final int[] to;
    private final int[] right;
    private final double[] boxes;

    KdTree(double[][] columns, int[] order, int[] from, int[] to, int[] right) {
        this.columns = columns;
        this.order = order;
        this.from = from;
        this.to = to;
        this.right = right;
        this.boxes = new double[2 * columns.length * from.length];
        for (int node = from.length - 1; node >= 0; node--) {
            fitBox(node);
        }
    }

    /**
     * Builds a tree that splits each node across its widest column.
     *
     * @param columns arrays from {@link #newColumns}, which the tree takes over and reorders
     * @param width a column's width for this choice, given its extent in a node
     */
    public static KdTree build(double[][] columns, Width width, int leafSize, Workers workers) {
        return new TreeBuilder(columns, width, leafSize).build(workers);
    }

    /** Says how wide a column counts as, so that columns can be stretched or categorical. */
    @FunctionalInterface
    public interface Width {
        double of(int column, double extent);
    }

    /** Returns empty columns with the slack that vector loops read past the last row. */
    public static double[][] newColumns(int dimensions, int rows) {
        return new double[dimensions][rows + Loops.BLOCK];
    }

    /** Returns the same nodes around moved rows, given in tree order: far cheaper than a new build. */
    public KdTree refit(double[][] moved) {
        return new KdTree(moved, order, from, to, right);
    }

    private void fitBox(int node) {
        for (int c = 0; c < columns.length; c++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            if (isLeaf(node)) {
                double[] column = columns[c];
                for (int row = from[node]; row < to[node]; row++) {
                    low = Math.min(low, column[row]);
                    high = Math.max(high, column[row]);
                }
            } else {
                low = Math.min(low(left(node), c), low(right(node), c));
                high = Math.max(high(left(node), c), high(right(node), c));
            }
            boxes[2 * (node * columns.length + c)] = low;
            boxes[2 * (node * columns.length + c) + 1] = high;
        }
    }

    public int size() {
        return order.length;
    }

    public int nodes() {
        return from.length;
    }

    /** The columns in tree order. Not a copy. */
    public double[][] columns() {
        return columns;
    }

    /** For each position in the tree, the row that it came from. Not a copy. */
    public int[] order() {
        return order;
    }

    /** For each row, its position in the tree. */
    public int[] positions() {
        int[] positions = new int[order.length];
        for (int position = 0; position < order.length; position++) {
            positions[order[position]] = position;
        }
        return positions;
    }

    public int from(int node) {
        return from[node];
    }

    public int to(int node) {
        return to[node];
    }

    public int count(int node) {
        return to[node] - from[node];
    }

    public boolean isLeaf(int node) {
        return right[node] == 0;
    }

    public int left(int node) {
        return node + 1;
    }

    public int right(int node) {
        return right[node];
    }

    public double low(int node, int column) {
        return boxes[2 * (node * columns.length + column)];
    }

    public double high(int node, int column) {
        return boxes[2 * (node * columns.length + column) + 1];
    }

    /** The least squared distance between two nodes' boxes, over the columns from {@code first} up to {@code end}. */
    public double nearest(int a, int b, int first, int end) {
        double sum = 0;
        for (int c = first; c < end; c++) {
            double gap = positivePart(low(a, c) - high(b, c)) + positivePart(low(b, c) - high(a, c));
            sum += gap * gap;
        }
        return sum;
    }

    /** The greatest squared distance between two nodes' boxes, over the same columns. */
    public double farthest(int a, int b, int first, int end) {
        double sum = 0;
        for (int c = first; c < end; c++) {
            double span = Math.max(high(a, c) - low(b, c), high(b, c) - low(a, c));
            sum += span * span;
        }
        return sum;
    }

    /** Returns {@code max(0, value)}, without a branch. */
    public static double positivePart(double value) {
        return 0.5 * (value + Math.abs(value));
    }
}
