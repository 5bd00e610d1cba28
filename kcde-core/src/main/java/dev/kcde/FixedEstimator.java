package dev.kcde;

import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.fixed.BandwidthSearch;
import dev.kcde.internal.fixed.Objective;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Equation 1 with one bandwidth for each column, so that an irrelevant column is smoothed away (Hall, Racine and Li
 * 2004). A categorical column weighs a row by 1 where its level is the query's, and by λ elsewhere.
 *
 * <p>Up to 10,000 rows the criterion is a mean over all of them. Above that it is a mean over a seeded 5,000, each
 * against all rows.
 */
public final class FixedEstimator implements Estimator {
    private static final int LEAST_ROWS = 3;

    private final Options options;
    private final Kernel kernel;
    private final Criterion criterion;

    /** y's bandwidth and then each column's; none if they are to be chosen. */
    private final double[] given;

    FixedEstimator(Options options, Kernel kernel, Criterion criterion, double[] given) {
        this.options = options;
        this.kernel = kernel;
        this.criterion = criterion;
        this.given = given;
    }

    /** Sets the kernel, for x and y alike; Gaussian by default. */
    public FixedEstimator kernel(Kernel kernel) {
        return new FixedEstimator(options, Objects.requireNonNull(kernel), criterion, given);
    }

    /** Sets what the bandwidths are chosen by; the likelihood by default. */
    public FixedEstimator criterion(Criterion criterion) {
        return new FixedEstimator(options, kernel, Objects.requireNonNull(criterion), given);
    }

    /**
     * Gives the bandwidths, in the data's units, so that none are chosen.
     *
     * @param y the bandwidth in y
     * @param x one for each x column in order: positive, maybe infinite, or for a categorical column λ from 0 to 1
     */
    public FixedEstimator bandwidths(double y, double... x) {
        double[] all = new double[1 + x.length];
        all[0] = Require.positive("the bandwidth of y", y);
        System.arraycopy(x, 0, all, 1, x.length);
        return new FixedEstimator(options, kernel, criterion, all);
    }

    @Override
    public Model fit(Sample sample) {
        Fitting fitting = new Fitting(sample, Method.FIXED, options, given.length > 0 ? 2 : LEAST_ROWS);
        if (given.length > 0) {
            fitting.record("bandwidths", "given");
            return fitting.finish(kernel, givenBandwidths(sample, fitting), OptionalDouble.empty());
        }
        fitting.record("criterion", criterion);
        fitting.warnOfCopies(
                "a left-out row is predicted by its copy, which shrinks the bandwidths; the adaptive method allows for that");
        fitting.warnOfOutliers();
        BandwidthSearch.Result best = new BandwidthSearch(
                        fitting.rows(),
                        problem(false),
                        fitting.leastSd(),
                        options.workers(),
                        options.stage("choosing bandwidths"))
                .run(options.seed());
        return fitting.finish(kernel, best.bandwidths(), OptionalDouble.of(signed(best.value())));
    }

    /**
     * Returns the criterion at the {@linkplain #bandwidths given bandwidths}, over every row and with no grid: quadratic
     * in the rows for the likelihood, and up to cubic for the ISE. It is infinite if a row has no neighbour.
     */
    public double objective(Sample sample) {
        if (given.length == 0) {
            throw new InvalidInputException("the objective needs bandwidths to be given first");
        }
        Fitting fitting = new Fitting(sample, Method.FIXED, options, 2);
        Rows rows = fitting.rows();
        Objective objective = new Objective(
                rows, problem(true), IntStream.range(0, rows.size()).toArray(), options.workers());
        return signed(objective.evaluate(givenBandwidths(sample, fitting), new double[1 + rows.columns()]));
    }

    private Objective.Problem problem(boolean exact) {
        return new Objective.Problem(kernel.shape(), options.bounds(), criterion == Criterion.ISE, exact);
    }

    private double signed(double maximised) {
        return criterion == Criterion.ISE ? -maximised : maximised;
    }

    private double[] givenBandwidths(Sample sample, Fitting fitting) {
        List<Column> columns = sample.columns();
        if (given.length != 1 + columns.size()) {
            throw new InvalidInputException("there are " + (given.length - 1) + " x bandwidths for " + columns.size()
                    + " x columns: " + columns);
        }
        for (int c = 0; c < columns.size(); c++) {
            if (columns.get(c).isCategorical()) {
                Require.share(
                        "the bandwidth (lambda) of the categorical column '"
                                + columns.get(c).name() + "'",
                        given[1 + c]);
            } else if (!(given[1 + c] > 0)) {
                throw new InvalidInputException("the bandwidth of column '"
                        + columns.get(c).name() + "' must be positive, but is " + given[1 + c]);
            }
        }
        double[] bandwidths = new double[1 + fitting.active().length];
        bandwidths[0] = given[0];
        Rows rows = fitting.rows();
        for (int c = 0; c < rows.columns(); c++) {
            double wanted = given[1 + fitting.active()[c]];
            double range = Statistics.max(rows.x()[c]) - Statistics.min(rows.x()[c]);
            // Past these limits a weight no longer changes, and a squared distance could overflow.
            bandwidths[1 + c] =
                    rows.categorical()[c] ? wanted : Math.max(1e-50 * range, Math.min(1e50 * range, wanted));
        }
        return bandwidths;
    }

    @Override
    public FixedEstimator seed(long seed) {
        return with(options.withSeed(seed));
    }

    @Override
    public FixedEstimator threads(int threads) {
        return with(options.withThreads(threads));
    }

    @Override
    public FixedEstimator progress(Progress progress) {
        return with(options.withProgress(progress));
    }

    @Override
    public FixedEstimator bounds(double lower, double upper) {
        return with(options.withBounds(lower, upper));
    }

    private FixedEstimator with(Options changed) {
        return new FixedEstimator(changed, kernel, criterion, given);
    }
}
