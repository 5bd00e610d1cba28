package dev.kcde.internal.adaptive;

import dev.kcde.internal.data.Draws;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.data.Ties;
import dev.kcde.internal.mixture.Bounds;
import dev.kcde.internal.mixture.StudentT;
import dev.kcde.internal.run.Workers;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;

/** Fits the adaptive estimator: on a subsample first if the data is large, and then briefly on every row. */
public final class AdaptiveFit {
    private static final int FIRST_STAGE_ROWS = 12_000;

    /** Above this the metric is kept from the first stage, so that the tree is built once. */
    private static final int MOVING_METRIC_ROWS = 150_000;

    /** A full linear map overfits unless there are this many rows for each of its entries. */
    private static final int ROWS_PER_MAP_ENTRY = 30;

    /** On this few rows steps are cheap, and the parameters have farther to go against the prior. */
    private static final int SMALL_ROWS = 2_000;

    private static final Trainer.Schedule SMALL = new Trainer.Schedule(300, 192, 0.08);
    private static final Trainer.Schedule FIRST = new Trainer.Schedule(200, 192, 0.08);
    private static final Trainer.Schedule SECOND = new Trainer.Schedule(60, 192, 0.04);
    private static final Trainer.Schedule SECOND_FROZEN = new Trainer.Schedule(40, 96, 0.04);

    /** The background always has at least this many rows' share. */
    private static final double BACKGROUND_ROWS = 0.3;

    /** Set by cross-validation on small real tables, to bring their 95% intervals' mean coverage to 95%. */
    private static final double OPTIMISM = 6;

    private static final double OPTIMISM_ROWS = 50;
    private static final double MOST_OPTIMISM = 0.7;

    /** In units of y's spread. */
    private static final double LEAST_WIDTH = 1e-6;

    private final Rows merged;
    private final Bounds bounds;
    private final Workers workers;
    private final TameRows tame;
    private final Rows rows;
    private final Ties ties;
    private final Scaling scaling;
    private final Layout layout;

    /** Takes rows sorted by y, numeric columns first: with each set of copies weighted once, and weighted in full. */
    public AdaptiveFit(Rows distinct, Rows withCopies, Bounds bounds, Workers workers) {
        this.bounds = bounds;
        this.workers = workers;
        tame = TameRows.find(distinct.y());
        rows = tame.of(distinct);
        merged = tame.of(withCopies);
        ties = new Ties(rows.y());
        scaling = Scaling.of(rows);
        layout = new Layout(rows.columns(), scaling.grains(rows));
    }

    public AdaptiveSmoother run(double leastSd, long seed, DoubleConsumer progress) {
        SplittableRandom random = new SplittableRandom(seed);
        Rows scaled = scaling.apply(rows, workers);
        Response response = new Response(
                Math.max(LEAST_WIDTH, leastSd / scaling.yUnit()),
                new StudentT(Statistics.mean(scaled.y(), null), Statistics.sd(scaled.y(), null)),
                Math.max(1e-5, BACKGROUND_ROWS / rows.size()),
                bounds.inUnits(scaling.yOrigin(), scaling.yUnit()));
        boolean staged = rows.size() > FIRST_STAGE_ROWS * 4 / 3;
        int[] chosen = Draws.sortedSubset(rows.size(), staged ? FIRST_STAGE_ROWS : rows.size(), random);
        State state = new State(layout.start(), Features.unknown(), response, Index.neighboursFor(chosen.length));
        Trainer.Stage first = stage(scaled.select(chosen), Rows.gather(rows.y(), chosen), state);
        state = new Trainer(first, index(first.rows, state), random)
                .train(
                        state,
                        chosen.length <= SMALL_ROWS ? SMALL : FIRST,
                        done -> progress.accept(staged ? 0.6 * done : done));
        Index index = null;
        if (staged) {
            state = new State(state.parameters, state.features, response, Index.neighboursFor(rows.size()));
            Trainer.Stage second = stage(scaled, rows.y(), state);
            boolean frozen = second.scope == Batch.Scope.FROZEN;
            Index start = index(scaled, state);
            state = new Trainer(second, start, random)
                    .train(state, frozen ? SECOND_FROZEN : SECOND, done -> progress.accept(0.6 + 0.4 * done));
            index = frozen ? start : null;
        }
        allowForOptimism(state.parameters);
        // Copies count once while learning, and in full afterwards.
        if (index == null || !Arrays.equals(merged.weights(), rows.weights())) {
            index = index(scaled.withWeights(merged.weights()), state);
        }
        return new AdaptiveSmoother(layout, scaling, state, index, tame, bounds);
    }

    /**
     * The parameters were tuned to the rows that scored them, so new rows fall farther out, and the more so the fewer
     * rows there are for each column past the first. Widens the kernels by that much, and leaves the residuals'
     * shrinkage as it is.
     */
    private void allowForOptimism(double[] parameters) {
        double logFactor = Math.min(MOST_OPTIMISM, OPTIMISM * (layout.columns - 1) / (rows.size() + OPTIMISM_ROWS));
        for (int line = 0; line < Layout.LINES; line++) {
            parameters[layout.intercept(line)] += logFactor;
            parameters[layout.line(line, Layout.SHRINKAGE)] -= 2 * logFactor;
        }
    }

    private Index index(Rows scaled, State state) {
        return Index.of(scaled, new Metric(layout, state.parameters), workers);
    }

    private Trainer.Stage stage(Rows scaled, double[] rawY, State state) {
        boolean mixes =
                Math.min(scaled.size(), MOVING_METRIC_ROWS) >= ROWS_PER_MAP_ENTRY * layout.numeric * layout.numeric;
        Batch.Scope scope = scaled.size() > MOVING_METRIC_ROWS
                ? Batch.Scope.FROZEN
                : mixes ? Batch.Scope.FULL_MAP : Batch.Scope.SCALES;
        return new Trainer.Stage(layout, scaled, targets(rawY, state.response.bounds()), scope, state, workers);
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
}
