package dev.kcde.internal.paper;

import dev.kcde.internal.run.Workers;
import dev.kcde.internal.tree.KdTree;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Equation 3 without approximation, on all cores. Only pairs of leaves that straddle the edge of a kernel cost
 * anything, and how many do depends on the leaves' shape. So there are trees of several shapes, and each evaluation
 * takes the one on which a few trial nodes meet the least work.
 */
final class ExactEngine implements JointEngine {
    private static final double[] Y_STRETCHES = {0, 1, 6, 1000};

    /** Enough to balance many cores, and few enough that nodes high in the tree still prune. */
    private static final int TASKS = 32;

    /** Beyond this the kernel is flat to the last bit for any standardised data, and its square cannot overflow. */
    static final double FLAT_BANDWIDTH = 1e20;

    /** Bandwidths under this would underflow in the leaves' unscaled products. */
    static final double TINY_BANDWIDTH = 1e-50;

    private final List<Shaped> trees = new ArrayList<>();
    private final JointEngine plain;

    /** A tree with the nodes that are handed out as tasks. */
    private static final class Shaped {
        final ShapedRows rows;
        final KdTree tree;
        final List<Integer> tasks = new ArrayList<>();

        Shaped(Points unordered, double yStretch, int leafSize) {
            rows = ShapedRows.of(unordered, yStretch, leafSize, new Workers(1));
            tree = rows.tree();
            addTasks(KdTree.ROOT, Math.max(256, 3 * tree.size() / (2 * TASKS)));
        }

        private void addTasks(int node, int mostRows) {
            if (tree.isLeaf(node) || tree.count(node) <= mostRows) {
                tasks.add(node);
            } else {
                addTasks(tree.left(node), mostRows);
                addTasks(tree.right(node), mostRows);
            }
        }
    }

    ExactEngine(Points points, int leafSize) {
        for (double stretch : Y_STRETCHES) {
            trees.add(new Shaped(points, stretch, leafSize));
        }
        plain = Engines.naive(points);
    }

    @Override
    public Tally evaluate(double wantedH1, double wantedH2, long seed, Workers workers) {
        if (Math.min(wantedH1, wantedH2) < TINY_BANDWIDTH) {
            return plain.evaluate(wantedH1, wantedH2, seed, workers);
        }
        double h1 = Math.min(wantedH1, FLAT_BANDWIDTH);
        double h2 = Math.min(wantedH2, FLAT_BANDWIDTH);
        Shaped shaped = cheapest(h1, h2);
        Tally[] tallies = new Tally[shaped.tasks.size()];
        AtomicInteger firstDiverged = new AtomicInteger(tallies.length);
        workers.run(tallies.length, task -> {
            if (task < firstDiverged.get()) {
                tallies[task] = new ExactRule(shaped.rows, h1, h2).run(shaped.tasks.get(task));
                if (tallies[task].logSum() == Double.NEGATIVE_INFINITY) {
                    firstDiverged.accumulateAndGet(task, Math::min);
                }
            }
        });
        // Tasks after the first that diverged are left out, since whether they ran depends on the threads.
        Tally total = tallies[0];
        for (int task = 1; task < tallies.length && task <= firstDiverged.get(); task++) {
            total = total.plus(tallies[task]);
        }
        return total;
    }

    private Shaped cheapest(double h1, double h2) {
        Shaped best = trees.get(0);
        int least = Integer.MAX_VALUE;
        for (Shaped shaped : trees) {
            int straddling = ExactRule.countStraddling(shaped.tree, h1, h2);
            if (straddling < least) {
                least = straddling;
                best = shaped;
            }
        }
        return best;
    }
}
