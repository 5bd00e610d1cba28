package dev.kcde.internal.paper;

import dev.kcde.internal.tree.KdTree;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The sum A of single rows. A node outside the kernels is skipped, and one inside gives its moments. The nodes that
 * straddle a kernel's edge are split until a few rows drawn from each give A, without bias, as closely as is asked.
 * One thread's.
 */
final class RowSums {
    /** Splitting stops once this many rows a node will do: another level would cost about as much. */
    private static final double ROWS_A_NODE = 16;

    private final KdTree tree;
    private final Points points;
    private final Moments moments;
    private final int y;
    private final double yReach;
    private final double xReach;
    private final boolean scalable;

    private int[] straddling = new int[64];

    /** For each straddling node, the most that it can add. Like all sums here, for a kernel whose peak is h1² h2². */
    private double[] caps = new double[64];

    private int first;
    private int end;
    private double inside;
    private long kernelEvaluations;
    private long nodes;

    RowSums(ShapedRows rows, Bandwidths pair) {
        this.tree = rows.tree();
        this.points = rows.points();
        this.moments = rows.moments();
        this.y = points.dimensions();
        this.yReach = pair.h1() * pair.h1();
        this.xReach = pair.h2() * pair.h2();
        this.scalable = Math.min(pair.h1(), pair.h2()) >= ExactEngine.TINY_BANDWIDTH
                && Math.max(pair.h1(), pair.h2()) <= ExactEngine.FLAT_BANDWIDTH;
    }

    /** The kernel evaluations and nodes of all sums so far. */
    Tally spent() {
        return new Tally(0, kernelEvaluations, nodes, 0);
    }

    /**
     * Returns A for the row at a position in the tree, for kernels whose peak is 1.
     *
     * @param relativeVariance the variance allowed, over A²
     */
    double sum(int row, double relativeVariance, SplittableRandom random) {
        double sum = scalable ? scaledSum(row, relativeVariance, random) / (xReach * yReach) - 1 : 0;
        return sum < ExactRule.RECOUNT_BELOW ? plainSum(row, KdTree.ROOT) : sum;
    }

    /** With the row's own term. */
    private double scaledSum(int row, double relativeVariance, SplittableRandom random) {
        first = 0;
        end = 0;
        inside = 0;
        classify(row, KdTree.ROOT);
        double rate;
        do {
            rate = drawsForEachUnitOfCap(row, relativeVariance, random);
        } while (rate * totalCap() > ROWS_A_NODE * (end - first) && split(row));
        double sum = inside;
        for (int k = first; k < end; k++) {
            sum += nodeSum(row, straddling[k], rate * caps[k], random);
        }
        return sum;
    }

    /**
     * Drawing from each node in proportion to its cap, at this rate, leaves a variance of at most the caps' total over
     * four times the rate. A is guessed from rows that are then thrown away, so that the rate cannot bias the sum.
     */
    private double drawsForEachUnitOfCap(int row, double relativeVariance, SplittableRandom random) {
        double guess = inside - xReach * yReach;
        for (int k = first; k < end; k++) {
            guess += nodeSum(row, straddling[k], 1, random);
        }
        return guess > 0 ? totalCap() / guess / (4 * relativeVariance * guess) : Double.MAX_VALUE;
    }

    private double totalCap() {
        double total = 0;
        for (int k = first; k < end; k++) {
            total += caps[k];
        }
        return total;
    }

    /** Replaces the straddling nodes by their grandchildren. Returns false if all were leaves. */
    private boolean split(int row) {
        int parents = first;
        first = end;
        boolean any = false;
        for (int k = parents; k < first; k++) {
            any |= !tree.isLeaf(straddling[k]);
            classifyBelow(row, straddling[k], 2);
        }
        return any;
    }

    private void classifyBelow(int row, int node, int levels) {
        if (levels == 0 || tree.isLeaf(node)) {
            classify(row, node);
        } else {
            classifyBelow(row, tree.left(node), levels - 1);
            classifyBelow(row, tree.right(node), levels - 1);
        }
    }

    private void classify(int row, int node) {
        nodes++;
        double[] values = points.values();
        int at = row * (y + 1);
        double nearX = 0;
        double farX = 0;
        double nearY = 0;
        double farY = 0;
        // Each column is taken for y until the next one comes.
        for (int c = 0; c <= y; c++) {
            nearX += nearY;
            farX += farY;
            double half = 0.5 * (tree.high(node, c) - tree.low(node, c));
            double offset = Math.abs(values[at + c] - tree.low(node, c) - half);
            double gap = KdTree.positivePart(offset - half);
            nearY = gap * gap;
            farY = (offset + half) * (offset + half);
        }
        if (farX <= xReach && farY <= yReach) {
            inside += moments.evaluate(node, values, at, xReach, yReach);
        } else if (nearX < xReach && nearY < yReach) {
            if (end == caps.length) {
                straddling = Arrays.copyOf(straddling, 2 * end);
                caps = Arrays.copyOf(caps, 2 * end);
            }
            straddling[end] = node;
            caps[end++] = tree.count(node) * (xReach - nearX) * (yReach - nearY);
        }
    }

    /** A node's sum, from a row drawn out of each of this many equal runs, or from all its rows. */
    private double nodeSum(int row, int node, double wanted, SplittableRandom random) {
        int count = tree.count(node);
        int taken = Math.max(1, Math.min(count, (int) Math.ceil(wanted)));
        double step = (double) count / taken;
        double sum = 0;
        for (int k = 0; k < taken; k++) {
            int offset = taken == count ? k : Math.min(count - 1, (int) ((k + random.nextDouble()) * step));
            int other = tree.from(node) + offset;
            sum += KdTree.positivePart(xReach - points.squaredInX(row, other))
                    * KdTree.positivePart(yReach - points.squaredInY(row, other));
        }
        kernelEvaluations += taken;
        return sum * step;
    }

    /** The plain loop over the leaves within reach, in which rounding never decides whether a row is alone. */
    private double plainSum(int row, int node) {
        nodes++;
        if (points.nearest(row, tree, node, y, y + 1) > yReach || points.nearest(row, tree, node, 0, y) > xReach) {
            return 0;
        }
        if (!tree.isLeaf(node)) {
            return plainSum(row, tree.left(node)) + plainSum(row, tree.right(node));
        }
        kernelEvaluations += tree.count(node);
        return points.sum(row, tree.from(node), tree.to(node), 1 / yReach, 1 / xReach);
    }
}
