package dev.kcde.internal.adaptive;

import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Sorting;
import dev.kcde.internal.mixture.Bounds;
import dev.kcde.internal.mixture.Density;
import dev.kcde.internal.model.Smoother;
import dev.kcde.internal.model.Stored;
import dev.kcde.internal.run.Pool;
import dev.kcde.internal.run.Workers;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/** A fitted adaptive estimator. */
public final class AdaptiveSmoother implements Smoother {
    private static final int PROBES = 200;

    private final Layout layout;
    private final Scaling scaling;
    private final State state;
    private final Index index;
    private final Bounds bounds;
    private final TameRows tame;
    private final double nearEnough;
    private final Pool<Local> locals;

    AdaptiveSmoother(Layout layout, Scaling scaling, State state, Index index, TameRows tame, Bounds bounds) {
        this.layout = layout;
        this.scaling = scaling;
        this.state = state;
        this.index = index;
        this.tame = tame;
        this.bounds = bounds;
        this.nearEnough = 0.5
                * Math.sqrt(IntStream.range(0, layout.numeric)
                        .mapToDouble(index.metric::squaredStep)
                        .max()
                        .orElse(0));
        this.locals = new Pool<>(() -> new Local(layout, state));
    }

    public static AdaptiveSmoother restore(Rows rows, Map<String, double[]> stored, Bounds bounds, Workers workers) {
        Layout layout = new Layout(rows.columns(), Stored.array(stored, "grains", rows.numericColumns()));
        Scaling scaling = new Scaling(Stored.array(stored, "scaling", 2 * (layout.numeric + 1)));
        double[] parameters = Stored.array(stored, "learned", layout.size());
        Features features = new Features(Stored.array(stored, "features", 4 * Features.COUNT));
        Response response =
                Response.of(Stored.array(stored, "response", 4), bounds.inUnits(scaling.yOrigin(), scaling.yUnit()));
        double neighbours = Stored.array(stored, "neighbours", 1)[0];
        double[] range = Stored.array(stored, "tame_rows", 2);
        Stored.require(
                neighbours >= 1 && range[0] >= 0 && range[0] + 2 <= range[1] && range[1] <= rows.size(),
                "a count is out of range");
        Stored.require(
                IntStream.rangeClosed(0, layout.numeric).allMatch(c -> scaling.spread(c) > 0),
                "a scale is not positive");
        Stored.require(
                Arrays.stream(parameters).allMatch(value -> Math.abs(value) < 60), "a parameter is out of range");
        Stored.require(
                Arrays.stream(layout.grains).allMatch(grain -> grain >= 0 && grain < 1e100), "a grain is out of range");
        Stored.require(features.isPlausible() && response.isPlausible(), "a statistic is out of range");
        TameRows tame = new TameRows((int) range[0], (int) range[1]);
        Index index = Index.of(scaling.apply(tame.of(rows), workers), new Metric(layout, parameters), workers);
        return new AdaptiveSmoother(
                layout, scaling, new State(parameters, features, response, (int) neighbours), index, tame, bounds);
    }

    @Override
    public Map<String, double[]> parameters() {
        return Map.of(
                "scaling",
                scaling.values(),
                "grains",
                layout.grains,
                "learned",
                state.parameters,
                "features",
                state.features.values(),
                "response",
                state.response.values(),
                "neighbours",
                new double[] {state.neighbours},
                "tame_rows",
                new double[] {tame.from(), tame.to()});
    }

    @Override
    public Answer given(double[] x, int excludedRow) {
        int excluded =
                excludedRow >= tame.from() && excludedRow < tame.to() ? index.positions[excludedRow - tame.from()] : -1;
        Local local = locals.take();
        local.fit(index, state, scaling.x(x), excluded);
        Neighbourhood near = local.near;
        Density density = bounds.confine(local.density(scaling.yOrigin(), scaling.yUnit()));
        Answer answer =
                new Answer(density, true, Math.sqrt(near.nearest), Math.max(nearEnough, Math.sqrt(near.radius)));
        locals.give(local);
        return answer;
    }

    /** How many rows were set aside for a wild y, of the given number. */
    public int wildRows(int rows) {
        return rows - (tame.to() - tame.from());
    }

    /** Medians over some training rows: the kernels' SD in y, the weights' SD in each numeric column, and each λ. */
    public double[] typicalBandwidths() {
        int probes = Math.min(PROBES, index.rows.size());
        double[] widths = new double[probes];
        double[] reaches = new double[probes];
        Local local = locals.take();
        for (int probe = 0; probe < probes; probe++) {
            int position = index.positions[(int) ((probe + 0.5) * index.rows.size() / probes)];
            local.fit(index, state, index.rows.row(position), position);
            widths[probe] = Math.pow(local.widths[0], local.gate) * Math.pow(local.widths[1], 1 - local.gate);
            double reach = Math.pow(local.lines[0].reach, local.gate) * Math.pow(local.lines[1].reach, 1 - local.gate);
            // The taper alone is about as wide as an exponential weight of 0.4 times its radius.
            reaches[probe] = 1 / (1 / reach + 2.5 / local.near.radius);
        }
        locals.give(local);
        double reach = Sorting.select(reaches, probes, probes / 2);
        double[] bandwidths = new double[1 + layout.columns];
        bandwidths[0] = scaling.yUnit() * Sorting.select(widths, probes, probes / 2);
        for (int c = 0; c < layout.columns; c++) {
            double step = index.metric.squaredStep(c) / reach;
            bandwidths[1 + c] = c < layout.numeric ? scaling.spread(c) / Math.sqrt(2 * step) : Math.exp(-step);
        }
        return bandwidths;
    }
}
