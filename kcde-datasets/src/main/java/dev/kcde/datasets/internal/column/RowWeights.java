package dev.kcde.datasets.internal.column;

import org.jspecify.annotations.Nullable;

/** The weights that a format itself gives its rows. They take no room while all are 1. */
public final class RowWeights {
    private @Nullable GrowingColumn weights;
    private int leadingOnes;

    public void add(double weight) {
        if (weights == null) {
            if (weight == 1) {
                leadingOnes++;
                return;
            }
            weights = new GrowingColumn();
            for (int row = 0; row < leadingOnes; row++) {
                weights.add(1);
            }
        }
        weights.add(weight);
    }

    /** Returns null if every weight is 1. */
    public @Nullable GrowingColumn values() {
        return weights;
    }
}
