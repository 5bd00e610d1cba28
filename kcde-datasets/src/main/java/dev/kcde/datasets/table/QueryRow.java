package dev.kcde.datasets.table;

import java.util.List;

/** One row of a table, in the terms of a model. Immutable. */
public final class QueryRow {
    private final double[] x;
    private final double[] y;
    private final List<String> kept;

    QueryRow(double[] x, double[] y, List<String> kept) {
        this.x = x;
        this.y = y;
        this.kept = kept;
    }

    /** Returns x in the model's order: numbers, dates as seconds, level codes or {@link dev.kcde.Column#UNSEEN}, and NaN if missing. */
    public double[] x() {
        return x.clone();
    }

    /** Returns whether any x is missing. */
    public boolean isMissing() {
        for (double value : x) {
            if (Double.isNaN(value)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the first response, or NaN if the row or the table has none. A level is given as in {@link #x}. */
    public double y() {
        return y[0];
    }

    /** Returns every response in that way, in the model's order. */
    public double[] responses() {
        return y.clone();
    }

    /** Returns the text of the kept columns, less only their quotes and padding. */
    public List<String> kept() {
        return kept;
    }
}
