package dev.kcde.internal.fixed;

import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.kernel.KernelFunction;
import dev.kcde.internal.run.Workers;
import dev.kcde.internal.tree.KdTree;
import dev.kcde.internal.tree.Space;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The training rows divided by one set of x bandwidths, in a tree. Immutable. */
public final class Geometry {
    /** Stands for λ = 0, and is more than any sum of other distances that still leaves a weight. */
    private static final double MAX_PENALTY = 1e4;

    public final KernelFunction kernel;
    public final Space space;
    public final int numeric;

    /** For each categorical column, -2 log λ: a mismatch as a Gaussian's squared distance. */
    public final double[] penalties;

    /** For each column, whether its penalty counts once for each step between two codes. */
    public final boolean[] ordered;

    /** In tree order. */
    public final double[] y;

    /** Row weights in the same form as the penalties, in tree order; none if all are equal. */
    public final double @Nullable [] weightPenalties;

    private final double[] origins;
    private final double[] scales;

    /** Takes a bandwidth for each numeric column, and then λ for each categorical one. */
    public Geometry(Rows rows, KernelFunction kernel, double[] bandwidths, Workers workers) {
        this(rows, kernel, bandwidths, Space.LEAF_SIZE, workers);
    }

    /** The same in a tree of one leaf, which leaves the rows in their order. */
    public static Geometry unsplit(Rows rows, KernelFunction kernel, double[] bandwidths, Workers workers) {
        return new Geometry(rows, kernel, bandwidths, rows.size(), workers);
    }

    private Geometry(Rows rows, KernelFunction kernel, double[] bandwidths, int leafSize, Workers workers) {
        this.kernel = kernel;
        numeric = rows.numericColumns();
        ordered = rows.ordered();
        origins = new double[rows.columns()];
        scales = new double[rows.columns()];
        penalties = new double[rows.columns() - numeric];
        Arrays.setAll(penalties, c -> Math.min(MAX_PENALTY, -2 * Math.log(bandwidths[numeric + c])));
        double[][] columns = KdTree.newColumns(rows.columns(), rows.size());
        for (int c = 0; c < columns.length; c++) {
            double[] source = rows.x()[c];
            origins[c] = c < numeric ? source[source.length / 2] : 0;
            scales[c] = c < numeric ? 1 / bandwidths[c] : 1;
            for (int row = 0; row < source.length; row++) {
                columns[c][row] = (source[row] - origins[c]) * scales[c];
            }
        }
        // A mismatch only lowers a compact kernel's weight: it takes no row out of reach.
        double[] inSpace = kernel.isCompact() ? new double[penalties.length] : penalties;
        space = Space.build(columns, inSpace, leafSize, workers);
        y = Rows.gather(rows.y(), space.tree().order());
        weightPenalties = weightPenalties(rows.weights(), space.tree().order());
    }

    private static double @Nullable [] weightPenalties(double @Nullable [] weights, int[] order) {
        if (weights == null) {
            return null;
        }
        double logMost = Math.log(Statistics.max(weights));
        return Arrays.stream(order)
                .mapToDouble(row -> 2 * (logMost - Math.log(weights[row])))
                .toArray();
    }

    public int size() {
        return y.length;
    }

    public double[] scaled(double[] x) {
        double[] query = new double[x.length];
        // Far beyond the data, a clamp keeps squares finite and leaves the nearest rows the nearest.
        Arrays.setAll(query, c -> Math.max(-1e100, Math.min(1e100, (x[c] - origins[c]) * scales[c])));
        return query;
    }

    public double[] queryAt(int position) {
        double[] query = new double[origins.length];
        for (int c = 0; c < query.length; c++) {
            query[c] = space.tree().columns()[c][position];
        }
        return query;
    }
}
