package dev.kcde.internal.adaptive;

import dev.kcde.internal.codec.Codec;
import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.data.Exclusion;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Sorting;
import dev.kcde.internal.data.Units;
import dev.kcde.internal.mixture.Bounds;
import dev.kcde.internal.mixture.Density;
import dev.kcde.internal.mixture.Normals;
import dev.kcde.internal.run.Pool;
import dev.kcde.internal.run.Workers;
import dev.kcde.internal.stage.Smoother;
import dev.kcde.internal.tree.NearestSearch;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A fitted adaptive estimator. */
public final class AdaptiveSmoother implements Smoother {
    public static final Codec CODEC = new Codec("adaptive", 1, AdaptiveSmoother::read);

    private static final int PROBES = 200;

    private final Rows rows;

    private final ParameterLayout layout;
    private final Scaling scaling;
    private final State state;
    private final Index index;
    private final Bounds bounds;
    private final Inliers inliers;
    private final double nearEnough;
    private final Pool<Local> locals;

    /** The index holds the inliers of the rows, scaled. */
    public AdaptiveSmoother(
            Rows rows,
            Inliers inliers,
            ParameterLayout layout,
            Scaling scaling,
            State state,
            Index index,
            Bounds bounds) {
        this.rows = rows;
        this.layout = layout;
        this.scaling = scaling;
        this.state = state;
        this.index = index;
        this.inliers = inliers;
        this.bounds = bounds;
        this.nearEnough = 0.5
                * Math.sqrt(IntStream.range(0, layout.numeric)
                        .mapToDouble(index.metric::squaredStep)
                        .max()
                        .orElse(0));
        this.locals = new Pool<>(() -> new Local(layout, state));
    }

    private static AdaptiveSmoother read(PartReader in, int version) {
        return restore(in.rows(), in.bounds(), name -> in.numbers(), in.workers());
    }

    /** Checks and rebuilds a saved smoother, asking for its fields by name, in the order that they are written. */
    public static AdaptiveSmoother restore(
            Rows rows, Bounds bounds, Function<String, double[]> fields, Workers workers) {
        BiFunction<String, Integer, double[]> field = (name, length) -> PartReader.finite(fields.apply(name), length);
        ParameterLayout layout = new ParameterLayout(rows.columns(), field.apply("grains", rows.numericColumns()));
        Scaling scaling = new Scaling(field.apply("scaling", 2 * (layout.numeric + 1)));
        double[] parameters = field.apply("learned", layout.size());
        Features features = new Features(field.apply("features", 4 * Features.COUNT));
        Response response = Response.of(field.apply("response", 4), bounds.inUnits(scaling.yOrigin(), scaling.yUnit()));
        double neighbours = field.apply("neighbours", 1)[0];
        double[] range = field.apply("tame_rows", 2);
        PartReader.require(
                neighbours >= 1 && range[0] >= 0 && range[0] + 2 <= range[1] && range[1] <= rows.size(),
                "a count is out of range");
        PartReader.require(
                IntStream.rangeClosed(0, layout.numeric).allMatch(c -> scaling.spread(c) > 0),
                "a scale is not positive");
        PartReader.require(
                Arrays.stream(parameters).allMatch(value -> Math.abs(value) < 60), "a parameter is out of range");
        PartReader.require(
                Arrays.stream(layout.roundingFloors)
                        .allMatch(roundingFloor -> roundingFloor >= 0 && roundingFloor < 1e100),
                "a rounding floor is out of range");
        PartReader.require(features.isPlausible() && response.isPlausible(), "a statistic is out of range");
        Inliers inliers = new Inliers((int) range[0], (int) range[1]);
        Index index =
                Index.of(scaling.apply(inliers.of(rows), workers), new LearnedMetric(layout, parameters), workers);
        return new AdaptiveSmoother(
                rows,
                inliers,
                layout,
                scaling,
                new State(parameters, features, response, (int) neighbours),
                index,
                bounds);
    }

    @Override
    public Codec codec() {
        return CODEC;
    }

    @Override
    public void write(PartWriter out) throws IOException {
        out.rows(rows);
        out.bounds(bounds);
        out.numbers(layout.roundingFloors);
        out.numbers(scaling.values());
        out.numbers(state.parameters);
        out.numbers(state.features.values());
        out.numbers(state.response.values());
        out.numbers(new double[] {state.neighbours});
        out.numbers(new double[] {inliers.from(), inliers.to()});
    }

    @Override
    public Smoothed smooth(double[] x) {
        return smooth(x, Exclusion.NONE);
    }

    @Override
    public HeldOut heldOut(Units units) {
        IntFunction<Exclusion> exclusions = exclusions(units);
        return new HeldOut() {
            @Override
            public Smoothed without(int row, double[] x) {
                return smooth(x, exclusions.apply(row));
            }

            @Override
            public Smoothed withoutTwins(int row, double[] x) {
                return NearestSearch.twins(index.space, index.metric.project(scaling.x(x)))
                        .map(twins -> smooth(x, twins))
                        .orElseGet(() -> without(row, x));
            }
        };
    }

    /** For each row, what a query must leave out so as not to see that row's unit. */
    public IntFunction<Exclusion> exclusions(Units units) {
        Units inTree = index.inTreeOrder(inliers.of(units));
        // An outlier is in no neighbourhood, but the rest of its unit may be.
        int[] memberOf = new int[units.count()];
        Arrays.fill(memberOf, -1);
        for (int row = inliers.from(); row < inliers.to(); row++) {
            memberOf[units.of(row)] = index.positions[row - inliers.from()];
        }
        return row -> {
            boolean inlier = row >= inliers.from() && row < inliers.to();
            int position = inlier ? index.positions[row - inliers.from()] : memberOf[units.of(row)];
            return position < 0 ? Exclusion.NONE : inTree.exclusion(position);
        };
    }

    private Smoothed smooth(double[] x, Exclusion excluded) {
        Local local = locals.take();
        local.fit(index, state, scaling.x(x), excluded);
        Neighbourhood near = local.near;
        Density density = bounds.confine(local.density(scaling.yOrigin(), scaling.yUnit()));
        Smoothed answer =
                new Smoothed(density, true, Math.sqrt(near.nearest), Math.max(nearEnough, Math.sqrt(near.radius)));
        locals.give(local);
        return answer;
    }

    /** The answer as a few dozen normals, without the bounds, for a model that pools it with others. */
    public Normals kernels(double[] x, Exclusion excluded) {
        Local local = locals.take();
        local.fit(index, state, scaling.x(x), excluded);
        Normals normals = local.normals(scaling.yOrigin(), scaling.yUnit());
        locals.give(local);
        return normals;
    }

    /** How many rows were set aside for a wild y. */
    public int outliers() {
        return rows.size() - (inliers.to() - inliers.from());
    }

    /** Medians over some training rows: the kernels' SD in y, the weights' SD in each numeric column, and each λ. */
    public double[] typicalBandwidths() {
        int probes = Math.min(PROBES, index.rows.size());
        double[] widths = new double[probes];
        double[] reaches = new double[probes];
        Local local = locals.take();
        for (int probe = 0; probe < probes; probe++) {
            int position = index.positions[(int) ((probe + 0.5) * index.rows.size() / probes)];
            local.fit(index, state, index.rows.row(position), Exclusion.row(position));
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
