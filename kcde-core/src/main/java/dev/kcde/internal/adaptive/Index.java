package dev.kcde.internal.adaptive;

import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Units;
import dev.kcde.internal.run.Workers;
import dev.kcde.internal.tree.Space;

/** Scaled rows in the order of a tree over their places in the metric. Immutable. */
public final class Index {

    public final Rows rows;
    public final LearnedMetric metric;
    public final Space space;

    /** For each row as it was given, its place in {@link #rows}. */
    public final int[] positions;

    private Index(Rows rows, LearnedMetric metric, Space space, int[] positions) {
        this.rows = rows;
        this.metric = metric;
        this.space = space;
        this.positions = positions;
    }

    public static Index of(Rows scaled, LearnedMetric metric, Workers workers) {
        Space space = Space.build(metric.project(scaled), metric.penalties(), workers);
        return new Index(
                scaled.select(space.tree().order()), metric, space, space.tree().positions());
    }

    /** Keeps the tree's nodes under a metric that has moved a little. Searches stay exact, and slowly get slower. */
    public Index under(LearnedMetric moved) {
        return new Index(rows, moved, new Space(space.tree().refit(moved.project(rows)), moved.penalties()), positions);
    }

    public Units inTreeOrder(Units units) {
        return units.select(space.tree().order());
    }
}
