package dev.kcde;

import java.util.List;

/**
 * The values of y at which a density is above some level.
 *
 * @param intervals disjoint, in rising order
 * @param densityLevel the level
 */
public record Region(List<Interval> intervals, double densityLevel) {
    /** Copies the list. */
    public Region {
        intervals = List.copyOf(intervals);
    }

    /** Returns whether y is in one of the intervals. */
    public boolean contains(double y) {
        return intervals.stream().anyMatch(interval -> interval.contains(y));
    }
}
