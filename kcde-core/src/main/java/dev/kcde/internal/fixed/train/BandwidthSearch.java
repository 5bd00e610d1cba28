package dev.kcde.internal.fixed.train;

import dev.kcde.internal.data.Draws;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.data.Units;
import dev.kcde.internal.fixed.ProductRows;
import dev.kcde.internal.run.Workers;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * Chooses a bandwidth for each response and for each x column.
 *
 * <p>The criterion has a plateau wherever a column is smoothed too much to show its pattern, and a climb that reaches
 * it stays. So each climb is followed by a scan of much narrower bandwidths, one column at a time. Large data is
 * explored on a subsample, and only the last climb sees every row.
 */
public final class BandwidthSearch {
    /** Above this many rows, the criterion is a mean over {@link #SAMPLED_QUERIES} of them. */
    public static final int ALL_QUERIES_UP_TO = 10_000;

    public static final int SAMPLED_QUERIES = 5_000;

    /** Up to this many rows, the last climb on the squared error uses no grid. */
    private static final int EXACT_ROWS = 500;

    private static final int EXPLORED_ROWS = 2_000;
    private static final double[] START_FACTORS = {0.5, 1.5, 0.2, 1, 3, 0.1, 0.7, 0.33};
    private static final double[] SCAN_FACTORS = {0.5, 0.12, 0.03};

    /** About the most that tuning y's bandwidth gains over the rule of thumb. */
    private static final double WORTH_A_CLIMB = 0.2;

    /** Starts the odds of a categorical y's λ at a few hundredths. */
    private static final double LEVEL_SPREAD = 0.05;

    private final Rows rows;
    private final Units units;
    private final int responses;
    private final Objective.Problem problem;
    private final Coordinates coordinates;
    private final double[] spreads;
    private final double ySpread;
    private final Workers workers;
    private final DoubleConsumer progress;
    private int evaluations;

    /** The bandwidths, y's first, and the criterion there. */
    public static final class Result {
        private final double[] bandwidths;
        private final double value;

        Result(double[] bandwidths, double value) {
            this.bandwidths = bandwidths;
            this.value = value;
        }

        public double[] bandwidths() {
            return bandwidths;
        }

        public double value() {
            return value;
        }
    }

    /** Takes the least SD of each response's kernel. Several responses lie in the rows as {@link ProductRows} has them. */
    public BandwidthSearch(
            Rows rows,
            Units units,
            Objective.Problem problem,
            double[] leastSds,
            Workers workers,
            DoubleConsumer progress) {
        this.rows = rows;
        this.units = units;
        this.problem = problem;
        this.workers = workers;
        this.progress = progress;
        boolean compact = problem.kernel().isCompact();
        spreads = Arrays.stream(rows.x())
                .mapToDouble(column -> spread(column, compact))
                .toArray();
        ySpread = problem.levels() == null ? spread(rows.y(), compact && !problem.squaredError()) : LEVEL_SPREAD;
        responses = leastSds.length;
        double[] floors = new double[1 + rows.columns()];
        for (int k = 0; k < responses; k++) {
            floors[new ProductRows(rows, responses).place(k)] =
                    leastSds[k] / problem.kernel().sdPerWidth();
        }
        coordinates = new Coordinates(floors, spreads, rows.numericColumns());
    }

    /** A compact kernel has to reach every value's nearest neighbour, so a lone value can set the column's scale. */
    private static double spread(double[] column, boolean mustReach) {
        double spread = Statistics.robustSd(column);
        if (mustReach) {
            double[] sorted = column.clone();
            Arrays.sort(sorted);
            int last = sorted.length - 1;
            spread = Math.max(spread, Math.max(sorted[1] - sorted[0], sorted[last] - sorted[last - 1]));
        }
        return spread;
    }

    public Result run(long seed) {
        int size = rows.size();
        int[] queries =
                Draws.subset(size, size <= ALL_QUERIES_UP_TO ? size : SAMPLED_QUERIES, new SplittableRandom(seed));
        Bfgs.Surface whole = surface(rows, units, queries, size <= EXACT_ROWS);
        Bfgs.Point best;
        if (problem.squaredError() && size <= EXACT_ROWS) {
            Bfgs.Point rough = explore(surface(rows, units, queries, false), size, 1e-5);
            best = Bfgs.maximise(whole, new Bfgs.Point(whole, rough.position), 1e-10);
        } else if (size <= EXPLORED_ROWS * 3 / 2) {
            best = explore(whole, size, problem.squaredError() ? 1e-7 : 1e-10);
        } else {
            Rows some = rows.select(Arrays.copyOf(queries, EXPLORED_ROWS));
            Bfgs.Point rough = explore(
                    surface(
                            some,
                            units.select(Arrays.copyOf(queries, EXPLORED_ROWS)),
                            IntStream.range(0, EXPLORED_ROWS).toArray(),
                            false),
                    EXPLORED_ROWS,
                    1e-5);
            double shrink = Math.pow((double) EXPLORED_ROWS / size, 1.0 / (5 + rows.numericColumns()));
            best = climb(
                    whole,
                    scaled(coordinates.bandwidths(rough.position), shrink, shrink),
                    size <= ALL_QUERIES_UP_TO ? 1e-8 : 1e-6);
        }
        if (problem.kernel().isCompact() && (double) size * size * rows.columns() <= 5e7) {
            best = hopKinks(whole, best);
        }
        progress.accept(1);
        return new Result(coordinates.bandwidths(best.position), best.value / unit());
    }

