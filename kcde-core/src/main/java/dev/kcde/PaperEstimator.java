package dev.kcde;

import dev.kcde.internal.data.Require;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.data.Text;
import dev.kcde.internal.fit.DataWarnings;
import dev.kcde.internal.fit.Fitting;
import dev.kcde.internal.fit.Notes;
import dev.kcde.internal.fit.Options;
import dev.kcde.internal.fit.Trained;
import dev.kcde.internal.fit.Training;
import dev.kcde.internal.method.KernelFit;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The estimator of Holmes, Gray and Isbell, "Fast Nonparametric Conditional Density Estimation" (2007): Epanechnikov
 * kernels on standardised columns, with the best of some random {@link BandwidthPair}s by the {@link JointLikelihood}.
 *
 * <p>That likelihood is -∞ unless every row has a neighbour, so the most isolated row sets the bandwidths. It takes
 * neither categorical columns nor weights.
 */
public final class PaperEstimator implements Estimator {
    private static final int DEFAULT_DRAWS = 200;

    private final Options options;
    private final Plan plan;
    private final @Nullable BandwidthPair given;

    /** How the bandwidths are searched for, and who is told of the result. */
    private record Plan(Engine engine, Search search, int draws, OptionalDouble widest, Consumer<Selection> listener) {}

    PaperEstimator(Options options) {
        this(
                options,
                new Plan(Engine.exact(), Search.exhaustive(), DEFAULT_DRAWS, OptionalDouble.empty(), selection -> {}),
                null);
    }

    private PaperEstimator(Options options, Plan plan, @Nullable BandwidthPair given) {
        this.options = options;
        this.plan = plan;
        this.given = given;
    }

    /** Sets how the likelihood is computed; exactly by default. A racing search uses it only for its choice's L. */
    public PaperEstimator engine(Engine engine) {
        return with(new Plan(Objects.requireNonNull(engine), plan.search, plan.draws, plan.widest, plan.listener));
    }

    /** Sets how the best draw is found; exhaustively by default. A seed gives every search the same draws. */
    public PaperEstimator search(Search search) {
        return with(new Plan(plan.engine, Objects.requireNonNull(search), plan.draws, plan.widest, plan.listener));
    }

    /**
     * Sets how many random pairs are tried; 200 by default.
     *
     * @throws InvalidInputException if that is below 1
     */
    public PaperEstimator draws(int draws) {
        Require.atLeast("the number of draws", draws, 1);
        return with(new Plan(plan.engine, plan.search, draws, plan.widest, plan.listener));
    }

    /**
     * Draws both bandwidths up to this many SDs, in place of the range of {@link JointLikelihood#draws(int)}. If L is -∞
     * at every draw, all are doubled until it is not.
     *
     * @throws InvalidInputException unless that is positive and finite
     */
    public PaperEstimator drawsUpTo(double deviations) {
        OptionalDouble widest = OptionalDouble.of(Require.positive("the widest draw", deviations));
        return with(new Plan(plan.engine, plan.search, plan.draws, widest, plan.listener));
    }

    /** Has each fit tell a listener what its search chose and cost. A model holds no cost, since times vary. */
    public PaperEstimator onSelection(Consumer<Selection> listener) {
        return with(new Plan(plan.engine, plan.search, plan.draws, plan.widest, Objects.requireNonNull(listener)));
    }

    /** Gives the bandwidths, so that none are drawn. */
    public PaperEstimator bandwidths(BandwidthPair bandwidths) {
        return new PaperEstimator(options, plan, Objects.requireNonNull(bandwidths));
    }

    @Override
    public Model fit(Sample sample) {
        JointLikelihood.refuseUnsupported(sample);
        return new Model(Fitting.fit(
                sample.observations(),
                JointLikelihood.NEEDS,
                options,
                (training, notes) -> train(sample, training, notes)));
    }

