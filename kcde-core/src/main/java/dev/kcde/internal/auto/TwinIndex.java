package dev.kcde.internal.auto;

import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.run.Pool;
import dev.kcde.internal.run.Workers;
import dev.kcde.internal.tree.KdTree;
import dev.kcde.internal.tree.NearestSearch;
import dev.kcde.internal.tree.Space;
import java.io.IOException;
import java.util.Arrays;

/** Finds the training rows nearest to a query, in the metric of a covariance's short term. Immutable. */
public final class TwinIndex {
    private static final double LEAST_RADIUS = 1e-12;

    private final int[] columns;
    private final double[] metric;
    private final Rows rows;
    private final int numeric;
    private final Space space;
    private final Pool<NearestSearch> searches = new Pool<>(NearestSearch::new);

    /**
     * Indexes rows.
     *
     * @param columns those of a query that the rows hold
     * @param metric the factor on each one's squared difference
     */
    public TwinIndex(int[] columns, double[] metric, Rows rows, Workers workers) {
        this.columns = columns;
        this.metric = metric;
        this.rows = rows;
        numeric = rows.numericColumns();
        double[][] placed = KdTree.newColumns(columns.length, rows.size());
        for (int c = 0; c < columns.length; c++) {
            for (int row = 0; row < rows.size(); row++) {
                placed[c][row] = place(c, rows.x()[c][row]);
            }
        }
        space = Space.build(placed, Arrays.copyOfRange(metric, numeric, metric.length), workers);
    }

    private double place(int c, double value) {
        return c < numeric ? Math.sqrt(metric[c]) * value : value;
    }

    /** Takes a row that was found, with its squared distance. */
    @FunctionalInterface
    public interface Visitor {
        void found(int row, double squaredDistance);
    }

    /** Visits the k nearest rows, and any that are about as near as the last, in no useful order. */
    public void visit(double[] x, int k, Visitor visitor) {
        double[] query = new double[columns.length];
        Arrays.setAll(query, c -> place(c, x[columns[c]]));
        NearestSearch search = searches.take();
        search.search(space, query, k, LEAST_RADIUS, -1);
        for (int i = 0; i < search.count(); i++) {
            visitor.found(space.tree().order()[search.positions()[i]], search.distances()[i]);
        }
        searches.give(search);
    }

    /** The distance to the nearest row but one, which may be -1 for none. */
    public double nearest(double[] x, int excludedRow) {
        double[] least = {Double.POSITIVE_INFINITY};
        visit(
                x,
                excludedRow < 0 ? 1 : 2,
                (row, square) -> least[0] = row == excludedRow ? least[0] : Math.min(least[0], square));
        return Math.sqrt(least[0]);
    }

    void write(PartWriter out) throws IOException {
        out.integers(columns);
        out.numbers(metric);
        out.rows(rows);
    }

    static TwinIndex read(PartReader in) {
        int[] columns = in.integers();
        double[] metric = in.finite(columns.length);
        Rows rows = in.rows();
        PartReader.require(rows.columns() == columns.length && Statistics.min(metric) > 0, "a metric is out of range");
        return new TwinIndex(columns, metric, rows, in.workers());
    }
}
