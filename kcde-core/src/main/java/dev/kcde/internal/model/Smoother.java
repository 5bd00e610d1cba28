package dev.kcde.internal.model;

import dev.kcde.internal.mixture.Density;
import java.util.Map;

/** Answers an x with a density over y. Immutable and thread-safe. Numeric columns come before categorical ones. */
public interface Smoother {
    /** For {@link #given}: leave no row out. */
    int ALL_ROWS = -1;

    /** Answers in the data's units, from all training rows but one. */
    Answer given(double[] x, int excludedRow);

    /** Everything but the training rows that is needed to build this smoother again. */
    Map<String, double[]> parameters();

    /**
     * A density and what it rests on. Distances are in the smoother's own metric.
     *
     * @param hasNeighbours whether any row has weight
     * @param nearest the distance to the nearest row
     * @param nearEnough a distance at which a row still counts as close
     */
    record Answer(Density density, boolean hasNeighbours, double nearest, double nearEnough) {}
}
