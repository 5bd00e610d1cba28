package dev.kcde.internal.adaptive.train;

import dev.kcde.internal.adaptive.AdaptiveSmoother;
import dev.kcde.internal.adaptive.Index;
import dev.kcde.internal.adaptive.Inliers;
import dev.kcde.internal.adaptive.LearnedMetric;
import dev.kcde.internal.adaptive.ParameterLayout;
import dev.kcde.internal.adaptive.Response;
import dev.kcde.internal.adaptive.Scaling;
import dev.kcde.internal.adaptive.State;
import dev.kcde.internal.data.Draws;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.data.Ties;
import dev.kcde.internal.data.Units;
import dev.kcde.internal.mixture.Bounds;
import dev.kcde.internal.mixture.StudentT;
import dev.kcde.internal.run.Workers;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;

/** Fits the adaptive estimator: on a subsample first if the data is large, and then briefly on every row. */
public final class AdaptiveFit {
    private static final int MOST_NEIGHBOURS = 8_000;
    private static final int FIRST_STAGE_ROWS = 12_000;

    /** Above this the metric is kept from the first stage, so that the tree is built once. */
    private static final int MOVING_METRIC_ROWS = 150_000;

    /** A full linear map overfits unless there are this many rows for each of its entries. */
    private static final int ROWS_PER_MAP_ENTRY = 30;

    /** On this few rows steps are cheap, and the parameters have farther to go against the prior. */
    private static final int SMALL_ROWS = 2_000;

    private static final Adam.Schedule SMALL = new Adam.Schedule(300, 192, 0.08);
    private static final Adam.Schedule FIRST = new Adam.Schedule(200, 192, 0.08);
    private static final Adam.Schedule SECOND = new Adam.Schedule(60, 192, 0.04);
    private static final Adam.Schedule SECOND_FROZEN = new Adam.Schedule(40, 96, 0.04);

    private static final Adam.Schedule FIRST_CROWDED = new Adam.Schedule(120, 128, 0.08);
    private static final Adam.Schedule SECOND_CROWDED = new Adam.Schedule(20, 64, 0.03);

    /** Where many rows share each x, the first stage takes about so many of each. */
    private static final int FIRST_STAGE_TIES = 300;

    /** The background always has at least this many rows' share. */
    private static final double BACKGROUND_ROWS = 0.3;

    /** Set by cross-validation on small real tables, to bring their 95% intervals' mean coverage to 95%. */
    private static final double OPTIMISM = 6;

    private static final double OPTIMISM_ROWS = 50;
    private static final double MOST_OPTIMISM = 0.7;

    /** In units of y's spread. */
    private static final double LEAST_WIDTH = 1e-6;

    private final Rows withCopies;
    private final Units units;
    private final Bounds bounds;
    private final Workers workers;
    private final Inliers inliers;
    private final Rows rows;
    private final Ties ties;
    private final Scaling scaling;
    private final ParameterLayout layout;

    /** How many rows share the x of a typical one. */
    private final double tiesInX;

    /** Takes rows sorted by y, numeric columns first, and a unit for each. */
    public AdaptiveFit(Rows rows, Units units, Bounds bounds, Workers workers) {
        this(rows, rows, units, bounds, workers);
    }

    /** The same for rows that stand for sets of copies: with each set weighted once, and weighted in full. */
    public AdaptiveFit(Rows distinct, Rows withCopies, Units units, Bounds bounds, Workers workers) {
        this.bounds = bounds;
        this.workers = workers;
        inliers = Standardising.inliers(distinct.y());
        rows = inliers.of(distinct);
        this.withCopies = withCopies;
        this.units = inliers.of(units);
        ties = new Ties(rows.y());
        scaling = Standardising.scaling(rows);
        layout = new ParameterLayout(rows.columns(), Standardising.roundingFloors(rows, scaling));
        tiesInX = Standardising.tiesInX(rows);
    }

    /** Whether x has so few values that a neighbourhood, which takes all ties, is much larger than it is meant to be. */
    public boolean isCrowded() {
        return rows.size() > 2 * SMALL_ROWS && tiesInX > 2 * neighboursFor(rows.size());
    }

    /** No kernel in y will have an SD below {@code leastSd}. */
    public AdaptiveSmoother run(double leastSd, long seed, DoubleConsumer progress) {
        return run(leastSd, 1, seed, progress);
    }

