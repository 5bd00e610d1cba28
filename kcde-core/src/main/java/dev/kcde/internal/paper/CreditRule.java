package dev.kcde.internal.paper;

import dev.kcde.internal.run.Workers;
import dev.kcde.internal.tree.DualTraversal;
import dev.kcde.internal.tree.KdTree;

/** What the paper's two rules share: plain leaves, and a pruned pair credited to the query node as one number. */
abstract class CreditRule implements DualTraversal.Rule {
    /** Median splits halve the rows, and an int counts them. */
    private static final int MAX_DEPTH = 33;

    final KdTree tree;
    final Points points;
    final double perH1;
    final double perH2;
    long kernelEvaluations;

    private final double[] credits = new double[MAX_DEPTH];
    private double[] leafSums = new double[0];
    private boolean hasLeafSums;
    private double logSum;

    CreditRule(KdTree tree, Points points, double h1, double h2) {
        this.tree = tree;
        this.points = points;
        this.perH1 = 1 / (h1 * h1);
        this.perH2 = 1 / (h2 * h2);
    }

    /** What the reference node adds to each query row's sum, or NaN if that cannot be said well enough. */
    abstract double approximate(int query, int reference, double largestKernel);

    final Tally run() {
        DualTraversal traversal = new DualTraversal(tree, this);
        traversal.run(KdTree.ROOT);
        return new Tally(logSum, kernelEvaluations, traversal.nodePairs(), traversal.prunes());
    }

    final double kernelAt(double xDistance, double yDistance) {
        return Math.max(0, 1 - xDistance * perH2) * Math.max(0, 1 - yDistance * perH1);
    }

    @Override
    public final void enter(int query, int depth) {
        credits[depth] = depth == 0 ? 0 : credits[depth - 1];
        hasLeafSums = false;
    }

    @Override
    public final boolean prune(int query, int reference, int depth) {
        int y = points.dimensions();
        double largest = query == reference
                ? 1
                : kernelAt(tree.nearest(query, reference, 0, y), tree.nearest(query, reference, y, y + 1));
        // Boxes out of each other's reach add exactly nothing, where the paper's tests would read 0 / 0.
        double credit = largest == 0 ? 0 : approximate(query, reference, largest);
        if (Double.isNaN(credit)) {
            return false;
        }
        credits[depth] += credit;
        return true;
    }

    @Override
    public final void leaves(int query, int reference) {
        int count = tree.count(query);
        if (!hasLeafSums) {
            Workers.checkInterrupt();
            leafSums = new double[count];
            hasLeafSums = true;
        }
        for (int i = 0; i < count; i++) {
            leafSums[i] += points.sum(tree.from(query) + i, tree.from(reference), tree.to(reference), perH1, perH2);
        }
        kernelEvaluations += count * (tree.count(reference) - (query == reference ? 1L : 0L));
    }

    @Override
    public final boolean finish(int query, int depth) {
        if (hasLeafSums) {
            for (double sum : leafSums) {
                logSum += Math.log(credits[depth] + sum);
            }
        } else {
            logSum += tree.count(query) * Math.log(credits[depth]);
        }
        return logSum > Double.NEGATIVE_INFINITY;
    }
}
