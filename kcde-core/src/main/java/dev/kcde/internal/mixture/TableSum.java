package dev.kcde.internal.mixture;

import java.util.Arrays;

/** Adds tables exactly, on the union of their knots. */
final class TableSum {
    private TableSum() {}

    /** The weighted sum between the bounds, counting mass from the lower one. */
    static CdfTable of(CdfTable[] tables, double[] shares, Bounds bounds) {
        // For each table, the index of its first knot beyond y.
        int[] next = new int[tables.length];
        double first = Double.POSITIVE_INFINITY;
        int knots = 0;
        for (CdfTable table : tables) {
            first = Math.min(first, table.knot(0));
            knots += table.pieces() + 1;
        }
        double y = Math.max(first, bounds.lower());
        CdfTable.Builder sum = new CdfTable.Builder(knots).start(y);
        double[] piece = new double[CdfTable.TERMS];
        double[] part = new double[CdfTable.TERMS];
        double massBelow = Double.NaN;
        for (double end = advance(tables, next, y);
                end < Double.POSITIVE_INFINITY && y < bounds.upper();
                end = advance(tables, next, y)) {
            double stop = Math.min(end, bounds.upper());
            Arrays.fill(piece, 0);
            for (int i = 0; i < tables.length; i++) {
                CdfTable table = tables[i];
                int at = next[i] - 1;
                if (at == table.pieces()) {
                    piece[0] += shares[i] * table.massBefore(at);
                } else if (at >= 0) {
                    double perWidth = 1 / table.width(at);
                    table.restrict(at, (y - table.knot(at)) * perWidth, (stop - y) * perWidth, part);
                    for (int k = 0; k < CdfTable.TERMS; k++) {
                        piece[k] += shares[i] * part[k];
                    }
                }
            }
            massBelow = Double.isNaN(massBelow) ? piece[0] : massBelow;
            piece[0] -= massBelow;
            sum.addPiece(stop, piece);
            y = stop;
        }
        return sum.build();
    }

    /** Moves each table past y, and returns the nearest knot beyond it. */
    private static double advance(CdfTable[] tables, int[] next, double y) {
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < tables.length; i++) {
            while (next[i] <= tables[i].pieces() && tables[i].knot(next[i]) <= y) {
                next[i]++;
            }
            if (next[i] <= tables[i].pieces() && tables[i].knot(next[i]) < nearest) {
                nearest = tables[i].knot(next[i]);
            }
        }
        return nearest;
    }
}
