package dev.kcde.experiments.replay;

import dev.kcde.BandwidthPair;
import dev.kcde.Engine;
import dev.kcde.JointLikelihood;
import dev.kcde.experiments.replay.TrialFold.Draw;
import dev.kcde.internal.run.Workers;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** One engine's selections on the folds of one sample: what they took, and how they compare with the exact values. */
final class EngineRun {
    /** Roughly what testing a pair of nodes costs, in kernel evaluations. */
    private static final int NODE_PAIR_WORK = 50;

    private static final double NANOSECOND = 1e-9;

    /** Keeps the JIT from dropping an evaluation whose only purpose is to be timed. */
    @SuppressWarnings("unused")
    private static volatile double sink;

    private final double timingSeconds;
    private final DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics shortfalls = new DoubleSummaryStatistics();
    private int folds;
    private int divergentDraws;
    private int divergentCalledFinite;
    private int rootPrunedDraws;
    private long kernelEvaluations;
    private long work;
    private double seconds;
    private double rootPrunedSeconds;

    /** When to give an engine no more draws: see {@link Protocol.Effort}. */
    record Limit(long allowance, boolean wholeSelections) {
        static final Limit NONE = new Limit(Long.MAX_VALUE, true);
    }

    private EngineRun(double timingSeconds) {
        this.timingSeconds = timingSeconds;
    }

    static EngineRun of(Engine engine, List<TrialFold> folds, Limit limit, double timingSeconds, int threads) {
        EngineRun run = new EngineRun(timingSeconds);
        for (TrialFold fold : folds) {
            if (!run.isSpent(limit)) {
                run.select(fold.likelihood(engine, threads), fold.draws(), limit);
            }
        }
        return run;
    }

    /** Evaluates the pairs over and over for at least this long, and returns the median time of a pass. */
    static double medianPassSeconds(JointLikelihood likelihood, List<BandwidthPair> pairs, double atLeastSeconds) {
        DoubleStream.Builder passes = DoubleStream.builder();
        double total = 0;
        do {
            Workers.checkInterrupt();
            double sum = 0;
            long start = System.nanoTime();
            for (BandwidthPair pair : pairs) {
                sum += likelihood.evaluate(pair).value();
            }
            double pass = NANOSECOND * Math.max(1, System.nanoTime() - start);
            sink = sum;
            passes.add(pass);
            total += pass;
        } while (total < atLeastSeconds);
        double[] sorted = passes.build().sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private void select(JointLikelihood likelihood, List<Draw> draws, Limit limit) {
        List<BandwidthPair> finite = new ArrayList<>();
        List<BandwidthPair> rootPruned = new ArrayList<>();
        double firstPass = 0;
        double bestValue = Double.NEGATIVE_INFINITY;
        double bestExact = Double.NEGATIVE_INFINITY;
        double chosenExact = Double.NEGATIVE_INFINITY;
        for (Draw draw : draws) {
            if (!limit.wholeSelections() && isSpent(limit)) {
                break;
            }
            long start = System.nanoTime();
            JointLikelihood.Evaluation result = likelihood.evaluate(draw.pair());
            double took = NANOSECOND * (System.nanoTime() - start);
            count(draw, result);
            if (draw.isFinite()) {
                firstPass += took;
                finite.add(draw.pair());
                if (result.nodePairs() == 1 && result.prunes() == 1) {
                    rootPruned.add(draw.pair());
                }
            }
            bestExact = Math.max(bestExact, draw.exact());
            if (result.value() > bestValue) {
                bestValue = result.value();
                chosenExact = draw.exact();
            }
        }
        if (finite.isEmpty()) {
            return;
        }
        folds++;
        if (Double.isFinite(chosenExact)) {
            shortfalls.accept(bestExact - chosenExact);
        }
        seconds += firstPass >= timingSeconds ? firstPass : medianPassSeconds(likelihood, finite, timingSeconds);
        if (!rootPruned.isEmpty()) {
            rootPrunedDraws += rootPruned.size();
            rootPrunedSeconds += medianPassSeconds(likelihood, rootPruned, timingSeconds / 4);
        }
    }

    private void count(Draw draw, JointLikelihood.Evaluation result) {
        work += result.kernelEvaluations() + NODE_PAIR_WORK * result.nodePairs();
        if (draw.isFinite()) {
            errors.accept(Math.abs(result.value() - draw.exact()));
            kernelEvaluations += result.kernelEvaluations();
        } else {
            divergentDraws++;
            divergentCalledFinite += Double.isFinite(result.value()) ? 1 : 0;
        }
    }

    private boolean isSpent(Limit limit) {
        return work >= limit.allowance() && errors.getCount() > 0;
    }

    double meanError() {
        return errors.getCount() == 0 ? Double.NaN : errors.getAverage();
    }

    double secondsPerDraw() {
        return seconds / errors.getCount();
    }

    /** Returns the run as a row, its time scaled to a whole selection on the mean fold. */
    TrialRow row(String dataset, int n, String engine, String draws, List<TrialFold> all, EngineRun naive) {
        int finiteDraws = all.stream().mapToInt(TrialFold::finiteDraws).sum();
        int timedDraws = (int) errors.getCount();
        return new TrialRow(
                dataset,
                n,
                engine,
                draws,
                secondsPerDraw() * finiteDraws / all.size(),
                naive.secondsPerDraw() / secondsPerDraw(),
                meanError(),
                timedDraws < finiteDraws,
                timedDraws == 0 ? Double.NaN : errors.getMax(),
                shortfalls.getCount() == 0 ? Double.NaN : shortfalls.getAverage(),
                folds,
                folds - (int) shortfalls.getCount(),
                timedDraws,
                finiteDraws,
                divergentDraws,
                divergentCalledFinite,
                (double) kernelEvaluations / timedDraws,
                rootPrunedDraws,
                naive.secondsPerDraw() / (rootPrunedSeconds / rootPrunedDraws),
                all.stream().anyMatch(TrialFold::widened));
    }
}
