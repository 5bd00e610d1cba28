package dev.kcde.internal.mixture;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/** A table's density cut into slopes that only rise or only fall: the form in which modes and level sets are plain. */
public final class LevelSets {
    private final CdfTable table;
    private final int[] pieces;
    private final double[] starts;
    private final double[] heights;
    private int points;
    private int summit;

    public LevelSets(CdfTable table) {
        this.table = table;
        pieces = new int[2 * table.pieces() + 1];
        starts = new double[pieces.length];
        heights = new double[pieces.length];
        for (int piece = 0; piece < table.pieces(); piece++) {
            add(piece, 0);
            double first = table.bend(piece, 0);
            double last = table.bend(piece, 1);
            if ((first > 0 && last < 0) || (first < 0 && last > 0)) {
                int turning = piece;
                add(piece, Roots.between(t -> table.bend(turning, t), 0, first, 1, last));
            }
        }
        add(table.pieces() - 1, 1);
    }

    private void add(int piece, double t) {
        pieces[points] = piece;
        starts[points] = t;
        heights[points] = table.density(piece, t);
        summit = heights[points] > heights[summit] ? points : summit;
        points++;
    }

    private double y(int point) {
        return table.y(pieces[point], starts[point]);
    }

    public double mode() {
        return y(summit);
    }

    /** The peaks that stand above the valleys on both sides by at least a share of the highest one's height. */
    public List<Double> modes(double prominence) {
        return peaks(heights, points, prominence, heights[summit]).stream()
                .map(this::y)
                .toList();
    }

    /** The same among the first heights of any series, as their places in it. */
    public static List<Integer> peaks(double[] heights, int points, double prominence, double highest) {
        // The table's own ripple is no mode.
        double drop = Math.max(prominence, 1e-6) * highest;
        List<Integer> modes = new ArrayList<>();
        double valley = 0;
        int peak = -1;
        for (int point = 0; point <= points; point++) {
            double height = point < points ? Math.max(0, heights[point]) : 0;
            if (peak < 0) {
                valley = Math.min(valley, height);
                peak = height - valley >= drop ? point : -1;
            } else if (height > heights[peak]) {
                peak = point;
            } else if (heights[peak] - height >= drop) {
                modes.add(peak);
                peak = -1;
                valley = height;
            }
        }
        return modes;
    }

    /** The density above which the given mass lies. */
    public double levelHolding(double mass) {
        double top = heights[summit];
        if (massAbove(0, null) <= mass) {
            return 0;
        }
        // Solved as a share of the top, since the solver's tolerances are absolute.
        return top
                * new BrentSolver(1e-12, 1e-15, 1e-13).solve(1000, share -> massAbove(share * top, null) - mass, 0, 1);
    }

    /** The ends of the stretches where the density is above a level, in rising order. */
    public List<Double> endsAbove(double level) {
        List<Double> ends = new ArrayList<>();
        massAbove(level, ends);
        return ends.isEmpty() ? List.of(mode(), mode()) : ends;
    }

    private double massAbove(double level, @Nullable List<Double> ends) {
        double mass = 0;
        boolean inside = false;
        for (int point = 0; point <= points; point++) {
            if (inside != (point < points && heights[point] > level)) {
                int piece = pieces[Math.max(0, point - 1)];
                double t = point == 0 ? 0 : point == points ? 1 : crossing(point - 1, level);
                mass += (inside ? 1 : -1) * table.cdf(piece, t);
                inside = !inside;
                if (ends != null) {
                    ends.add(table.y(piece, t));
                }
            }
        }
        return mass;
    }

    private double crossing(int point, double level) {
        int piece = pieces[point];
        double end = pieces[point + 1] == piece ? starts[point + 1] : 1;
        double before = heights[point] - level;
        double after = table.density(piece, end) - level;
        if ((before > 0) == (after > 0)) {
            return end;
        }
        return Roots.between(t -> table.density(piece, t) - level, starts[point], before, end, after);
    }
}
