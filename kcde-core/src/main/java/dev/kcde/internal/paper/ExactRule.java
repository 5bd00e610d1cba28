package dev.kcde.internal.paper;

import dev.kcde.internal.run.Workers;
import dev.kcde.internal.simd.Loops;
import dev.kcde.internal.tree.DualTraversal;
import dev.kcde.internal.tree.KdTree;
import java.util.Arrays;

/** A pair of boxes wholly outside the kernels adds nothing, one wholly inside adds its moments, and the rest is summed. */
final class ExactRule implements DualTraversal.Rule {
    private static final int MAX_DEPTH = 33;
    private static final int TRIALS = 200;

    /**
     * The fast sums include each row's own term of 1. A row left with less than this once that is taken off is summed
     * again by the plain loop, so rounding never decides whether it has a neighbour.
     */
    static final double RECOUNT_BELOW = 1e-2;

    private enum Overlap {
        OUTSIDE,
        INSIDE,
        STRADDLING
    }

    private final KdTree tree;
    private final Points points;
    private final Moments nodeMoments;
    private final Moments credits;
    private final double yReach;
    private final double xReach;
    private final double[] tile;
    private final double[] sums = new double[Loops.BLOCK];
    private int[] runs = new int[64];
    private int runEnds;
    private long kernelEvaluations;
    private double logSum;

    ExactRule(ShapedRows rows, double h1, double h2) {
        tree = rows.tree();
        points = rows.points();
        nodeMoments = rows.moments();
        credits = new Moments(MAX_DEPTH, points.dimensions());
        yReach = h1 * h1;
        xReach = h2 * h2;
        tile = new double[(points.dimensions() + 1) * Loops.BLOCK];
    }

    /** How many of some evenly scattered pairs of leaves would have to be summed row by row. */
    static int countStraddling(KdTree tree, double h1, double h2) {
        int straddling = 0;
        for (int trial = 1; trial <= TRIALS; trial++) {
            int query = leafAt(tree, trial * 0.7548776662466927);
            int reference = leafAt(tree, trial * 0.5698402909980532);
            straddling += overlap(tree, query, reference, h2 * h2, h1 * h1) == Overlap.STRADDLING ? 1 : 0;
        }
        return straddling;
    }

    private static int leafAt(KdTree tree, double turns) {
        int node = (int) ((turns - (int) turns) * tree.nodes());
        while (!tree.isLeaf(node)) {
            node = tree.left(node);
        }
        return node;
    }

    private static Overlap overlap(KdTree tree, int query, int reference, double xReach, double yReach) {
        int y = tree.columns().length - 1;
        if (tree.nearest(query, reference, y, y + 1) > yReach) {
            return Overlap.OUTSIDE;
        }
        if (tree.farthest(query, reference, y, y + 1) <= yReach && tree.farthest(query, reference, 0, y) <= xReach) {
            return Overlap.INSIDE;
        }
        return tree.nearest(query, reference, 0, y) > xReach ? Overlap.OUTSIDE : Overlap.STRADDLING;
    }

    Tally run(int node) {
        DualTraversal traversal = new DualTraversal(tree, this);
        traversal.run(node);
        return new Tally(logSum, kernelEvaluations, traversal.nodePairs(), traversal.prunes());
    }

    @Override
    public void enter(int query, int depth) {
        credits.reset(depth, tree, query);
        if (depth > 0 && !credits.isEmpty(depth - 1)) {
            credits.add(depth, credits, depth - 1);
        }
        runEnds = 0;
    }

    @Override
    public boolean prune(int query, int reference, int depth) {
        Overlap overlap = overlap(tree, query, reference, xReach, yReach);
        if (overlap == Overlap.INSIDE) {
            credits.add(depth, nodeMoments, reference);
        }
        return overlap != Overlap.STRADDLING;
    }

    /** Only notes the rows, so that adjoining leaves make one long run for the vector loop. */
    @Override
    public void leaves(int query, int reference) {
        if (runEnds == 0 || runs[runEnds - 1] != tree.from(reference)) {
            if (runEnds == runs.length) {
                runs = Arrays.copyOf(runs, 2 * runs.length);
            }
            runs[runEnds] = tree.from(reference);
            runEnds += 2;
        }
        runs[runEnds - 1] = tree.to(reference);
        kernelEvaluations += (long) tree.count(query) * tree.count(reference);
    }

    @Override
    public boolean finish(int query, int depth) {
        Workers.checkInterrupt();
        for (int first = tree.from(query);
                first < tree.to(query) && logSum > Double.NEGATIVE_INFINITY;
                first += Loops.BLOCK) {
            int count = Math.min(Loops.BLOCK, tree.to(query) - first);
            sumRuns(first);
            addLogs(first, count, depth);
        }
        return logSum > Double.NEGATIVE_INFINITY;
    }

    private void sumRuns(int first) {
        Arrays.fill(sums, 0);
        for (int c = 0; c <= points.dimensions() && runEnds > 0; c++) {
            System.arraycopy(tree.columns()[c], first, tile, c * Loops.BLOCK, Loops.BLOCK);
        }
        for (int run = 0; run < runEnds; run += 2) {
            Loops.BEST.addEpanechnikov(tile, points.values(), runs[run], runs[run + 1], xReach, yReach, sums);
        }
    }

    private void addLogs(int first, int count, int depth) {
        double perPeak = 1 / (xReach * yReach);
        boolean credited = !credits.isEmpty(depth);
        // One logarithm serves the block: 32 factors between 0.01 and the number of rows stay in range.
        double product = 1;
        for (int row = first; row < first + count && logSum > Double.NEGATIVE_INFINITY; row++) {
            double inside = credited
                    ? credits.evaluate(depth, points.values(), row * (points.dimensions() + 1), xReach, yReach)
                    : 0;
            double sum = (sums[row - first] + inside) * perPeak - 1;
            if (sum >= RECOUNT_BELOW) {
                product *= sum;
            } else {
                logSum += Math.log(points.sum(row, 0, points.size(), 1 / yReach, 1 / xReach));
                kernelEvaluations += points.size() - 1;
            }
        }
        logSum += Math.log(product);
    }
}
