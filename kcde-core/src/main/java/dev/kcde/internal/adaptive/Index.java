package dev.kcde.internal.adaptive;

import dev.kcde.internal.data.Rows;
import dev.kcde.internal.run.Workers;
import dev.kcde.internal.tree.Space;

/** Scaled rows in the order of a tree over their places in the metric. Immutable. */
final class Index {
    private static final int MOST_NEIGHBOURS = 8_000;

    final Rows rows;
    final Metric metric;
    final Space space;

    /** For each row as it was given, its place in {@link #rows}. */
    final int[] positions;

    private Index(Rows rows, Metric metric, Space space, int[] positions) {
        this.rows = rows;
        this.metric = metric;
        this.space = space;
        this.positions = positions;
    }

    static Index of(Rows scaled, Metric metric, Workers workers) {
        Space space = Space.build(metric.project(scaled), metric.penalties(), workers);
        return new Index(
                scaled.select(space.tree().order()), metric, space, space.tree().positions());
    }

    /** Keeps the tree's nodes under a metric that has moved a little. Searches stay exact, and slowly get slower. */
    Index under(Metric moved) {
        return new Index(rows, moved, new Space(space.tree().refit(moved.project(rows)), moved.penalties()), positions);
    }

    /** How many rows a neighbourhood takes: more with more data, so that the estimate's noise keeps falling. */
    static int neighboursFor(int rows) {
        return (int) Math.min(MOST_NEIGHBOURS, Math.max(100, 6.0 * Math.sqrt(rows)));
    }
}
