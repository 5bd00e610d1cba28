package dev.kcde.internal.tree;

import java.util.Arrays;

/**
 * Algorithm 1 of Holmes, Gray and Isbell (2007), over one tree and itself.
 *
 * <p>It meets the same pairs of nodes as the paper's recursion, but grouped by query node. A node's rows are
 * therefore complete as soon as it is left, which lets a rule stop early, and a credit given to a node reaches its
 * rows without any pass over them.
 */
public final class DualTraversal {
    /** What to do with pairs of nodes. {@code depth} is the query node's, counted from where the traversal began. */
    public interface Rule {
        /** A query node is about to be worked on. It inherits what its parent, one level up, was credited. */
        void enter(int query, int depth);

        /** Accounts for the pair as a whole and returns true, or returns false to have it split. */
        boolean prune(int query, int reference, int depth);

        /** Accounts for a pair of leaves row by row. */
        void leaves(int query, int reference);

        /** Every reference row has been accounted for to this node's rows. Returns false to end the traversal. */
        boolean finish(int query, int depth);
    }

    private final KdTree tree;
    private final Rule rule;
    private int[] pending = new int[4];
    private long nodePairs;
    private long prunes;

    public DualTraversal(KdTree tree, Rule rule) {
        this.tree = tree;
        this.rule = rule;
    }

    /** Takes the rows under one query node against the whole tree. Returns false if the rule ended it. */
    public boolean run(int query) {
        pending[0] = KdTree.ROOT;
        return visit(query, 0, 0, 1);
    }

    public long nodePairs() {
        return nodePairs;
    }

    public long prunes() {
        return prunes;
    }

    private boolean visit(int query, int depth, int first, int end) {
        rule.enter(query, depth);
        int top = end;
        for (int i = first; i < end; i++) {
            int reference = pending[i];
            if (tree.isLeaf(query)) {
                descend(query, reference, depth);
            } else if (!pruned(query, reference, depth)) {
                top = defer(reference, top);
            }
        }
        if (top == end) {
            return rule.finish(query, depth);
        }
        return visit(tree.left(query), depth + 1, end, top) && visit(tree.right(query), depth + 1, end, top);
    }

    private int defer(int reference, int top) {
        if (top + 2 > pending.length) {
            pending = Arrays.copyOf(pending, 4 * pending.length);
        }
        if (tree.isLeaf(reference)) {
            pending[top] = reference;
            return top + 1;
        }
        pending[top] = tree.left(reference);
        pending[top + 1] = tree.right(reference);
        return top + 2;
    }

    private void descend(int leaf, int reference, int depth) {
        if (pruned(leaf, reference, depth)) {
            return;
        }
        if (tree.isLeaf(reference)) {
            rule.leaves(leaf, reference);
        } else {
            descend(leaf, tree.left(reference), depth);
            descend(leaf, tree.right(reference), depth);
        }
    }

    private boolean pruned(int query, int reference, int depth) {
        nodePairs++;
        boolean pruned = rule.prune(query, reference, depth);
        prunes += pruned ? 1 : 0;
        return pruned;
    }
}
