package dev.kcde.internal.learn.forest;

/**
 * The size of a quantile forest.
 *
 * @param trees in all; it is rounded up so that every fold has as many
 * @param leafRows the fewest rows in a leaf
 * @param treeRows the most rows that one tree is grown on and keeps
 * @param classes whether to split by Gini impurity, with each distinct y a class, and not by variance
 */
public record ForestSettings(int trees, int leafRows, int treeRows, boolean classes) {
    /** The most distinct values of y that can be classes. */
    public static final int MOST_CLASSES = 256;

    public ForestSettings {
        if (trees < 1 || leafRows < 1 || treeRows < 1) {
            throw new IllegalArgumentException("impossible settings for a forest");
        }
    }

    /** Splits by variance, and grows each tree on at most 10,000 rows. */
    public static ForestSettings of(int trees, int leafRows) {
        return new ForestSettings(trees, leafRows, 10_000, false);
    }

    public ForestSettings withClasses() {
        return new ForestSettings(trees, leafRows, treeRows, true);
    }
}
