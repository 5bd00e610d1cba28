package dev.kcde.internal.kernel;

import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Sorting;
import dev.kcde.internal.mixture.CdfTable;
import dev.kcde.internal.simd.Loops;
import dev.kcde.internal.simd.NormalTail;

/**
 * Tabulates a sum of Gaussians in time linear in their number, as the fast Gauss transform does: kernels are gathered
 * into cells a third of a width wide, each cell keeps six Taylor moments, and a fixed filter turns moments into the CDF
 * and its two derivatives at the cells' centres. The CDF is then good to about 1e-7 everywhere.
 */
final class GaussianGrid {
    private static final int CELLS_PER_WIDTH = 3;
    private static final int MOMENTS = 6;

    /** In cells. Beyond 6.67 widths a kernel has 1e-11 of its mass. */
    private static final int REACH = 20;

    /** Centres that span more cells than this are first split at their gaps. */
    private static final int DENSE_CELLS = 2048;

    private static final int TAPS = Loops.pad((2 * REACH + 1) * MOMENTS);
    private static final double[] CDF_FILTER = filter(0);
    private static final double[] DENSITY_FILTER = filter(1);
    private static final double[] SLOPE_FILTER = filter(2);

    private GaussianGrid() {}

    static CdfTable table(KernelSum sum) {
        double[] centres = sum.centres;
        double[] weights = sum.weights;
        int count = sum.count;
        double step = sum.width / CELLS_PER_WIDTH;

        double low = sum.least;
        double high = sum.greatest;
        CdfTable.Builder table = new CdfTable.Builder((int) Math.min(DENSE_CELLS, (high - low) / step) + 2 * REACH + 2);
        if (high - low < DENSE_CELLS * step) {
            tabulate(moments(step, low, high, centres, weights, 0, count), low, step, 0, table);
            return table.build();
        }
        int[] order = Sorting.order(centres, count);
        double[] sorted = Rows.gather(centres, order);
        double[] sortedWeights = Rows.gather(weights, order);
        double mass = 0;
        int first = 0;
        for (int end = 1; end <= count; end++) {
            if (end == count || sorted[end] - sorted[end - 1] > (2 * REACH + 4) * step) {
                double[] moments = moments(step, sorted[first], sorted[end - 1], sorted, sortedWeights, first, end);
                mass = tabulate(moments, sorted[first], step, mass, table);
                first = end;
            }
        }
        return table.build();
    }

    /** Sums of weight times offset^k for each cell, with {@code 2 * REACH} empty cells before and room after. */
    private static double[] moments(
            double step, double low, double high, double[] centres, double[] weights, int from, int to) {
        double perCell = 1 / step;
        int cells = (int) ((high - low) * perCell + 0.5) + 1;
        double[] moments = new double[(cells + 2 * REACH) * MOMENTS + TAPS];
        for (int i = from; i < to; i++) {
            double position = (centres[i] - low) * perCell;
            int cell = (int) (position + 0.5);
            double offset = position - cell;
            double term = weights[i];
            int at = (cell + 2 * REACH) * MOMENTS;
            for (int k = 0; k < MOMENTS; k++) {
                moments[at + k] += term;
                term *= offset;
            }
        }
        return moments;
    }

    /** Appends one cluster's knots, and returns the mass up to its end. */
    private static double tabulate(
            double[] moments, double low, double step, double massBefore, CdfTable.Builder table) {
        int knots = (moments.length - TAPS) / MOMENTS;
        double passed = massBefore;
        for (int knot = 0; knot < knots; knot++) {
            int at = knot * MOMENTS;
            double y = low + (knot - REACH) * step;
            if (knot == 0 || knot == knots - 1) {
                table.addKnot(y, passed + moments[at], 0, 0, step);
            } else {
                double cdf = passed + Loops.BEST.dotAt(CDF_FILTER, moments, at, TAPS);
                table.addKnot(
                        y,
                        cdf,
                        Loops.BEST.dotAt(DENSITY_FILTER, moments, at, TAPS),
                        Loops.BEST.dotAt(SLOPE_FILTER, moments, at, TAPS),
                        step);
            }
            passed += moments[at];
        }
        return passed;
    }

    /** The Taylor coefficients of a derivative of the CDF, in units of cells, for each cell within reach of a knot. */
    private static double[] filter(int derivative) {
        double[] filter = new double[TAPS];
        for (int cell = 0; cell <= 2 * REACH; cell++) {
            double[] derivatives =
                    normalCdfDerivatives((REACH - cell) / (double) CELLS_PER_WIDTH, derivative + MOMENTS);
            double factor = Math.pow(CELLS_PER_WIDTH, -derivative);
            for (int k = 0; k < MOMENTS; k++) {
                filter[cell * MOMENTS + k] = factor * derivatives[derivative + k];
                factor /= -CELLS_PER_WIDTH * (k + 1.0);
            }
        }
        return filter;
    }

    /** By the recurrence of the Hermite polynomials. */
    private static double[] normalCdfDerivatives(double t, int count) {
        double[] values = new double[count];
        values[0] = NormalTail.cdf(t);
        values[1] = NormalTail.PEAK * Math.exp(-0.5 * t * t);
        for (int k = 2; k < count; k++) {
            values[k] = -t * values[k - 1] - (k - 2) * values[k - 2];
        }
        return values;
    }
}