    private Trained train(Sample sample, Training training, Notes notes) {
        Selection choice = given == null ? search(sample, training, notes) : new Selection(given, Double.NaN, 0, 0);
        notes.record("h1", choice.pair().h1());
        notes.record("h2", choice.pair().h2());
        Rows rows = training.rows();
        double[] bandwidths = new double[1 + rows.columns()];
        Arrays.setAll(
                bandwidths,
                k -> k == 0
                        ? choice.pair().h1() * Statistics.sd(rows.y(), null)
                        : choice.pair().h2() * Statistics.sd(rows.x()[k - 1], null));
        return KernelFit.at(
                bandwidths,
                Kernel.EPANECHNIKOV,
                given == null ? OptionalDouble.of(choice.value()) : OptionalDouble.empty(),
                training,
                notes);
    }

    private Selection search(Sample sample, Training training, Notes notes) {
        notes.record("engine", plan.engine);
        notes.record("draws", plan.draws);
        if (plan.search.terms() != null) {
            notes.record("search", plan.search);
        }
        plan.widest.ifPresent(widest -> notes.record("widest", widest));
        notes.warn(DataWarnings.copies(
                training, training.copies(), "a left-out row is predicted by its copy, which shrinks the bandwidths"));
        JointLikelihood likelihood =
                JointLikelihood.of(sample, plan.engine).seed(options.seed()).threads(options.threads());
        List<BandwidthPair> pairs = plan.widest.isPresent()
                ? likelihood.draws(plan.draws, new BandwidthPair(plan.widest.getAsDouble(), plan.widest.getAsDouble()))
                : likelihood.draws(plan.draws);
        Selection best = best(likelihood, pairs);
        plan.listener.accept(best);
        if (!pairs.contains(best.pair()) || (plan.widest.isEmpty() && likelihood.drawsAreWidened())) {
            String range = plan.widest.isPresent() ? Text.brief(plan.widest.getAsDouble()) : "the paper's 10";
            notes.warn(
                    Warning.Kind.WIDENED_SEARCH,
                    "an isolated row has no neighbour at most bandwidths up to " + range
                            + " SD, so wider ones were drawn");
        }
        if (likelihood.widestGap() > Math.max(1, 0.5 * best.pair().h2())) {
            notes.warn(
                    Warning.Kind.OUTLIERS,
                    "one outlier, " + Text.brief(likelihood.widestGap())
                            + " SD from its nearest neighbour in x, forces a bandwidth at least that wide; the adaptive method resists outliers");
        } else {
            notes.warn(DataWarnings.outliers(training.observations()));
        }
        return best;
    }

    /** An outlier in y can put every draw out of reach, as one in x would have without the wider range. */
    private Selection best(JointLikelihood likelihood, List<BandwidthPair> draws) {
        List<BandwidthPair> pairs = draws;
        Selection best = likelihood.select(pairs, plan.search, options.progress());
        while (best.value() == Double.NEGATIVE_INFINITY) {
            pairs = pairs.stream()
                    .map(pair -> new BandwidthPair(2 * pair.h1(), 2 * pair.h2()))
                    .toList();
            Selection wider = likelihood.select(pairs, plan.search, options.progress());
            best = new Selection(
                    wider.pair(),
                    wider.value(),
                    best.kernelEvaluations() + wider.kernelEvaluations(),
                    best.seconds() + wider.seconds());
        }
        return best;
    }

    @Override
    public PaperEstimator seed(long seed) {
        return with(options.withSeed(seed));
    }

    @Override
    public PaperEstimator threads(int threads) {
        return with(options.withThreads(threads));
    }

    @Override
    public PaperEstimator progress(Progress progress) {
        return with(options.withProgress(progress));
    }

    @Override
    public PaperEstimator bounds(double lower, double upper) {
        return with(options.withBounds(lower, upper));
    }

    private PaperEstimator with(Options changed) {
        return new PaperEstimator(changed, plan, given);
    }

    private PaperEstimator with(Plan changed) {
        return new PaperEstimator(options, changed, given);
    }
}
