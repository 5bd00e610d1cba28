package dev.kcde.internal.fixed.train;

import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Units;
import dev.kcde.internal.fixed.Geometry;
import dev.kcde.internal.fixed.Window;
import dev.kcde.internal.kernel.KernelFunction;
import dev.kcde.internal.kernel.LevelKernel;
import dev.kcde.internal.mixture.Bounds;
import dev.kcde.internal.run.Pool;
import dev.kcde.internal.run.Workers;
import dev.kcde.internal.tree.KdTree;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A held-out criterion as a weighted mean over query rows, each against all rows outside its unit. Higher is better. */
public final class Objective {
    /** Gaussian weights that together are under e^-16 of the largest are skipped; in practice far less is lost. */
    private static final double DIGITS = 16;

    private static final int ROWS_PER_TASK = 64;

    private final Rows rows;
    private final Units units;
    private final Problem problem;
    private final int[] queries;
    private final Workers workers;
    private final Pool<Window> windows;

    /**
     * What is to be optimised.
     *
     * @param squaredError the integrated squared error, negated, in place of the likelihood
     * @param exact whether the squared error must do without a grid, at cubic cost
     * @param levels the kernel of a categorical y, whose bandwidth is then the odds of its λ
     */
    public record Problem(
            KernelFunction kernel,
            Bounds bounds,
            boolean squaredError,
            boolean exact,
            @Nullable LevelKernel levels) {
        public Problem(KernelFunction kernel, Bounds bounds, boolean squaredError, boolean exact) {
            this(kernel, bounds, squaredError, exact, null);
        }
    }

    public Objective(Rows rows, Units units, Problem problem, int[] queries, Workers workers) {
        this.rows = rows;
        this.units = units;
        windows = new Pool<>(() -> Window.of(problem.kernel()));
        this.problem = problem;
        this.queries = queries;
        this.workers = workers;
    }

    /**
     * Returns the criterion, or -∞ if a row has no neighbour. Its derivatives are by the log of y's bandwidth, by the log
     * of each numeric column's reciprocal bandwidth, and by the log of each categorical column's √(-2 log λ).
     *
     * @param bandwidths y's, then each x column's
     */
    public Evaluation evaluate(double[] bandwidths) {
        double[] gradient = new double[bandwidths.length];
        Geometry geometry =
                new Geometry(rows, problem.kernel(), Arrays.copyOfRange(bandwidths, 1, bandwidths.length), workers);
        double margin = Window.margin(geometry, DIGITS);
        RowCriterion criterion = criterion(geometry, bandwidths[0], margin);
        int[] positions = queryPositions(geometry.space.tree());
        double[][] parts = new double[(positions.length + ROWS_PER_TASK - 1) / ROWS_PER_TASK][gradient.length + 2];
        Units inTree = units.select(geometry.space.tree().order());
        AtomicBoolean diverged = new AtomicBoolean();
        workers.run(parts.length, task -> {
            Window window = windows.take();
            double[] part = parts[task];
            int end = Math.min(positions.length, (task + 1) * ROWS_PER_TASK);
            for (int i = task * ROWS_PER_TASK; i < end && !diverged.get(); i++) {
                double weight = rows.weight(geometry.space.tree().order()[positions[i]]);
                double term = criterion.add(window, positions[i], inTree.exclusion(positions[i]), weight, part);
                part[gradient.length] += weight * term;
                part[gradient.length + 1] += weight;
                if (!Double.isFinite(term)) {
                    diverged.set(true);
                }
            }
            windows.give(window);
        });
        double[] total = new double[gradient.length + 2];
        for (double[] part : parts) {
            Arrays.setAll(total, k -> total[k] + part[k]);
        }
        Arrays.setAll(gradient, k -> diverged.get() ? 0 : total[k] / total[gradient.length + 1]);
        return new Evaluation(
                diverged.get() ? Double.NEGATIVE_INFINITY : total[gradient.length] / total[gradient.length + 1],
                gradient);
    }

    private RowCriterion criterion(Geometry geometry, double width, double margin) {
        LevelKernel levels = problem.levels();
        if (levels != null) {
            return new LevelCriterion(geometry, levels.atOdds(width), margin);
        }
        return problem.squaredError()
                ? new SquaredErrorCriterion(geometry, width, problem.bounds(), margin, problem.exact())
                : new LikelihoodCriterion(geometry, width, problem.bounds(), margin);
    }

    /** In tree order, so that one query finds the last one's rows in the cache. */
    private int[] queryPositions(KdTree tree) {
        if (queries.length == rows.size()) {
            return IntStream.range(0, rows.size()).toArray();
        }
        int[] positions = tree.positions();
        return Arrays.stream(queries).map(row -> positions[row]).sorted().toArray();
    }
}
