package dev.kcde;

import dev.kcde.internal.data.Draws;
import dev.kcde.internal.data.Require;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.fit.Fitting;
import dev.kcde.internal.fit.Needs;
import dev.kcde.internal.fit.Notes;
import dev.kcde.internal.fit.Options;
import dev.kcde.internal.kernel.Epanechnikov;
import dev.kcde.internal.paper.Bandwidths;
import dev.kcde.internal.paper.JointEngine;
import dev.kcde.internal.paper.Optimum;
import dev.kcde.internal.paper.Points;
import dev.kcde.internal.paper.Race;
import dev.kcde.internal.paper.Tally;
import dev.kcde.internal.run.Workers;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The paper's equation 3 for one sample, with each column divided by its sample SD and constant columns left out:
 *
 * <pre>L(h1, h2) = mean over i of log(sum over j ≠ i of K_h1(yᵢ - yⱼ) K_h2(|xᵢ - xⱼ|) / (n - 1))</pre>
 *
 * <p>It is the leave-one-out likelihood of x and y together, with no Jacobian. Immutable and thread-safe.
 */
public final class JointLikelihood {
    /** The paper draws bandwidths up to this many SDs. */
    private static final double MOST_BANDWIDTH = 10;

    private static final String CHOOSING = "choosing bandwidths";

    static final Needs NEEDS = Needs.completeRows(Method.PAPER, 2);

    private final Prepared prepared;
    private final Options options;

    /**
     * One value of L and the work that it took.
     *
     * @param value L; -∞ if some row has no neighbour
     * @param kernelEvaluations pairs of rows at which the kernels were computed
     * @param nodePairs pairs of tree nodes that were examined
     * @param prunes pairs of tree nodes that were settled as a whole
     */
    public record Evaluation(double value, long kernelEvaluations, long nodePairs, long prunes) {}

    private JointLikelihood(Prepared prepared, Options options) {
        this.prepared = prepared;
        this.options = options;
    }

    /** Standardises a sample and builds whatever trees the engine needs. */
    public static JointLikelihood of(Sample sample, Engine engine) {
        refuseUnsupported(sample);
        Rows rows = Fitting.prepare(sample.observations(), NEEDS, Options.defaults(Kcde.DEFAULT_SEED), new Notes())
                .rows();
        // In the order of y, the naive loop's branches would be easier to predict than on any real table.
        Points points =
                Points.standardised(rows.select(Draws.subset(rows.size(), rows.size(), new SplittableRandom(0))));
        return new JointLikelihood(new Prepared(points, engine), Options.defaults(Kcde.DEFAULT_SEED));
    }

    static void refuseUnsupported(Sample sample) {
        if (sample.observations().rows().weights() != null) {
            throw new InvalidInputException("the paper method takes no row weights; the other methods do");
        }
        for (Column column : sample.columns()) {
            if (column.isCategorical()) {
                throw new InvalidInputException(
                        "column '" + column.name()
                                + "' is categorical, and the paper method takes only numeric columns; the other methods take both");
            }
        }
    }

    /** Returns a copy with another seed, for the draws and the probabilistic engine. */
    public JointLikelihood seed(long seed) {
        return new JointLikelihood(prepared, options.withSeed(seed));
    }

    /** Returns a copy with another number of threads. Of the engines, only the exact one uses more than one. */
    public JointLikelihood threads(int threads) {
        return new JointLikelihood(prepared, options.withThreads(threads));
    }

    /** Computes L, stopping at the first row that has no neighbour. */
    public Evaluation evaluate(BandwidthPair pair) {
        Bandwidths radii = radii(pair);
        Tally tally = prepared.engine.evaluate(radii.h1(), radii.h2(), options.seed(), options.workers());
        double logHeight =
                prepared.logConstant - Math.log(pair.h1()) - prepared.points.dimensions() * Math.log(pair.h2());
        return new Evaluation(
                tally.logSum() / prepared.points.size() + logHeight,
                tally.kernelEvaluations(),
                tally.nodePairs(),
                tally.prunes());
    }

    /**
     * Chooses the draw with the highest L.
     *
     * @throws InvalidInputException if there is no draw
     */
    public Selection select(List<BandwidthPair> draws, Search search) {
        return select(draws, search, Progress.NONE);
    }

