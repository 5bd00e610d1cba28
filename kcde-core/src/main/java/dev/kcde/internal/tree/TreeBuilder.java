package dev.kcde.internal.tree;

import dev.kcde.internal.data.Sorting;
import dev.kcde.internal.run.Workers;
import dev.kcde.internal.simd.Loops;
import java.util.Arrays;

/** Reorders rows into a kd-tree, splitting at the whole number of leaves nearest to the median. */
final class TreeBuilder {
    /** A node's widest column is judged on about this many of its rows. */
    private static final int PROBES = 128;

    private static final int PARALLEL_ROWS = 20_000;

    private final double[][] columns;
    private final KdTree.Width width;
    private final int leafSize;
    private final int[] order;
    private final int[] from;
    private final int[] to;
    private final int[] right;

    TreeBuilder(double[][] columns, KdTree.Width width, int leafSize) {
        this.columns = columns;
        this.width = width;
        int rows = columns[0].length - Loops.BLOCK;
        this.leafSize = Math.min(leafSize, rows);
        this.order = new int[rows];
        Arrays.setAll(order, row -> row);
        int nodes = 2 * leaves(rows) - 1;
        this.from = new int[nodes];
        this.to = new int[nodes];
        this.right = new int[nodes];
        to[KdTree.ROOT] = rows;
    }

    KdTree build(Workers workers) {
        grow(KdTree.ROOT, workers);
        return new KdTree(columns, order, from, to, right);
    }

    private int leaves(int rows) {
        return (rows + leafSize - 1) / leafSize;
    }

    private void grow(int node, Workers workers) {
        int rows = to[node] - from[node];
        if (rows <= leafSize) {
            return;
        }
        int leftLeaves = leaves(rows) / 2;
        int middle = from[node] + leftLeaves * leafSize;
        partition(columns[widestColumn(node)], from[node], to[node] - 1, middle);
        int[] children = {node + 1, node + 2 * leftLeaves};
        right[node] = children[1];
        from[children[0]] = from[node];
        to[children[0]] = middle;
        from[children[1]] = middle;
        to[children[1]] = to[node];
        if (rows > Math.max(PARALLEL_ROWS, order.length / 3)) {
            workers.run(2, side -> grow(children[side], workers));
        } else {
            grow(children[0], workers);
            grow(children[1], workers);
        }
    }

    private int widestColumn(int node) {
        int stride = Math.max(1, (to[node] - from[node]) / PROBES);
        int widest = 0;
        double most = -1;
        for (int c = 0; c < columns.length && columns.length > 1; c++) {
            double[] column = columns[c];
            double low = column[from[node]];
            double high = low;
            for (int row = from[node]; row < to[node]; row += stride) {
                low = Math.min(low, column[row]);
                high = Math.max(high, column[row]);
            }
            double columnWidth = width.of(c, high - low);
            if (columnWidth > most) {
                most = columnWidth;
                widest = c;
            }
        }
        return widest;
    }

    /** Floyd and Rivest's selection. Equal keys go to both sides, so duplicates cost nothing extra. */
    private void partition(double[] key, int first, int last, int rank) {
        int low = first;
        int high = last;
        while (low < high) {
            int rows = high - low + 1;
            double pivot = rows > 4 * PROBES ? sampledPivot(key, low, rows, rank) : key[rank];
            int i = low;
            int j = high;
            while (i <= j) {
                while (key[i] < pivot) {
                    i++;
                }
                while (key[j] > pivot) {
                    j--;
                }
                if (i <= j) {
                    swap(i++, j--);
                }
            }
            low = rank >= i ? i : rank > j ? rank : low;
            high = rank <= j ? j : rank < i ? rank : high;
        }
    }

    /** A pivot just past the wanted rank, on the side that leaves the shorter range to search. */
    private static double sampledPivot(double[] key, int low, int rows, int rank) {
        double[] sample = new double[(int) Math.sqrt(rows)];
        Arrays.setAll(sample, i -> key[low + (int) ((long) i * rows / sample.length)]);
        double share = (rank - low) / (double) rows;
        double margin = 0.5 / Math.sqrt(sample.length);
        return Sorting.select(
                sample, sample.length, (int) (sample.length * (share < 0.5 ? share + margin : share - margin)));
    }

    private void swap(int a, int b) {
        for (double[] column : columns) {
            double value = column[a];
            column[a] = column[b];
            column[b] = value;
        }
        int row = order[a];
        order[a] = order[b];
        order[b] = row;
    }
}
