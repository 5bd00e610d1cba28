package dev.kcde.internal.stage;

import dev.kcde.internal.codec.Part;
import dev.kcde.internal.data.Units;
import dev.kcde.internal.mixture.Density;

/**
 * A density of y from the rows near an x, which can also leave rows out. Immutable and thread-safe. Numeric columns
 * come before categorical ones.
 */
public interface Smoother extends Part {
    Smoothed smooth(double[] x);

    /** Takes a unit for each of the rows that this smoother was built from. */
    HeldOut heldOut(Units units);

    /** Answers without some of the rows. Thread-safe. */
    @FunctionalInterface
    interface HeldOut {
        /** Answers from all rows but those in the unit of this one. */
        Smoothed without(int row, double[] x);

        /** Answers at a row's own x without the few rows nearest to it, where nearness counts for anything. */
        default Smoothed withoutTwins(int row, double[] x) {
            return without(row, x);
        }
    }

    /**
     * A density in the data's units, and what it rests on. Distances are in the smoother's own metric.
     *
     * @param hasNeighbours whether any row has weight
     * @param nearest the distance to the nearest row
     * @param nearEnough a distance at which a row still counts as close
     */
    record Smoothed(Density density, boolean hasNeighbours, double nearest, double nearEnough) {}
}
