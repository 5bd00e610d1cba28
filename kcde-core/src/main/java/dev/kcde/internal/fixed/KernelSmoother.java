package dev.kcde.internal.fixed;

import dev.kcde.internal.data.Rows;
import dev.kcde.internal.mixture.Bounds;
import dev.kcde.internal.mixture.Density;
import dev.kcde.internal.mixture.Shape;
import dev.kcde.internal.model.Smoother;
import dev.kcde.internal.model.Stored;
import dev.kcde.internal.run.Pool;
import dev.kcde.internal.run.Workers;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Equation 1: each row's y carries a kernel, weighted by how near its x is to the query. */
public final class KernelSmoother implements Smoother {
    private static final String BANDWIDTHS = "bandwidths";

    /** Gaussian weights that together are under e^-30 of the largest are skipped. */
    private static final double DIGITS = 30;

    private final Geometry geometry;
    private final @Nullable Sweep sweep;
    private final double[] bandwidths;
    private final Bounds bounds;
    private final int[] positions;
    private final Pool<Window> windows = new Pool<>(Window::new);

    /** Takes y's bandwidth, each numeric column's, and each categorical column's λ. */
    public KernelSmoother(Rows rows, Shape shape, double[] bandwidths, Bounds bounds, Workers workers) {
        double[] inX = Arrays.copyOfRange(bandwidths, 1, bandwidths.length);
        Geometry tree = new Geometry(rows, shape, inX, workers);
        boolean sweeps = Sweep.suits(tree, rows.y(), bandwidths[0], Window.margin(tree, DIGITS));
        this.geometry = sweeps ? Geometry.unsplit(rows, shape, inX, workers) : tree;
        this.sweep = sweeps ? new Sweep(geometry, bandwidths[0]) : null;
        this.bandwidths = bandwidths;
        this.bounds = bounds;
        this.positions = geometry.space.tree().positions();
    }

    public static KernelSmoother restore(
            Rows rows, Shape shape, Map<String, double[]> parameters, Bounds bounds, Workers workers) {
        double[] bandwidths = Stored.array(parameters, BANDWIDTHS, 1 + rows.columns());
        for (int k = 0; k < bandwidths.length; k++) {
            Stored.require(
                    k <= rows.numericColumns() ? bandwidths[k] > 0 : bandwidths[k] >= 0 && bandwidths[k] <= 1,
                    "a bandwidth is out of range");
        }
        return new KernelSmoother(rows, shape, bandwidths, bounds, workers);
    }

    @Override
    public Map<String, double[]> parameters() {
        return Map.of(BANDWIDTHS, bandwidths);
    }

    @Override
    public Answer given(double[] x, int excludedRow) {
        int excluded = excludedRow == ALL_ROWS ? -1 : positions[excludedRow];
        if (sweep != null) {
            Sweep.Swept swept = sweep.around(x, excluded);
            return answer(swept.density(), true, swept.nearest());
        }
        Window window = windows.take();
        window.open(geometry, geometry.scaled(x), excluded, Window.margin(geometry, DIGITS));
        boolean empty = !(window.total > 0);
        Density sum =
                empty ? marginal(excluded) : geometry.shape.sum(bandwidths[0], window.y, window.weights, window.count);
        double nearest = window.nearest;
        windows.give(window);
        return answer(sum, !empty, nearest);
    }

    private Answer answer(Density sum, boolean hasNeighbours, double squaredNearest) {
        return new Answer(
                bounds.confine(sum),
                hasNeighbours,
                Math.sqrt(squaredNearest),
                geometry.shape == Shape.GAUSSIAN ? 4 : 1);
    }

    private Density marginal(int excluded) {
        double[] penalties = geometry.weightPenalties;
        double[] weights = new double[geometry.size()];
        Arrays.setAll(
                weights,
                i -> i == excluded
                        ? 0
                        : penalties == null ? 1 : Math.max(Double.MIN_NORMAL, Math.exp(-0.5 * penalties[i])));
        return geometry.shape.sum(bandwidths[0], geometry.y, weights, weights.length);
    }
}
