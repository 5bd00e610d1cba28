package dev.kcde.internal.method;

import dev.kcde.Criterion;
import dev.kcde.InvalidInputException;
import dev.kcde.Kernel;
import dev.kcde.internal.data.Require;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.data.Ties;
import dev.kcde.internal.data.Variable;
import dev.kcde.internal.encode.Encoding;
import dev.kcde.internal.fit.DataWarnings;
import dev.kcde.internal.fit.Notes;
import dev.kcde.internal.fit.Options;
import dev.kcde.internal.fit.Trained;
import dev.kcde.internal.fit.Trainer;
import dev.kcde.internal.fit.Training;
import dev.kcde.internal.fixed.ProductRows;
import dev.kcde.internal.fixed.train.BandwidthSearch;
import dev.kcde.internal.fixed.train.Objective;
import dev.kcde.internal.kernel.KernelFunction;
import dev.kcde.internal.kernel.LevelKernel;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Searches for a bandwidth for each column, or takes those that are given.
 *
 * @param given y's bandwidth and then that of each of the user's columns; none if they are to be chosen
 */
@SuppressWarnings("ArrayRecordComponent")
public record FixedTrainer(Kernel kernel, Criterion criterion, double[] given) implements Trainer {
    /** The least odds of a categorical y's λ, which keep every level possible. */
    private static final double LEAST_ODDS = 1e-6;

    /** y's bandwidth and then each encoded column's, and the criterion there if they were chosen by it. */
    @SuppressWarnings("ArrayRecordComponent")
    record Choice(double[] bandwidths, OptionalDouble objective) {}

    @Override
    public Trained train(Training training, Notes notes) {
        describe(training, notes);
        Choice choice = choose(training, 1);
        return training.observations().response().isCategorical()
                ? KernelFit.ofLevels(choice.bandwidths(), kernel, choice.objective(), training)
                : KernelFit.at(choice.bandwidths(), kernel, choice.objective(), training, notes);
    }

    void describe(Training training, Notes notes) {
        if (given.length > 0) {
            notes.record("bandwidths", "given");
            return;
        }
        notes.record("criterion", criterion);
        if (!training.observations().response().isCategorical()) {
            notes.warn(
                    DataWarnings.copies(
                            training,
                            training.copies(),
                            "a left-out row is predicted by its copy, which shrinks the bandwidths; the adaptive method allows for that"));
        }
        notes.warn(DataWarnings.outliers(training.observations()));
    }

    /** All responses but the last are the rows' last numeric columns. */
    Choice choose(Training training, int responses) {
        if (given.length > 0) {
            return new Choice(givenBandwidths(training), OptionalDouble.empty());
        }
        Objective.Problem problem = problem(training, false);
        LevelKernel levels = problem.levels();
        ProductRows product = new ProductRows(training.rows(), responses);
        double[] leastSds = new double[responses];
        Arrays.setAll(
                leastSds,
                k -> k < responses - 1
                        ? new Ties(Arrays.stream(training.rows().x()[product.place(k) - 1])
                                        .sorted()
                                        .toArray())
                                .leastSd()
                        : levels == null ? training.ties().leastSd() : LEAST_ODDS);
        Options options = training.options();
        BandwidthSearch.Result best = new BandwidthSearch(
                        training.rows(),
                        training.units(),
                        problem,
                        leastSds,
                        options.workers(),
                        options.progress("choosing bandwidths"))
                .run(options.seed());
        double[] bandwidths = best.bandwidths();
        bandwidths[0] =
                levels == null ? bandwidths[0] : levels.atOdds(bandwidths[0]).bandwidth();
        return new Choice(bandwidths, OptionalDouble.of(signed(best.value())));
    }

    /** The criterion at the given bandwidths, over every row and with no grid. */
    public double objective(Training training) {
        Rows rows = training.rows();
        double[] bandwidths = givenBandwidths(training);
        if (training.observations().response().isCategorical()) {
            double lambda = KernelFit.levelKernel(training, bandwidths[0]).lambda();
            bandwidths[0] = lambda / Math.max(1 - lambda, Double.MIN_NORMAL);
        }
        Objective objective = new Objective(
                rows,
                training.units(),
                problem(training, true),
                IntStream.range(0, rows.size()).toArray(),
                training.options().workers());
        return signed(objective.evaluate(bandwidths).value());
    }

    private Objective.Problem problem(Training training, boolean exact) {
        Variable y = training.observations().response();
        if (y.isCategorical() && criterion == Criterion.ISE) {
            throw new InvalidInputException(
                    "'" + y.name() + "' is categorical, so its bandwidths can only be chosen by the likelihood");
        }
        return new Objective.Problem(
                KernelFunction.of(kernel),
                training.options().bounds(),
                criterion == Criterion.ISE,
                exact,
                y.isCategorical() ? KernelFit.levelKernel(training, 0) : null);
    }

    private double signed(double maximised) {
        return criterion == Criterion.ISE ? -maximised : maximised;
    }

    private double[] givenBandwidths(Training training) {
        List<Variable> columns = training.observations().variables();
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
        double[] bandwidths = new double[1 + training.rows().columns()];
        bandwidths[0] = given[0];
        Rows rows = training.rows();
        for (int c = 0; c < rows.columns(); c++) {
            // A date's one bandwidth is that of its trend.
            Encoding encoding = training.encoding();
            double wanted = encoding.role(c).keepsUnits() ? given[1 + encoding.source(c)] : Double.POSITIVE_INFINITY;
            double range = Statistics.max(rows.x()[c]) - Statistics.min(rows.x()[c]);
            // Past these limits a weight no longer changes, and a squared distance could overflow.
            bandwidths[1 + c] =
                    rows.categorical()[c] ? wanted : Math.max(1e-50 * range, Math.min(1e50 * range, wanted));
        }
        return bandwidths;
    }
}
