package dev.kcde;

import dev.kcde.internal.data.Draws;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.mixture.Shape;
import dev.kcde.internal.paper.JointEngine;
import dev.kcde.internal.paper.Points;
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
        Rows rows = new Fitting(sample, Method.PAPER, Options.defaults(), 2).rows();
        // In the order of y, the naive loop's branches would be easier to predict than on any real table.
        Points points =
                Points.standardised(rows.select(Draws.subset(rows.size(), rows.size(), new SplittableRandom(0))));
        return new JointLikelihood(new Prepared(points, engine), Options.defaults());
    }

    static void refuseUnsupported(Sample sample) {
        if (sample.rows().weights() != null) {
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
        // Narrower than this, a square would underflow; only exact ties are neighbours either way.
        double h1 = Math.max(pair.h1(), 1e-150);
        double h2 = Math.max(pair.h2(), 1e-150);
        Tally tally = prepared.engine.evaluate(h1, h2, options.seed(), options.workers());
        double logHeight =
                prepared.logConstant - Math.log(pair.h1()) - prepared.points.dimensions() * Math.log(pair.h2());
        return new Evaluation(
                tally.logSum() / prepared.points.size() + logHeight,
                tally.kernelEvaluations(),
                tally.nodePairs(),
                tally.prunes());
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
        SplittableRandom random = new SplittableRandom(options.seed());
        double mostH2 = Math.max(MOST_BANDWIDTH, 2 * widestGap());
        return IntStream.range(0, Require.atLeast("the number of draws", count, 1))
                .mapToObj(draw -> new BandwidthPair(
                        MOST_BANDWIDTH * (1 - random.nextDouble()), mostH2 * (1 - random.nextDouble())))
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
            logConstant = Shape.logEpanechnikovPeak(1)
                    + Shape.logEpanechnikovPeak(points.dimensions())
                    - Math.log(points.size() - 1.0);
        }

        synchronized double widestGap(Workers workers) {
            if (Double.isNaN(widestGap)) {
                widestGap = points.widestGap(workers);
            }
            return widestGap;
        }
    }
}