    /** The same with a share of the usual steps, for an estimator that is only one voice in a pool. */
    public AdaptiveSmoother run(double leastSd, double effort, long seed, DoubleConsumer progress) {
        SplittableRandom random = new SplittableRandom(seed);
        Rows scaled = scaling.apply(rows, workers);
        Response response = new Response(
                Math.max(LEAST_WIDTH, leastSd / scaling.yUnit()),
                new StudentT(Statistics.mean(scaled.y(), null), Statistics.sd(scaled.y(), null)),
                Math.max(1e-5, BACKGROUND_ROWS / rows.size()),
                bounds.inUnits(scaling.yOrigin(), scaling.yUnit()));
        int firstRows = isCrowded()
                ? (int) Math.min(FIRST_STAGE_ROWS, FIRST_STAGE_TIES * rows.size() / tiesInX)
                : FIRST_STAGE_ROWS;
        boolean staged = rows.size() > firstRows * 4 / 3;
        int[] chosen = Draws.sortedSubset(rows.size(), staged ? firstRows : rows.size(), random);
        State state =
                new State(Prior.means(layout), FeatureStatistics.unknown(), response, neighboursFor(chosen.length));
        Adam.Problem first = problem(scaled.select(chosen), units.select(chosen), Rows.gather(rows.y(), chosen), state);
        state = new Adam(first, index(first.rows, state), random)
                .train(
                        state,
                        (isCrowded() ? FIRST_CROWDED : rows.size() <= SMALL_ROWS ? SMALL : FIRST).shortened(effort),
                        done -> progress.accept(staged ? 0.6 * done : done));
        Index index = null;
        if (staged) {
            state = new State(state.parameters, state.features, response, neighboursFor(rows.size()));
            Adam.Problem second = problem(scaled, units, rows.y(), state);
            boolean frozen = second.scope == Batch.Scope.FROZEN;
            Index start = index(scaled, state);
            state = new Adam(second, start, random)
                    .train(
                            state,
                            (isCrowded() ? SECOND_CROWDED : frozen ? SECOND_FROZEN : SECOND).shortened(effort),
                            done -> progress.accept(0.6 + 0.4 * done));
            index = frozen ? start : null;
        }
        allowForOptimism(state.parameters);
        Rows merged = inliers.of(withCopies);
        // Copies count once while learning, and in full afterwards.
        if (index == null || !Arrays.equals(merged.weights(), rows.weights())) {
            index = index(scaled.withWeights(merged.weights()), state);
        }
        return new AdaptiveSmoother(withCopies, inliers, layout, scaling, state, index, bounds);
    }

    /**
     * The parameters were tuned to the rows that scored them, so new rows fall farther out, and the more so the fewer
     * rows there are for each column past the first. Widens the kernels by that much, and leaves the residuals'
     * shrinkage as it is.
     */
    private void allowForOptimism(double[] parameters) {
        double logFactor = Math.min(MOST_OPTIMISM, OPTIMISM * (layout.columns - 1) / (rows.size() + OPTIMISM_ROWS));
        for (int line = 0; line < ParameterLayout.LINES; line++) {
            parameters[layout.intercept(line)] += logFactor;
            parameters[layout.line(line, ParameterLayout.SHRINKAGE)] -= 2 * logFactor;
        }
    }

    private Index index(Rows scaled, State state) {
        return Index.of(scaled, new LearnedMetric(layout, state.parameters), workers);
    }

    private Adam.Problem problem(Rows scaled, Units itsUnits, double[] rawY, State state) {
        boolean mixes =
                Math.min(scaled.size(), MOVING_METRIC_ROWS) >= ROWS_PER_MAP_ENTRY * layout.numeric * layout.numeric;
        Batch.Scope scope = scaled.size() > MOVING_METRIC_ROWS
                ? Batch.Scope.FROZEN
                : mixes ? Batch.Scope.FULL_MAP : Batch.Scope.SCALES;
        return new Adam.Problem(
                layout, scaled, itsUnits, targets(rawY, state.response.bounds()), scope, state, workers);
    }

    /**
     * Ties reward ever narrower kernels. So a rounded y is scored at some point of the interval that it stands for, and
     * a y in a heap leaves the widths to the other rows.
     */
    private Batch.Targets targets(double[] rawY, Bounds scaledBounds) {
        double step = ties.step() / scaling.yUnit();
        return new Batch.Targets() {
            @Override
            public double y(int row, double recorded) {
                // Multiples of the golden ratio spread the rows of one value evenly.
                double offset = step * ((row * 0.6180339887498949) % 1 - 0.5);
                return scaledBounds.contains(recorded + offset) ? recorded + offset : recorded - offset;
            }

            @Override
            public boolean setsWidths(int row) {
                return !ties.isHeap(rawY[row]);
            }
        };
    }

    /** How many rows a neighbourhood takes: more with more data, so that the estimate's noise keeps falling. */
    private static int neighboursFor(int rows) {
        return (int) Math.min(MOST_NEIGHBOURS, Math.max(100, 6.0 * Math.sqrt(rows)));
    }
}
