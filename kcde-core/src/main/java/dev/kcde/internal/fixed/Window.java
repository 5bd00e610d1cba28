package dev.kcde.internal.fixed;

import dev.kcde.internal.data.Exclusion;
import dev.kcde.internal.kernel.KernelFunction;
import dev.kcde.internal.simd.Loops;
import dev.kcde.internal.tree.RangeSearch;
import java.util.Arrays;

/** The rows near one query, packed side by side for the vector loops, with their weights in x. One thread's. */
public abstract class Window {
    /** The distance given to padding and to the row left out. */
    public static final double NOWHERE = 1e300;

    private static final Loops LOOPS = Loops.BEST;

    public final RangeSearch search = new RangeSearch();
    public int count;
    public int padded;

    /** Each column's part of the squared distance. */
    public double[][] squares = new double[0][];

    /** The squared distance. For the Gaussian kernel it takes in mismatches and row weights too. */
    public double[] distances = new double[0];

    public double[] y = new double[0];

    /** Not normalised. A Gaussian's are relative to the nearest row's, so they never all underflow. */
    public double[] weights = new double[0];

    public double nearest;
    public double total;

    /** Free for the criteria. */
    public double[] first = new double[0];

    public double[] second = new double[0];
    public double[] shares = new double[0];

    private Exclusion excluded = Exclusion.NONE;

    public static Window of(KernelFunction kernel) {
        return kernel.isCompact() ? new CompactWindow() : new GaussianWindow();
    }

    /** A squared distance past the nearest at which all farther Gaussian weights together are under e^-digits of it. */
    public static double margin(Geometry geometry, double digits) {
        return 2 * (Math.log(geometry.size()) + digits);
    }

    /** Gathers and weighs every row that matters, to the given margin if the kernel has no end. */
    public abstract void open(Geometry geometry, double[] query, Exclusion exclusion, double margin);

    /** The same for a density at one y, which rows that are farther in x may rule. */
    public abstract void openAt(
            Geometry geometry, double[] query, Exclusion exclusion, double margin, double at, double width);

    /**
     * After {@link #openAt}, writes each row's weight times its kernel at its y, or at a mirror image of that, on a scale of
     * the window's choice. Returns the derivative of their sum by the log of the width.
     */
    public abstract double jointKernels(Geometry geometry, double at, boolean mirrored, double width, double[] out);

    /** The log of the factor that takes those products to the scale of the weights. */
    public abstract double logJointScale();

    /** Gathers the rows within a squared radius, and leaves their weights' penalties in {@code first}. */
    protected final void gather(Geometry geometry, double[] query, Exclusion exclusion, double radius) {
        excluded = exclusion;
        search.search(geometry.space, query, radius);
        count = search.rows();
        padded = Loops.pad(Math.max(count, 1));
        reserve(query.length);
        copyRuns(geometry, query);
    }

    /** Takes the padding and the excluded rows out of reach, and finds the nearest of the rest. */
    protected final void exclude() {
        Arrays.fill(distances, count, padded, NOWHERE);
        int at = 0;
        for (int run = 0; run < search.runs(); run++) {
            int length = search.to(run) - search.from(run);
            excluded.mask(search.from(run), length, distances, at, NOWHERE);
            at += length;
        }
        nearest = LOOPS.min(distances, padded);
    }

    protected final void sumWeights() {
        total = nearest == NOWHERE ? 0 : LOOPS.sum(weights, padded);
    }

    /** Leaves the squared distances in y, in widths, in {@code first}. */
    public void squaresInY(double at, double width) {
        LOOPS.rescale(y, at, 1 / width, first, padded);
        LOOPS.multiply(first, first, first, padded);
    }

    protected final void addSquares(int from, int to, double[] sum) {
        if (from == to) {
            Arrays.fill(sum, 0, padded, 0);
            return;
        }
        System.arraycopy(squares[from], 0, sum, 0, padded);
        for (int c = from + 1; c < to; c++) {
            LOOPS.addScaled(sum, 1, squares[c], sum, padded);
        }
    }

    private void copyRuns(Geometry geometry, double[] query) {
        double[][] columns = geometry.space.tree().columns();

        int at = 0;
        for (int run = 0; run < search.runs(); run++) {
            int from = search.from(run);
            int length = search.to(run) - from;
            for (int c = 0; c < geometry.numeric; c++) {
                LOOPS.squares(columns[c], from, length, query[c], squares[c], at);
            }
            for (int c = geometry.numeric; c < query.length; c++) {
                double penalty = geometry.penalties[c - geometry.numeric];
                // An unseen level has no place in the order, and is as far from one row as from another.
                boolean counts = geometry.ordered[c] && query[c] >= 0;
                for (int i = 0; i < length; i++) {
                    double steps = Math.abs(columns[c][from + i] - query[c]);
                    squares[c][at + i] = counts ? steps * penalty : steps == 0 ? 0 : penalty;
                }
            }
            System.arraycopy(geometry.y, from, y, at, length);
            if (geometry.weightPenalties != null) {
                System.arraycopy(geometry.weightPenalties, from, first, at, length);
            }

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
}
