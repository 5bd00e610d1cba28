package dev.kcde.internal.mixture;

/**
 * The shortest interval that holds a given mass. It slides the mass below the interval from 0 upward, one pair of
 * table pieces at a time, so the minimum is global however many modes and gaps there are.
 */
public final class NarrowestInterval {
    private final CdfTable table;
    private final double level;
    private double lower;
    private double upper;

    private NarrowestInterval(CdfTable table, double level) {
        this.table = table;
        this.level = level;
        lower = table.quantile((1 - level) / 2);
        upper = table.quantile((1 + level) / 2);
    }

    /** Returns the lower and the upper end. */
    public static double[] of(CdfTable table, double level) {
        NarrowestInterval search = new NarrowestInterval(table, level);
        int left = 0;
        int right = table.pieceOfMass(level);
        while (left < table.pieces() && right < table.pieces()) {
            double leftEnd = table.massBefore(left + 1);
            double rightEnd = table.massBefore(right + 1) - level;
            double from = Math.max(table.massBefore(left), table.massBefore(right) - level);
            double to = Math.min(leftEnd, rightEnd);
            if (from <= to && table.knot(right) - table.knot(left + 1) < search.upper - search.lower) {
                search.searchPieces(left, right, from, to);
            }
            if (leftEnd <= rightEnd) {
                left++;
            } else {
                right++;
            }
        }
        return new double[] {search.lower, search.upper};
    }

    private void searchPieces(int left, int right, double from, double to) {
        double atFrom = offer(left, right, from);
        double atTo = offer(left, right, to);
        if (atFrom < 0 && atTo > 0) {
            // Each point tried is offered, and the root is the last of them.
            Roots.between(mass -> offer(left, right, mass), from, atFrom, to, atTo);
        }
    }

    /** Keeps this interval if it is the best so far. The result is negative if sliding on would shorten it. */
    private double offer(int left, int right, double massBelow) {
        double s = table.solve(left, massBelow);
        double t = table.solve(right, massBelow + level);
        if (table.y(right, t) - table.y(left, s) < upper - lower) {
            lower = table.y(left, s);
            upper = table.y(right, t);
        }
        return table.density(left, s) - table.density(right, t);
    }
}
