package dev.kcde.internal.adaptive.train;

import dev.kcde.internal.adaptive.Features;
import dev.kcde.internal.adaptive.Index;
import dev.kcde.internal.adaptive.LearnedMetric;
import dev.kcde.internal.adaptive.Local;
import dev.kcde.internal.adaptive.ParameterLayout;
import dev.kcde.internal.adaptive.State;
import dev.kcde.internal.data.Draws;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Units;
import dev.kcde.internal.run.Pool;
import dev.kcde.internal.run.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;

/** Climbs the held-out log-likelihood by Adam (Kingma and Ba 2015), on batches of rows, each against all rows. */
final class Adam {
    private static final double MOMENTUM = 0.8;
    private static final double MEMORY = 0.95;
    private static final int STEPS_PER_TREE = 12;

    /** A parameter's steps are sized by its prior SD, but no smaller than this. */
    private static final double LEAST_STEP_UNIT = 0.3;

    /** Below about this many rows, chance near-ties make the criterion so bumpy that the prior needs more than its due. */
    private static final double FEW_ROWS = 120;

    /** The last steps are averaged, which removes most of the batches' noise. */
    private static final double AVERAGED_SHARE = 0.35;

    /** One set of rows to train on, and what is needed to score a batch of them. */
    static final class Problem {
        final ParameterLayout layout;
        final Rows rows;
        final Units units;
        final Batch.Targets targets;
        final Batch.Scope scope;
        final Workers workers;
        final Pool<LocalGradient> scorers;

        Problem(
                ParameterLayout layout,
                Rows rows,
                Units units,
                Batch.Targets targets,
                Batch.Scope scope,
                State any,
                Workers workers) {
            this.layout = layout;
            this.rows = rows;
            this.units = units;
            this.targets = targets;
            this.scope = scope;
            this.workers = workers;
            this.scorers = new Pool<>(() -> new LocalGradient(new Local(layout, any)));
        }
    }

    /** How long and how fast to climb. */
    record Schedule(int steps, int batchRows, double rate) {
        Schedule shortened(double share) {
            return new Schedule((int) Math.ceil(share * steps), batchRows, rate / Math.sqrt(share));
        }
    }

    private final Problem problem;
    private final SplittableRandom random;
    private final double[] priorMeans;
    private final double[] priorSds;
    private final double[] momentum;
    private final double[] squares;
    private int[] deck = new int[0];
    private int dealt;
    private Index index;
    private Units unitsInTree;

    Adam(Problem problem, Index index, SplittableRandom random) {
        this.problem = problem;
        this.index = index;
        unitsInTree = index.inTreeOrder(problem.units);
        this.random = random;
        priorMeans = Prior.means(problem.layout);
        priorSds = Prior.sds(problem.layout);
        momentum = new double[priorMeans.length];
        squares = new double[priorMeans.length];
    }

    State train(State start, Schedule schedule, DoubleConsumer progress) {
        double[] parameters = start.parameters;
        Features features = FeatureStatistics.unknown();
        // The later features depend on how the earlier ones are centred.
        for (int pass = 0; pass < 2; pass++) {
            State state = new State(pass == 0 ? priorMeans : parameters, features, start.response, start.neighbours);
            features = FeatureStatistics.following(
                    features, new Batch(problem, index, unitsInTree, state, deal(schedule)).features, 1);
        }
        int averaged = (int) Math.ceil(AVERAGED_SHARE * schedule.steps());
        double[] average = new double[parameters.length];
        List<double[]> seen = new ArrayList<>();
        for (int step = 1; step <= schedule.steps(); step++) {
            Batch batch = new Batch(
                    problem,
                    index,
                    unitsInTree,
                    new State(parameters, features, start.response, start.neighbours),
                    deal(schedule));
            double done = (double) step / schedule.steps();
            parameters = stepped(parameters, batch.gradient, step, schedule.rate() * Math.min(1, 1.5 - 1.3 * done));
            if (step > schedule.steps() - averaged) {
                for (int k = 0; k < average.length; k++) {
                    average[k] += (parameters[k] - start.parameters[k]) / averaged;
                }
                Collections.addAll(seen, batch.features);
            }
            features = FeatureStatistics.following(
                    features, batch.features, step > schedule.steps() - averaged ? 0.05 : 0.3);
            if (problem.scope != Batch.Scope.FROZEN) {
                LearnedMetric metric = new LearnedMetric(problem.layout, parameters);
                if (step % STEPS_PER_TREE == 0) {
                    index = Index.of(problem.rows, metric, problem.workers);
                    unitsInTree = index.inTreeOrder(problem.units);
                } else {
                    index = index.under(metric);
                }
            }
            progress.accept(done);
        }
        Arrays.setAll(average, k -> start.parameters[k] + average[k]);
        double[][] rows = seen.toArray(double[][]::new);
        return new State(
                average,
                FeatureStatistics.heldTo(FeatureStatistics.following(features, rows, 1), rows),
                start.response,
                start.neighbours);
    }

    private double[] stepped(double[] parameters, double[] gradient, int step, double rate) {
        ParameterLayout layout = problem.layout;
        double[] moved = parameters.clone();
        double pull = (1 + FEW_ROWS / problem.rows.size()) / problem.rows.size();
        int from = problem.scope == Batch.Scope.FROZEN ? layout.ridge(0) : 0;
        int to = problem.scope == Batch.Scope.FULL_MAP ? layout.size() : layout.mix(0, 0);
        for (int k = from; k < to; k++) {
            double slope = gradient[k] - pull * (parameters[k] - priorMeans[k]) / (priorSds[k] * priorSds[k]);
            momentum[k] = MOMENTUM * momentum[k] + (1 - MOMENTUM) * slope;
            squares[k] = MEMORY * squares[k] + (1 - MEMORY) * slope * slope;
            double size = Math.sqrt(squares[k] / (1 - Math.pow(MEMORY, step))) + 1e-7;
            moved[k] += rate * Math.max(priorSds[k], LEAST_STEP_UNIT) * momentum[k] / size;
        }
        return moved;
    }

    /** The next rows of a shuffled deck, so that every row is seen once before any is seen twice. */
    private int[] deal(Schedule schedule) {
        int size = problem.rows.size();
        int count = Math.min(schedule.batchRows(), size);
        if (dealt + count > deck.length) {
            deck = Draws.subset(size, (schedule.steps() + 2) * count, random);
            dealt = 0;
        }
        dealt += count;
        return Arrays.copyOfRange(deck, dealt - count, dealt);
    }
}
