package dev.kcde.experiments.replay;

import dev.kcde.BandwidthPair;
import dev.kcde.Engine;
import dev.kcde.JointLikelihood;
import dev.kcde.Sample;
import dev.kcde.score.CrossValidation;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The training rows of one fold, the bandwidths that every engine is given on them, and the exact L of each.
 *
 * @param exact the exact engine on those rows
 * @param widened whether h2 was drawn beyond the paper's range, because of an outlier
 */
record TrialFold(Sample train, long seed, JointLikelihood exact, List<Draw> draws, boolean widened) {
    /** Near the optimum, each bandwidth is within this factor of the optimum's. */
    static final double NEAR = 1.5;

    /** One engine's value for a pair, and the time that it took. */
    record Draw(BandwidthPair pair, JointLikelihood.Evaluation result, double seconds) {
        static Draw of(JointLikelihood likelihood, BandwidthPair pair) {
            long start = System.nanoTime();
            JointLikelihood.Evaluation result = likelihood.evaluate(pair);
            return new Draw(pair, result, 1e-9 * (System.nanoTime() - start));
        }

        double value() {
            return result.value();
        }

        boolean isFinite() {
            return Double.isFinite(value());
        }
    }

    /** Returns the first folds of a sample, each with the paper's random draws. */
    static List<TrialFold> of(Sample sample, int count, int draws, Context context) {
        SplittableRandom seeds = new SplittableRandom(context.seed() + sample.size());
        List<TrialFold> folds = new ArrayList<>();
        for (CrossValidation.Fold fold :
                CrossValidation.of(Protocol.FOLDS, context.seed()).split(sample).subList(0, count)) {
            folds.add(drawn(fold.train(), draws, seeds.nextLong(), context.threads()));
        }
        return folds;
    }

    static TrialFold drawn(Sample train, int count, long seed, int threads) {
        JointLikelihood exact =
                JointLikelihood.of(train, Engine.exact()).seed(seed).threads(threads);
        List<Draw> draws =
                exact.draws(count).stream().map(pair -> Draw.of(exact, pair)).toList();
        return new TrialFold(train, seed, exact, draws, exact.drawsAreWidened());
    }

    JointLikelihood likelihood(Engine engine, int threads) {
        return (engine.name().equals(Names.EXACT)
                        ? exact
                        : JointLikelihood.of(train, engine).seed(seed))
                .threads(threads);
    }

    List<BandwidthPair> pairs() {
        return draws.stream().map(Draw::pair).toList();
    }

    int finiteDraws() {
        return (int) draws.stream().filter(Draw::isFinite).count();
    }

    /** The kernel evaluations that the naive engine spends on one finite draw. */
    double rowPairs() {
        return train.size() * (train.size() - 1.0);
    }

    /** Returns the same rows with as many draws, all finite and log-uniform around the exact optimum. */
    TrialFold nearOptimum() {
        BandwidthPair optimum = exact.optimum();
        SplittableRandom random = new SplittableRandom(seed);
        List<Draw> near = new ArrayList<>();
        // This ends: widening both bandwidths keeps L finite, so at least a quarter of the draws are.
        while (near.size() < draws.size()) {
            Draw draw = Draw.of(
                    exact,
                    new BandwidthPair(
                            optimum.h1() * StrictMath.pow(NEAR, random.nextDouble(-1, 1)),
                            optimum.h2() * StrictMath.pow(NEAR, random.nextDouble(-1, 1))));
            if (draw.isFinite()) {
                near.add(draw);
            }
        }
        return new TrialFold(train, seed, exact, near, false);
    }
}
