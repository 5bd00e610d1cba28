package dev.kcde.experiments.replay;

import dev.kcde.BandwidthPair;
import dev.kcde.Engine;
import dev.kcde.JointLikelihood;
import dev.kcde.Sample;
import dev.kcde.score.CrossValidation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The training rows of one fold, the bandwidths that every engine is given on them, and the exact L of each.
 *
 * @param widened whether h2 was drawn beyond the paper's range, because of an outlier
 */
record TrialFold(Sample train, long seed, List<Draw> draws, boolean widened) {
    /** Near the optimum, each bandwidth is within this factor of the optimum's. */
    static final double NEAR = 1.5;

    private static final double FINEST_STEP = 1.03;
    private static final int MAX_MOVES = 200;
    private static final int[][] DIRECTIONS = {{-1, 0}, {0, -1}, {1, 0}, {0, 1}, {-1, 1}, {1, -1}};

    record Draw(BandwidthPair pair, double exact) {
        static Draw of(JointLikelihood exact, BandwidthPair pair) {
            return new Draw(pair, exact.evaluate(pair).value());
        }

        boolean isFinite() {
            return Double.isFinite(exact);
        }
    }

    /** Returns the first folds of a sample, each with the paper's random draws. */
    static List<TrialFold> of(Sample sample, Protocol.Effort effort, long seed, int threads) {
        SplittableRandom seeds = new SplittableRandom(seed + sample.size());
        List<TrialFold> folds = new ArrayList<>();
        for (CrossValidation.Fold fold :
                CrossValidation.of(Protocol.FOLDS, seed).split(sample).subList(0, effort.folds())) {
            folds.add(drawn(fold.train(), effort.draws(), seeds.nextLong(), threads));
        }
        return folds;
    }

    static TrialFold drawn(Sample train, int count, long seed, int threads) {
        JointLikelihood exact = likelihood(train, Engine.exact(), seed, threads);
        List<Draw> draws =
                exact.draws(count).stream().map(pair -> Draw.of(exact, pair)).toList();
        return new TrialFold(train, seed, draws, exact.drawsAreWidened());
    }

    JointLikelihood likelihood(Engine engine, int threads) {
        return likelihood(train, engine, seed, threads);
    }

    private static JointLikelihood likelihood(Sample train, Engine engine, long seed, int threads) {
        return JointLikelihood.of(train, engine).seed(seed).threads(threads);
    }

    int finiteDraws() {
        return (int) draws.stream().filter(Draw::isFinite).count();
    }

    /** Returns the same rows with as many draws, all finite and log-uniform around the exact optimum. */
    TrialFold nearOptimum(int threads) {
        JointLikelihood exact = likelihood(Engine.exact(), threads);
        BandwidthPair optimum = optimum(exact).pair();
        SplittableRandom random = new SplittableRandom(seed);
        List<Draw> near = new ArrayList<>();
        // This ends: widening both bandwidths keeps L finite, so at least a quarter of the draws are.
        while (near.size() < draws.size()) {
            Draw draw = Draw.of(exact, scaled(optimum, NEAR, random.nextDouble(-1, 1), random.nextDouble(-1, 1)));
            if (draw.isFinite()) {
                near.add(draw);
            }
        }
        return new TrialFold(train, seed, near, false);
    }

    /** Climbs from the best draw by a compass search, which the cliff to −∞ beside the optimum cannot derail. */
    Draw optimum(JointLikelihood exact) {
        Draw best = Collections.max(draws, Comparator.comparingDouble(Draw::exact));
        while (!best.isFinite()) {
            best = Draw.of(exact, scaled(best.pair(), 2, 1, 1));
        }
        double step = 2;
        for (int move = 0; move < MAX_MOVES && step > FINEST_STEP; move++) {
            BandwidthPair from = best.pair();
            for (int[] direction : DIRECTIONS) {
                Draw next = Draw.of(exact, scaled(from, step, direction[0], direction[1]));
                best = next.exact() > best.exact() ? next : best;
            }
            step = best.pair().equals(from) ? Math.sqrt(step) : step;
        }
        return best;
    }

    private static BandwidthPair scaled(BandwidthPair pair, double factor, double power1, double power2) {
        return new BandwidthPair(
                pair.h1() * StrictMath.pow(factor, power1), pair.h2() * StrictMath.pow(factor, power2));
    }
}
