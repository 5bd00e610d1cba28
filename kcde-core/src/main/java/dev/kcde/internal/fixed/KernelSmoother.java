package dev.kcde.internal.fixed;

import dev.kcde.Kernel;
import dev.kcde.internal.codec.Codec;
import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.data.Exclusion;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Units;
import dev.kcde.internal.kernel.KernelFunction;
import dev.kcde.internal.mixture.Bounds;
import dev.kcde.internal.mixture.Density;
import dev.kcde.internal.run.Pool;
import dev.kcde.internal.run.Workers;
import dev.kcde.internal.stage.Smoother;
import dev.kcde.internal.tree.NearestSearch;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Equation 1: each row's y carries a kernel, weighted by how near its x is to the query. */
public final class KernelSmoother implements Smoother {
    public static final Codec CODEC = new Codec("kernel", 1, KernelSmoother::read);

    /** Gaussian weights that together are under e^-30 of the largest are skipped. */
    private static final double DIGITS = 30;

    private final Rows rows;
    private final Geometry geometry;
    private final @Nullable Sweep sweep;
    private final double[] bandwidths;
    private final Bounds bounds;

    private final Pool<Window> windows;

    /** Takes y's bandwidth, each numeric column's, and each categorical column's λ. */
    public KernelSmoother(Rows rows, KernelFunction kernel, double[] bandwidths, Bounds bounds, Workers workers) {
        double[] inX = Arrays.copyOfRange(bandwidths, 1, bandwidths.length);
        Geometry tree = new Geometry(rows, kernel, inX, workers);
        boolean sweeps = Sweep.suits(tree, rows.y(), bandwidths[0], Window.margin(tree, DIGITS));
        this.geometry = sweeps ? Geometry.unsplit(rows, kernel, inX, workers) : tree;
        this.sweep = sweeps ? new Sweep(geometry, bandwidths[0]) : null;
        this.bandwidths = bandwidths;
        this.bounds = bounds;
        this.rows = rows;
        this.windows = new Pool<>(() -> Window.of(kernel));
    }

    private static KernelSmoother read(PartReader in, int version) {
        return restore(
                in.rows(), KernelFunction.of(in.constant(Kernel.class)), in.numbers(), in.bounds(), in.workers());
    }

    /** Checks and rebuilds a saved smoother. */
    public static KernelSmoother restore(
            Rows rows, KernelFunction kernel, double[] bandwidths, Bounds bounds, Workers workers) {
        return new KernelSmoother(rows, kernel, checked(rows, bandwidths), bounds, workers);
    }

    static double[] checked(Rows rows, double[] bandwidths) {
        PartReader.finite(bandwidths, 1 + rows.columns());
        for (int k = 0; k < bandwidths.length; k++) {
            PartReader.require(
                    k <= rows.numericColumns() ? bandwidths[k] > 0 : bandwidths[k] >= 0 && bandwidths[k] <= 1,
                    "a bandwidth is out of range");
        }
        return bandwidths;
    }

    @Override
    public Codec codec() {
        return CODEC;
    }

    @Override
    public void write(PartWriter out) throws IOException {
        out.rows(rows);
        out.text(geometry.kernel.kind().name());
        out.numbers(bandwidths);
        out.bounds(bounds);
    }

    @Override
    public Smoothed smooth(double[] x) {
        return smooth(x, Exclusion.NONE);
    }

    @Override
    public HeldOut heldOut(Units units) {
        int[] positions = geometry.space.tree().positions();
        Units inTree = units.select(geometry.space.tree().order());
        return new HeldOut() {
            @Override
            public Smoothed without(int row, double[] x) {
                return smooth(x, inTree.exclusion(positions[row]));
            }

            @Override
            public Smoothed withoutTwins(int row, double[] x) {
                return NearestSearch.twins(geometry.space, geometry.scaled(x))
                        .map(twins -> smooth(x, twins))
                        .orElseGet(() -> without(row, x));
            }
        };
    }

    private Smoothed smooth(double[] x, Exclusion excluded) {
        if (sweep != null) {
            Sweep.Swept swept = sweep.around(x, excluded);
            return answer(swept.density(), true, swept.nearest());
        }
        Window window = windows.take();
        window.open(geometry, geometry.scaled(x), excluded, Window.margin(geometry, DIGITS));
        boolean empty = !(window.total > 0);
        Density sum =
                empty ? marginal(excluded) : geometry.kernel.sum(bandwidths[0], window.y, window.weights, window.count);
        double nearest = window.nearest;
        windows.give(window);
        return answer(sum, !empty, nearest);
    }

    private Smoothed answer(Density sum, boolean hasNeighbours, double squaredNearest) {
        return new Smoothed(
                bounds.confine(sum), hasNeighbours, Math.sqrt(squaredNearest), geometry.kernel.nearEnough());
    }

    private Density marginal(Exclusion excluded) {
        double[] penalties = geometry.weightPenalties;
        double[] weights = new double[geometry.size()];
        Arrays.setAll(weights, i -> penalties == null ? 1 : Math.max(Double.MIN_NORMAL, Math.exp(-0.5 * penalties[i])));
        excluded.mask(0, weights.length, weights, 0, 0);
        return geometry.kernel.sum(bandwidths[0], geometry.y, weights, weights.length);
    }
}
