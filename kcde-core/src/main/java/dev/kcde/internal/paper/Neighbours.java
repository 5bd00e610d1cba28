package dev.kcde.internal.paper;

import dev.kcde.internal.run.Workers;
import dev.kcde.internal.tree.KdTree;
import java.util.ArrayList;
import java.util.List;

/**
 * Decides exactly where L is -∞, without a sum: it is finite just where every row has another within both bandwidths.
 * A reach is the greatest squared distance that counts as within. One thread's.
 */
final class Neighbours {
    private static final int NONE = -1;

    /** The searches keep stacks of their own: compiling them as recursions takes the JIT longer than a whole race. */
    private static final int MAX_DEPTH = 33;

    private final KdTree tree;
    private final Points points;
    private final int y;

    /** Rows that were found alone. The same few make most draws diverge, so they are asked first. */
    private final List<Integer> loners = new ArrayList<>();

    private final List<Reach> knownFinite = new ArrayList<>();
    private long rowPairs;
    private long nodePairs;

    private record Reach(double inY, double inX) {}

    /** The points are in the tree's order. */
    Neighbours(KdTree tree, Points points) {
        this.tree = tree;
        this.points = points;
        this.y = points.dimensions();
    }

    /** The distances between rows that were computed, and the nodes that were examined. */
    Tally spent() {
        return new Tally(0, rowPairs, nodePairs, 0);
    }

    boolean isFinite(Bandwidths pair) {
        Reach reach = new Reach(reach(pair.h1()), reach(pair.h2()));
        if (knownFinite.stream().anyMatch(known -> known.inY <= reach.inY && known.inX <= reach.inX)) {
            return true;
        }
        if (loners.stream().anyMatch(row -> !hasNeighbour(row, reach))) {
            return false;
        }
        int loner = firstLoner(0, reach);
        if (loner == NONE) {
            knownFinite.add(reach);
        } else {
            loners.add(loner);
        }
        return loner == NONE;
    }

    /** The h2 beyond which L is finite at this h1, or the given h2 if that is greater; ∞ if no h2 will do. */
    double edgeInX(Bandwidths pair) {
        return Math.max(pair.h2(), Math.sqrt(widened(pair, true).inX));
    }

    /** The same for h1, at this h2. */
    double edgeInY(Bandwidths pair) {
        return Math.max(pair.h1(), Math.sqrt(widened(pair, false).inY));
    }

    private Reach widened(Bandwidths pair, boolean inX) {
        Reach reach = new Reach(reach(pair.h1()), reach(pair.h2()));
        for (int row = firstLoner(0, reach); row != NONE; row = firstLoner(row + 1, reach)) {
            double least = Double.POSITIVE_INFINITY;
            for (int other = 0; other < points.size(); other++) {
                double dx = points.squaredInX(row, other);
                double dy = points.squaredInY(row, other);
                if (other != row && (inX ? dy <= reach.inY : dx <= reach.inX)) {
                    least = Math.min(least, inX ? dx : dy);
                }
            }
            reach = inX ? new Reach(reach.inY, least) : new Reach(least, reach.inX);
            if (least == Double.POSITIVE_INFINITY) {
                break;
            }
        }
        return reach;
    }

    /** The greatest squared distance at which the plain loop's kernel is positive, to the last bit. */
    private static double reach(double bandwidth) {
        double reach = bandwidth * bandwidth;
        double per = 1 / reach;
        while (reach * per < 1) {
            reach = Math.nextUp(reach);
        }
        while (reach * per >= 1) {
            reach = Math.nextDown(reach);
        }
        return reach;
    }

    /** The first row, from {@code start} on, that has no neighbour. */
    private int firstLoner(int start, Reach reach) {
        int[] waiting = new int[MAX_DEPTH];
        waiting[0] = KdTree.ROOT;
        for (int size = 1; size > 0; ) {
            int node = waiting[--size];
            nodePairs++;
            if (tree.to(node) <= start || areAllNeighbours(node, reach)) {
                continue;
            }
            if (tree.isLeaf(node)) {
                int loner = firstLonerInLeaf(node, start, reach);
                if (loner != NONE) {
                    return loner;
                }
            } else {
                waiting[size++] = tree.right(node);
                waiting[size++] = tree.left(node);
            }
        }
        return NONE;
    }

    private boolean areAllNeighbours(int node, Reach reach) {
        return tree.count(node) > 1
                && tree.farthest(node, node, y, y + 1) <= reach.inY
                && tree.farthest(node, node, 0, y) <= reach.inX;
    }

    private int firstLonerInLeaf(int leaf, int start, Reach reach) {
        Workers.checkInterrupt();
        for (int row = Math.max(start, tree.from(leaf)); row < tree.to(leaf); row++) {
            if (!hasNeighbourInLeaf(row, leaf, reach) && !hasNeighbour(row, reach)) {
                return row;
            }
        }
        return NONE;
    }

    private boolean hasNeighbour(int row, Reach reach) {
        int[] waiting = new int[MAX_DEPTH];
        waiting[0] = KdTree.ROOT;
        for (int size = 1; size > 0; ) {
            int node = waiting[--size];
            nodePairs++;
            if (points.nearest(row, tree, node, y, y + 1) > reach.inY
                    || points.nearest(row, tree, node, 0, y) > reach.inX) {
                continue;
            }
            if (!tree.isLeaf(node)) {
                boolean leftFirst = row < tree.to(tree.left(node));
                waiting[size++] = leftFirst ? tree.right(node) : tree.left(node);
                waiting[size++] = leftFirst ? tree.left(node) : tree.right(node);
            } else if (hasNeighbourInLeaf(row, node, reach)) {
                return true;
            }
        }
        return false;
    }

    private boolean hasNeighbourInLeaf(int row, int leaf, Reach reach) {
        for (int other = tree.from(leaf); other < tree.to(leaf); other++) {
            if (other != row) {
                rowPairs++;
                if (points.squaredInY(row, other) <= reach.inY && points.squaredInX(row, other) <= reach.inX) {
                    return true;
                }
            }
        }
        return false;
    }
}
