package dev.kcde.internal.paper;

import dev.kcde.internal.run.Workers;
import dev.kcde.internal.tree.KdTree;

/** Builds the engines. All that can be prepared without the bandwidths is prepared here. */
public final class Engines {
    private Engines() {}

    public static JointEngine naive(Points points) {
        return (h1, h2, seed, workers) -> {
            double logSum = 0;
            int row = 0;
            while (row < points.size() && logSum > Double.NEGATIVE_INFINITY) {
                Workers.checkInterrupt();
                logSum += Math.log(points.sum(row++, 0, points.size(), 1 / (h1 * h1), 1 / (h2 * h2)));
            }
            return new Tally(logSum, row * (points.size() - 1L), 0, 0);
        };
    }

    public static JointEngine deterministic(Points points, int leafSize, double epsilon) {
        KdTree tree = points.tree(1, leafSize);
        Points ordered = points.inOrderOf(tree);
        double ratio = 2 * Math.exp(epsilon) - 1;
        return (h1, h2, seed, workers) -> new DeterministicRule(tree, ordered, h1, h2, ratio).run();
    }

    public static JointEngine probabilistic(Points points, int leafSize, Bootstrap bootstrap) {
        KdTree tree = points.tree(1, leafSize);
        Points ordered = points.inOrderOf(tree);
        return (h1, h2, seed, workers) -> new ProbabilisticRule(tree, ordered, h1, h2, bootstrap, seed).run();
    }

    public static JointEngine exact(Points points, int leafSize) {
        return new ExactEngine(points, leafSize);
    }
}
