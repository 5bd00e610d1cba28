package dev.kcde;

import dev.kcde.internal.data.Require;
import dev.kcde.internal.data.Text;
import dev.kcde.internal.fit.Fitting;
import dev.kcde.internal.fit.Needs;
import dev.kcde.internal.fit.Notes;
import dev.kcde.internal.fit.Options;
import dev.kcde.internal.method.FixedTrainer;
import dev.kcde.internal.method.ProductFitting;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Equation 1 with one bandwidth for each column, so that an irrelevant column is smoothed away (Hall, Racine and Li
 * 2004). A categorical column weighs a row by 1 where its level is the query's, and by λ elsewhere;
 * an ordered one, by λ to the power of the steps between them.
 *
 * <p>Up to 10,000 rows the criterion is a mean over all of them. Above that it is a mean over a seeded 5,000, each
 * against all rows.
 */
public final class FixedEstimator implements Estimator {
    private static final int LEAST_ROWS = 3;

    private final Options options;
    private final Kernel kernel;
    private final Criterion criterion;

    /** The last response's bandwidth, each column's, and then the other responses'; none if they are to be chosen. */
    private final double[] given;

    private final int givenInY;

    FixedEstimator(Options options, Kernel kernel, Criterion criterion, double[] given, int givenInY) {
        this.givenInY = givenInY;
        this.options = options;
        this.kernel = kernel;
        this.criterion = criterion;
        this.given = given;
    }

    /** Sets the kernel, for x and y alike; Gaussian by default. */
    public FixedEstimator kernel(Kernel kernel) {
        return new FixedEstimator(options, Objects.requireNonNull(kernel), criterion, given, givenInY);
    }

    /** Sets what the bandwidths are chosen by; the likelihood by default. */
    public FixedEstimator criterion(Criterion criterion) {
        return new FixedEstimator(options, kernel, Objects.requireNonNull(criterion), given, givenInY);
    }

    /**
     * Gives the bandwidths, in the data's units, so that none are chosen.
     *
     * @param y the bandwidth in y; for a categorical y np's λ, up to 1 if its levels are ordered and else up to 1 - 1 / levels
     * @param x one for each x column in order: positive, maybe infinite, or for a categorical column λ from 0 to 1
     * @throws InvalidInputException if y's is not positive and finite; those of x are checked by {@link #fit}
     */
    public FixedEstimator bandwidths(double y, double... x) {
        return jointBandwidths(new double[] {y}, x);
    }

    /**
     * As {@link #bandwidths}, with one for each of several responses.
     *
     * @throws InvalidInputException if a response's is not positive and finite, or there is none
     */
    public FixedEstimator jointBandwidths(double[] y, double... x) {
        Arrays.stream(y).forEach(each -> Require.positive("the bandwidth of y", each));
        int last = Require.atLeast("the number of bandwidths in y", y.length, 1) - 1;
        double[] all = Stream.of(new double[] {y[last]}, x, Arrays.copyOf(y, last))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        return new FixedEstimator(options, kernel, criterion, all, y.length);
    }

    @Override
    public Model fit(Sample sample) {
        return new Model(Fitting.fit(sample.observations(), needs(), options, trainer(1, sample.columns())));
    }

    /**
     * Fits a product of Gaussian kernels, with one bandwidth for each response and each column, chosen together by the joint
     * likelihood. That criterion is the {@linkplain FitSummary#objective objective} of every model of the chain.
     *
     * @throws InvalidInputException as for any estimator, or if another kernel or criterion, or a bound, was set
     */
    @Override
    public JointModel fitJoint(JointSample sample) {
        return new JointModel(ProductFitting.fit(
                sample.observations(),
                needs(),
                options,
                trainer(sample.responseNames().size(), sample.columns())));
    }

    private FixedTrainer trainer(int responses, List<Column> columns) {
        if (given.length > 0 && responses != givenInY) {
            throw new InvalidInputException(
                    "there are " + givenInY + " bandwidths in y for " + Text.count(responses, "response"));
        }
        if (given.length > 0 && given.length != responses + columns.size()) {
            throw new InvalidInputException("there are " + (given.length - responses) + " x bandwidths for "
                    + columns.size() + " x columns: " + columns);
        }
        return new FixedTrainer(kernel, criterion, given);
    }

    /**
     * Returns the criterion at the {@linkplain #bandwidths given bandwidths}, over every row and with no grid: quadratic
     * in the rows for the likelihood, and up to cubic for the ISE. It is infinite if a row has no neighbour.
     *
     * @throws InvalidInputException if no bandwidths were given, or as {@link #fit} does
     */
    public double objective(Sample sample) {
        if (given.length == 0) {
            throw new InvalidInputException("the objective needs bandwidths to be given first");
        }
        return trainer(1, sample.columns())
                .objective(Fitting.prepare(sample.observations(), needs(), options, new Notes()));
    }

    private Needs needs() {
        return Needs.completeRows(Method.FIXED, given.length > 0 ? 2 : LEAST_ROWS);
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
        return new FixedEstimator(changed, kernel, criterion, given, givenInY);
    }
}
