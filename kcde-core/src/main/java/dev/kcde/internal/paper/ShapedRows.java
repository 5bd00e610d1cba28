package dev.kcde.internal.paper;

import dev.kcde.internal.run.Workers;
import dev.kcde.internal.tree.KdTree;

/** A tree of one shape, with the rows in its order and its nodes' moments. */
record ShapedRows(KdTree tree, Points points, Moments moments) {
    /** The tree's nodes are {@code yStretch} times thinner in y than in x. */
    static ShapedRows of(Points unordered, double yStretch, int leafSize, Workers workers) {
        KdTree tree = unordered.tree(yStretch, leafSize, workers);
        return new ShapedRows(tree, unordered.inOrderOf(tree), Moments.of(tree));
    }
}