    /** Makes the squared error as free of y's units as the likelihood's differences are. */
    private double unit() {
        return problem.squaredError() ? 4 * ySpread : 1;
    }

    private Bfgs.Surface surface(Rows data, Units itsUnits, int[] queries, boolean exact) {
        JointObjective objective = new JointObjective(
                new ProductRows(data, responses),
                itsUnits,
                new Objective.Problem(
                        problem.kernel(), problem.bounds(), problem.squaredError(), exact, problem.levels()),
                queries,
                workers);
        return point -> {
            Evaluation there = objective.evaluate(coordinates.bandwidths(point));
            double[] gradient = coordinates.chain(point, there.gradient());
            Arrays.setAll(gradient, k -> gradient[k] * unit());
            // How many evaluations a search takes is not known beforehand.
            progress.accept(1 - Math.exp(- ++evaluations / (15.0 + 10 * rows.columns())));
            return new Evaluation(there.value() * unit(), gradient);
        };
    }

    private Bfgs.Point explore(Bfgs.Surface surface, int size, double tolerance) {
        double[] rule = ReferenceRule.bandwidths(problem.kernel(), ySpread, spreads, rows.numericColumns(), size);
        // More starts where they are cheap, which is also where the criterion is bumpy.
        int starts =
                (int) Math.max(1, Math.min(START_FACTORS.length, (problem.squaredError() ? 3e5 : 1.5e6) / size / size));
        Bfgs.Point best = climb(surface, scaled(rule, 1, START_FACTORS[0]), tolerance);
        for (int start = 1; start < starts; start++) {
            best = better(
                    best, climb(surface, scaled(rule, start % 2 == 0 ? 0.4 : 1, START_FACTORS[start]), tolerance));
        }
        for (int round = 0; round < rows.columns(); round++) {
            Bfgs.Point found = scan(surface, best, rule);
            if (found.value < best.value + 1e-6) {
                break;
            }
            best = Bfgs.maximise(surface, found, tolerance);
        }
        return noWorseThanIgnoringX(surface, best, rule, tolerance);
    }

    /** At its limit a column has no gradient, so a climb from there moves only the responses' bandwidths. */
    private Bfgs.Point noWorseThanIgnoringX(Bfgs.Surface surface, Bfgs.Point best, double[] rule, double tolerance) {
        double[] position = coordinates.start(rule);
        Arrays.setAll(position, k -> coordinates.isResponse(k) ? position[k] : 0);
        Bfgs.Point flat = new Bfgs.Point(surface, position);
        if (!(flat.value > best.value - WORTH_A_CLIMB)) {
            return best;
        }
        Bfgs.Point top = Bfgs.maximise(surface, flat, tolerance);
        return top.value > best.value + 1e-6 ? top : best;
    }

    private Bfgs.Point scan(Bfgs.Surface surface, Bfgs.Point from, double[] rule) {
        Bfgs.Point best = from;
        for (double factor : SCAN_FACTORS) {
            double[] narrow = coordinates.point(scaled(rule, 1, factor));
            for (int k = 1; k < narrow.length; k++) {
                if (narrow[k] > Math.abs(from.position[k]) + 0.5) {
                    double[] position = from.position.clone();
                    position[k] = narrow[k];
                    best = better(best, new Bfgs.Point(surface, position));
                }
            }
        }
        return best;
    }

    /** Widens a start until every row has a neighbour, then climbs. */
    private Bfgs.Point climb(Bfgs.Surface surface, double[] start, double tolerance) {
        Bfgs.Point point = new Bfgs.Point(surface, coordinates.start(start));
        double[] bandwidths = coordinates.bandwidths(point.position);
        for (int tries = 0; point.value == Double.NEGATIVE_INFINITY && tries < 100; tries++) {
            double factor = tries < 6 ? 1.5 : 4;
            bandwidths = scaled(bandwidths, problem.squaredError() ? 1 : factor, factor);
            point = new Bfgs.Point(surface, coordinates.point(bandwidths));
        }
        return Bfgs.maximise(surface, point, tolerance);
    }

    /** Each row that enters a compact kernel puts a kink in the criterion, and a higher bump may lie past it. */
    private static Bfgs.Point hopKinks(Bfgs.Surface surface, Bfgs.Point from) {
        Bfgs.Point best = from;
        for (double hop : new double[] {0.2, 0.08, 0.03, -0.03, -0.08, -0.2}) {
            for (int k = 0; k < from.position.length; k++) {
                double[] position = best.position.clone();
                position[k] += hop;
                Bfgs.Point landed = new Bfgs.Point(surface, position);
                if (landed.value > best.value
                        || (landed.value > Double.NEGATIVE_INFINITY && landed.gradient[k] * hop > 0)) {
                    best = better(best, Bfgs.maximise(surface, landed, 1e-9));
                }
            }
        }
        return best;
    }

    private double[] scaled(double[] bandwidths, double inY, double inX) {
        double[] scaled = new double[bandwidths.length];
        Arrays.setAll(
                scaled,
                k -> coordinates.isResponse(k)
                        ? bandwidths[k] * inY
                        : k <= rows.numericColumns() ? bandwidths[k] * inX : Math.pow(bandwidths[k], 1 / inX));
        return scaled;
    }

    private static Bfgs.Point better(Bfgs.Point a, Bfgs.Point b) {
        return b.value > a.value ? b : a;
    }
}
