package dev.kcde.internal.fixed;

import dev.kcde.internal.mixture.Shape;
import dev.kcde.internal.simd.Loops;
import dev.kcde.internal.tree.RangeSearch;
import java.util.Arrays;

/** The rows near one query, packed side by side for the vector loops, with their weights in x. One thread's. */
final class Window {
    /** The distance given to padding and to the row left out. */
    static final double NOWHERE = 1e300;

    private static final Loops LOOPS = Loops.BEST;

    final RangeSearch search = new RangeSearch();
    int count;
    int padded;

    /** Each column's part of the squared distance. */
    double[][] squares = new double[0][];

    /** The squared distance. For the Gaussian kernel it takes in mismatches and row weights too. */
    double[] distances = new double[0];

    double[] y = new double[0];

    /** Not normalised. A Gaussian's are relative to the nearest row's, so they never all underflow. */
    double[] weights = new double[0];

    double nearest;
    double total;

    /** Free for the criteria. */
    double[] first = new double[0];

    double[] second = new double[0];
    double[] shares = new double[0];

    private int excludedAt;

    /** A squared distance past the nearest at which all farther Gaussian weights together are under e^-digits of it. */
    static double margin(Geometry geometry, double digits) {
        return 2 * (Math.log(geometry.size()) + digits);
    }

    /** Gathers and weighs every row that matters, to the given margin if the kernel is Gaussian. */
    void open(Geometry geometry, double[] query, int excluded, double margin) {
        double radius = geometry.shape == Shape.GAUSSIAN ? margin + 9 : 1;
        gather(geometry, query, excluded, radius);
        if (geometry.shape == Shape.GAUSSIAN && nearest + margin > radius) {
            // The excess covers rounding, where the nearest row is so far that the margin is lost in its digits.
            gather(geometry, query, excluded, nearest * (1 + 1e-9) + margin);
        }
    }

    void gather(Geometry geometry, double[] query, int excluded, double radius) {
        search.search(geometry.space, query, radius);
        count = search.rows();
        padded = Loops.pad(Math.max(count, 1));
        reserve(query.length);
        copyRuns(geometry, query, excluded);
        boolean gaussian = geometry.shape == Shape.GAUSSIAN;
        addSquares(0, gaussian ? query.length : geometry.numeric, distances);
        if (gaussian && geometry.weightPenalties != null) {
            LOOPS.addScaled(distances, 1, first, distances, padded);
        }
        Arrays.fill(distances, count, padded, NOWHERE);
        if (excludedAt >= 0) {
            distances[excludedAt] = NOWHERE;
        }
        nearest = LOOPS.min(distances, padded);
        if (gaussian) {
            LOOPS.exp(distances, nearest, -0.5, weights, padded);
        } else {
            weighEpanechnikov(geometry);
        }
        total = nearest == NOWHERE ? 0 : LOOPS.sum(weights, padded);
    }

    private void weighEpanechnikov(Geometry geometry) {
        LOOPS.oneMinus(distances, weights, padded);
        if (geometry.penalties.length > 0 || geometry.weightPenalties != null) {
            addSquares(geometry.numeric, squares.length, second);
            if (geometry.weightPenalties != null) {
                LOOPS.addScaled(second, 1, first, second, padded);
            }
            LOOPS.exp(second, 0, -0.5, second, padded);
            LOOPS.multiply(weights, second, weights, padded);
        }
    }

    private void addSquares(int from, int to, double[] sum) {
        if (from == to) {
            Arrays.fill(sum, 0, padded, 0);
            return;
        }
        System.arraycopy(squares[from], 0, sum, 0, padded);
        for (int c = from + 1; c < to; c++) {
            LOOPS.addScaled(sum, 1, squares[c], sum, padded);
        }
    }

    private void copyRuns(Geometry geometry, double[] query, int excluded) {
        double[][] columns = geometry.space.tree().columns();
        excludedAt = -1;
        int at = 0;
        for (int run = 0; run < search.runs(); run++) {
            int from = search.from(run);
            int length = search.to(run) - from;
            for (int c = 0; c < geometry.numeric; c++) {
                LOOPS.squares(columns[c], from, length, query[c], squares[c], at);
            }
            for (int c = geometry.numeric; c < query.length; c++) {
                double penalty = geometry.penalties[c - geometry.numeric];
                for (int i = 0; i < length; i++) {
                    squares[c][at + i] = columns[c][from + i] == query[c] ? 0 : penalty;
                }
            }
            System.arraycopy(geometry.y, from, y, at, length);
            if (geometry.weightPenalties != null) {
                System.arraycopy(geometry.weightPenalties, from, first, at, length);
            }
            excludedAt = excluded >= from && excluded < from + length ? at + excluded - from : excludedAt;
            at += length;
        }
        Arrays.fill(y, count, padded, geometry.y[0]);
        Arrays.fill(first, count, padded, 0);
        for (double[] column : squares) {
            Arrays.fill(column, count, padded, 0);
        }
    }

    private void reserve(int columns) {
        if (padded + Loops.BLOCK > y.length) {
            int capacity = Loops.pad(padded + padded / 2 + Loops.BLOCK);
            squares = new double[columns][capacity];
            distances = new double[capacity];
            y = new double[capacity];
            weights = new double[capacity];
            first = new double[capacity];
            second = new double[capacity];
            shares = new double[capacity];
        }
    }

    /**
     * Takes {@link #shares}, a criterion's derivatives by each row's log weight, on to its derivatives by the log of
     * each column's scale (for a categorical column, the root of its penalty), and adds them from {@code gradient[1]} on.
     */
    void addScaleGradient(Geometry geometry, double factor, double[] gradient) {
        for (int c = geometry.numeric; c < squares.length; c++) {
            gradient[1 + c] -= factor * LOOPS.dot(shares, squares[c], padded);
        }
        boolean gaussian = geometry.shape == Shape.GAUSSIAN;
        if (!gaussian) {
            LOOPS.overOneMinus(shares, distances, shares, padded);
        }
        for (int c = 0; c < geometry.numeric; c++) {
            gradient[1 + c] -= (gaussian ? 1 : 2) * factor * LOOPS.dot(shares, squares[c], padded);
        }
    }
}
