package dev.kcde.internal.fixed.train;

import dev.kcde.internal.data.Exclusion;
import dev.kcde.internal.fixed.Geometry;
import dev.kcde.internal.fixed.Window;
import dev.kcde.internal.simd.Loops;

/** One left-out row's term of a criterion that is to be maximised. */
interface RowCriterion {
    /**
     * Returns the term, or -∞, and adds {@code factor} times its gradient to a task's running sum: first by the log of
     * y's bandwidth, then as {@link #addScaleGradient} does.
     */
    double add(Window window, int position, Exclusion excluded, double factor, double[] gradient);

    /**
     * Takes the window's shares, a criterion's derivatives by each row's log weight, on to its derivatives by the log of
     * each column's scale (for a categorical column, the root of its penalty), and adds them from {@code gradient[1]} on.
     */
    static void addScaleGradient(Geometry geometry, Window window, double factor, double[] gradient) {
        for (int c = geometry.numeric; c < window.squares.length; c++) {
            gradient[1 + c] -= factor * Loops.BEST.dot(window.shares, window.squares[c], window.padded);
        }
        double slope = geometry.kernel.timesLogSlope(window.shares, window.distances, window.padded);
        for (int c = 0; c < geometry.numeric; c++) {
            gradient[1 + c] -= slope * factor * Loops.BEST.dot(window.shares, window.squares[c], window.padded);
        }
    }
}
