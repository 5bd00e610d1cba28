package dev.kcde;

import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.run.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The estimator of Holmes, Gray and Isbell, "Fast Nonparametric Conditional Density Estimation" (2007): Epanechnikov
 * kernels on standardised columns, with the best of some random {@link BandwidthPair}s by the {@link JointLikelihood}.
 *
 * <p>That likelihood is -∞ unless every row has a neighbour, so the most isolated row sets the bandwidths. It takes
 * neither categorical columns nor weights.
 */
public final class PaperEstimator implements Estimator {
    static final int DEFAULT_DRAWS = 200;

    private final Options options;
    private final Engine engine;
    private final int draws;
    private final @Nullable BandwidthPair given;

    PaperEstimator(Options options, Engine engine, int draws, @Nullable BandwidthPair given) {
        this.options = options;
        this.engine = engine;
        this.draws = draws;
        this.given = given;
    }

    /** Sets how the likelihood is computed; exactly by default. */
    public PaperEstimator engine(Engine engine) {
        return new PaperEstimator(options, Objects.requireNonNull(engine), draws, given);
    }

    /** Sets how many random pairs are tried; 200 by default. */
    public PaperEstimator draws(int draws) {
        return new PaperEstimator(options, engine, Require.atLeast("the number of draws", draws, 1), given);
    }

    /** Gives the bandwidths, so that none are drawn. */
    public PaperEstimator bandwidths(BandwidthPair bandwidths) {
        return new PaperEstimator(options, engine, draws, Objects.requireNonNull(bandwidths));
    }

    @Override
    public Model fit(Sample sample) {
        JointLikelihood.refuseUnsupported(sample);
        Fitting fitting = new Fitting(sample, Method.PAPER, options, 2);
        Choice choice = given == null ? search(sample, fitting) : new Choice(given, Double.NaN);
        fitting.record("h1", choice.pair().h1());
        fitting.record("h2", choice.pair().h2());
        Rows rows = fitting.rows();
        double[] bandwidths = new double[1 + rows.columns()];
        Arrays.setAll(
                bandwidths,
                k -> k == 0
                        ? choice.pair().h1() * Statistics.sd(rows.y(), null)
                        : choice.pair().h2() * Statistics.sd(rows.x()[k - 1], null));
        return fitting.finish(
                Kernel.EPANECHNIKOV,
                bandwidths,
                given == null ? OptionalDouble.of(choice.value()) : OptionalDouble.empty());
    }

    private record Choice(BandwidthPair pair, double value) {}

    private Choice search(Sample sample, Fitting fitting) {
        fitting.record("engine", engine);
        fitting.record("draws", draws);
        fitting.warnOfCopies("a left-out row is predicted by its copy, which shrinks the bandwidths");
        JointLikelihood likelihood =
                JointLikelihood.of(sample, engine).seed(options.seed()).threads(options.threads());
        List<BandwidthPair> pairs = likelihood.draws(draws);
        Choice best = best(likelihood, pairs, 1);
        double stretch = 1;
        // An outlier in y can put every draw out of reach, as one in x would have without the wider range.
        while (best.value() == Double.NEGATIVE_INFINITY) {
            stretch *= 2;
            best = best(likelihood, pairs, stretch);
        }
        if (stretch > 1 || likelihood.drawsAreWidened()) {
            fitting.warn(
                    Warning.Kind.WIDENED_SEARCH,
                    "an isolated row has no neighbour at most bandwidths up to the paper's 10 SD, so wider ones were drawn");
        }
        if (likelihood.widestGap() > Math.max(1, 0.5 * best.pair().h2())) {
            fitting.warn(
                    Warning.Kind.OUTLIERS,
                    "one outlier, " + Oddities.brief(likelihood.widestGap())
                            + " SD from its nearest neighbour in x, forces a bandwidth at least that wide; the adaptive method resists outliers");
        } else {
            fitting.warnOfOutliers();
        }
        return best;
    }

    private Choice best(JointLikelihood likelihood, List<BandwidthPair> pairs, double stretch) {
        Choice best = new Choice(pairs.get(0), Double.NEGATIVE_INFINITY);
        for (int draw = 0; draw < pairs.size(); draw++) {
            Workers.checkInterrupt();
            BandwidthPair pair = new BandwidthPair(
                    stretch * pairs.get(draw).h1(), stretch * pairs.get(draw).h2());
            double value = likelihood.evaluate(pair).value();
            best = value > best.value() ? new Choice(pair, value) : best;
            options.progress().report("choosing bandwidths", (draw + 1.0) / pairs.size());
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
        return new PaperEstimator(changed, engine, draws, given);
    }
}