    Selection select(List<BandwidthPair> draws, Search search, Progress progress) {
        Require.atLeast("the number of draws", draws.size(), 1);
        Race.Terms terms = search.terms();
        progress.report(CHOOSING, 0);
        Selection selection = terms == null ? valueAll(draws, progress) : race(draws, terms);
        progress.report(CHOOSING, 1);
        return selection;
    }

    private Selection valueAll(List<BandwidthPair> draws, Progress progress) {
        long start = System.nanoTime();
        BandwidthPair best = draws.get(0);
        double highest = Double.NEGATIVE_INFINITY;
        long kernelEvaluations = 0;
        int valued = 0;
        for (BandwidthPair draw : draws) {
            Workers.checkInterrupt();
            Evaluation evaluation = evaluate(draw);
            kernelEvaluations += evaluation.kernelEvaluations();
            if (evaluation.value() > highest) {
                best = draw;
                highest = evaluation.value();
            }
            progress.report(CHOOSING, (double) ++valued / draws.size());
        }
        return new Selection(best, highest, kernelEvaluations, secondsSince(start));
    }

    private Selection race(List<BandwidthPair> draws, Race.Terms terms) {
        long start = System.nanoTime();
        List<Bandwidths> field = draws.stream().map(JointLikelihood::radii).toList();
        Race.Result result = Race.run(prepared.points, field, terms, options.seed(), options.workers());
        double seconds = secondsSince(start);
        BandwidthPair winner = draws.get(Math.max(0, result.winner()));
        double value = result.winner() < 0
                ? Double.NEGATIVE_INFINITY
                : evaluate(winner).value();
        return new Selection(winner, value, result.kernelEvaluations(), seconds);
    }

    private static double secondsSince(long start) {
        return 1e-9 * (System.nanoTime() - start);
    }

    private static Bandwidths radii(BandwidthPair pair) {
        return new Bandwidths(pair.h1(), pair.h2());
    }

    /**
     * Returns the pair at which L is highest, to within a few percent, for an engine without error. Where every row has
     * a copy in y, L grows without limit as h1 shrinks, and h1 is then 10⁻⁶; likewise for x.
     */
    public BandwidthPair optimum() {
        Bandwidths best = Optimum.of(
                prepared.points,
                radii -> evaluate(new BandwidthPair(radii.h1(), radii.h2())).value(),
                options.workers());
        return new BandwidthPair(best.h1(), best.h2());
    }

    /** Returns the greatest distance in x from a row to its nearest neighbour, in SDs. L is -∞ unless h2 exceeds it. */
    public double widestGap() {
        return prepared.widestGap(options.workers());
    }

    /** Returns whether the widest gap is over 5 SD, so that {@link #draws} takes h2 up to twice that gap. */
    public boolean drawsAreWidened() {
        return 2 * widestGap() > MOST_BANDWIDTH;
    }

    /** Returns the paper's random candidates: each bandwidth uniform up to 10 SD, unless {@link #drawsAreWidened}. */
    public List<BandwidthPair> draws(int count) {
        return draws(count, new BandwidthPair(MOST_BANDWIDTH, Math.max(MOST_BANDWIDTH, 2 * widestGap())));
    }

    /**
     * Returns random candidates, each bandwidth uniform up to that of {@code widest}.
     *
     * @throws InvalidInputException if the count is below 1
     */
    public List<BandwidthPair> draws(int count, BandwidthPair widest) {
        SplittableRandom random = new SplittableRandom(options.seed());
        return IntStream.range(0, Require.atLeast("the number of draws", count, 1))
                .mapToObj(draw -> new BandwidthPair(
                        widest.h1() * (1 - random.nextDouble()), widest.h2() * (1 - random.nextDouble())))
                .toList();
    }

    /** What all copies share. */
    private static final class Prepared {
        final Points points;
        final JointEngine engine;
        final double logConstant;
        private double widestGap = Double.NaN;

        Prepared(Points points, Engine engine) {
            this.points = points;
            this.engine = engine.prepare(points);
            logConstant =
                    Epanechnikov.logPeak(1) + Epanechnikov.logPeak(points.dimensions()) - Math.log(points.size() - 1.0);
        }

        synchronized double widestGap(Workers workers) {
            if (Double.isNaN(widestGap)) {
                widestGap = points.widestGap(workers);
            }
            return widestGap;
        }
    }
}
