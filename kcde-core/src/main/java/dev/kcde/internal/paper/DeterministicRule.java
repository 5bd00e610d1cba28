package dev.kcde.internal.paper;

import dev.kcde.internal.tree.KdTree;

/** Theorem 1: prunes where the kernel's bounds over two boxes are close enough to keep the error in L under ε. */
final class DeterministicRule extends CreditRule {
    private final double allowedRatio;

    DeterministicRule(KdTree tree, Points points, double h1, double h2, double allowedRatio) {
        super(tree, points, h1, h2);
        this.allowedRatio = allowedRatio;
    }

    @Override
    double approximate(int query, int reference, double largest) {
        int y = points.dimensions();
        double smallest = kernelAt(tree.farthest(query, reference, 0, y), tree.farthest(query, reference, y, y + 1));
        int count = tree.count(reference);
        return (count + 1) * largest <= allowedRatio * (count - 1) * smallest
                ? (count - 1) * 0.5 * (largest + smallest)
                : Double.NaN;
    }
}
