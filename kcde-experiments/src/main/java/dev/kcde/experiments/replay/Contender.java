package dev.kcde.experiments.replay;

import dev.kcde.BandwidthPair;
import dev.kcde.Criterion;
import dev.kcde.Engine;
import dev.kcde.Estimator;
import dev.kcde.JointLikelihood;
import dev.kcde.Kcde;
import dev.kcde.Kernel;
import dev.kcde.PaperEstimator;
import dev.kcde.Sample;
import dev.kcde.Search;
import dev.kcde.Selection;
import java.util.List;
import java.util.OptionalDouble;

/** A method of the tables. Equal contenders give equal answers, so readings that agree share them. */
sealed interface Contender {
    /** Returns the name in the result files. */
    String method();

    Plan plan(Sample train, long seed);

    /**
     * What to fit to a fold.
     *
     * @param widened whether its bandwidths were chosen from draws beyond the paper's range
     */
    record Plan(Estimator estimator, boolean widened) {}

    /** A method that no reading changes. */
    record Named(String method) implements Contender {
        @Override
        public Plan plan(Sample train, long seed) {
            Estimator estimator =
                    switch (method) {
                        case Names.LIKELIHOOD_OPTIMUM ->
                            Kcde.paper()
                                    .bandwidths(JointLikelihood.of(train, Engine.exact())
                                            .threads(1)
                                            .optimum());
                        case Names.RULE_GAUSSIAN ->
                            Kcde.rule().kernel(Kernel.EPANECHNIKOV).constant(Kernel.GAUSSIAN);
                        case Names.RULE_EPANECHNIKOV -> Kcde.rule().kernel(Kernel.EPANECHNIKOV);
                        case Names.ADAPTIVE -> Kcde.adaptive();
                        case Names.FIXED_LIKELIHOOD -> Kcde.fixed().criterion(Criterion.LIKELIHOOD);
                        case Names.FIXED_ISE -> Kcde.fixed().criterion(Criterion.ISE);
                        default -> throw new IllegalArgumentException("there is no method '" + method + "'");
                    };
            return new Plan(estimator, false);
        }
    }

    /**
     * The paper's method.
     *
     * @param range the widest draw, or nothing for the paper's
     */
    record Likelihood(Approximation engine, OptionalDouble range, int draws) implements Contender {
        /** The largest errors that the time trials meet, where zeros do not prune, are under this many ε. */
        private static final double MOST_ERROR = 5;

        @Override
        public String method() {
            return Names.LIKELIHOOD;
        }

        @Override
        public Plan plan(Sample train, long seed) {
            PaperEstimator estimator = Kcde.paper().engine(engine.engine()).draws(draws);
            if (range.isPresent()) {
                return new Plan(estimator.drawsUpTo(range.getAsDouble()), false);
            }
            return engine.equals(Approximation.EXACT) || engine.zerosPrune()
                    ? new Plan(estimator, false)
                    : screened(estimator, train, seed);
        }

        /**
         * Makes the estimator's choice in a fraction of its time: a draw whose exact L is finite, and too far below the
         * best for the engine's error to lift it, is not given to the engine.
         */
        private Plan screened(PaperEstimator estimator, Sample train, long seed) {
            TrialFold fold = TrialFold.drawn(train, draws, seed, 1);
            double best = fold.draws().stream()
                    .mapToDouble(TrialFold.Draw::value)
                    .max()
                    .orElseThrow();
            List<BandwidthPair> hopeful = fold.draws().stream()
                    .filter(draw -> !draw.isFinite() || draw.value() >= best - MOST_ERROR * engine.epsilon())
                    .map(TrialFold.Draw::pair)
                    .toList();
            Selection choice = fold.likelihood(engine.engine(), 1).select(hopeful, Search.exhaustive());
            return Double.isFinite(choice.value())
                    ? new Plan(estimator.bandwidths(choice.pair()), fold.widened())
                    : new Plan(estimator, false);
        }
    }
}
