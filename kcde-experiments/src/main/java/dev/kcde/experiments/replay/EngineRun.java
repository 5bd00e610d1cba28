package dev.kcde.experiments.replay;

import dev.kcde.BandwidthPair;
import dev.kcde.Engine;
import dev.kcde.JointLikelihood;
import dev.kcde.experiments.replay.TrialFold.Draw;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** One engine's selections on the folds of one sample: what they took, and how they compare with the exact values. */
final class EngineRun {
    /** Roughly what testing a pair of nodes costs, in kernel evaluations. */
    private static final int NODE_PAIR_WORK = 50;

    private final List<TrialFold> all;
    private final double timingSeconds;
    private final DescriptiveStatistics errors = new DescriptiveStatistics();
    private final DescriptiveStatistics shortfalls = new DescriptiveStatistics();
    private final DescriptiveStatistics drawSeconds = new DescriptiveStatistics();
    private final DescriptiveStatistics foldSavings = new DescriptiveStatistics();
    private int divergentDraws;
    private int divergentCalledFinite;
    private int rootPrunedDraws;
    private long kernelEvaluations;
    private long work;
    private double naiveKernelEvaluations;
    private double seconds;
    private double rootPrunedSeconds;

    /** When to give an engine no more draws: see {@link Protocol.Effort}. */
    record Limit(long allowance, boolean wholeSelections) {
        static final Limit NONE = new Limit(Long.MAX_VALUE, true);
    }

    private EngineRun(List<TrialFold> all, double timingSeconds) {
        this.all = all;
        this.timingSeconds = timingSeconds;
    }

    static EngineRun of(Engine engine, List<TrialFold> folds, Limit limit, double timingSeconds, int threads) {
        EngineRun run = new EngineRun(folds, timingSeconds);
        for (TrialFold fold : folds) {
            if (!run.isSpent(limit)) {
                run.select(fold, fold.likelihood(engine, threads), engine.name().equals(Names.EXACT), limit);
            }
        }
        return run;
    }

    /** The exact engine was timed when the fold was made, and does not run again. */
    private void select(TrialFold fold, JointLikelihood likelihood, boolean isExact, Limit limit) {
        List<BandwidthPair> finite = new ArrayList<>();
        List<BandwidthPair> rootPruned = new ArrayList<>();
        long evaluationsBefore = kernelEvaluations;
        double firstPass = 0;
        double bestValue = Double.NEGATIVE_INFINITY;
        double bestExact = Double.NEGATIVE_INFINITY;
        double chosenExact = Double.NEGATIVE_INFINITY;
        for (Draw exact : fold.draws()) {
            if (!limit.wholeSelections() && isSpent(limit)) {
                break;
            }
            Draw found = isExact ? exact : Draw.of(likelihood, exact.pair());
            count(exact, found);
            if (exact.isFinite()) {
                firstPass += found.seconds();
                finite.add(exact.pair());
                if (found.result().nodePairs() == 1 && found.result().prunes() == 1) {
                    rootPruned.add(exact.pair());
                }
            }
            bestExact = Math.max(bestExact, exact.value());
            if (found.value() > bestValue) {
                bestValue = found.value();
                chosenExact = exact.value();
            }
        }
        if (finite.isEmpty()) {
            return;
        }
        naiveKernelEvaluations += finite.size() * fold.rowPairs();
        foldSavings.addValue(finite.size() * fold.rowPairs() / Math.max(1, kernelEvaluations - evaluationsBefore));
        if (Double.isFinite(chosenExact)) {
            shortfalls.addValue(bestExact - chosenExact);
        }
        seconds += firstPass >= timingSeconds ? firstPass : Stopwatch.medianPass(likelihood, finite, timingSeconds);
        if (!rootPruned.isEmpty()) {
            rootPrunedDraws += rootPruned.size();
            rootPrunedSeconds += Stopwatch.medianPass(likelihood, rootPruned, timingSeconds / 4);
        }
    }

    private void count(Draw exact, Draw found) {
        work += found.result().kernelEvaluations()
                + NODE_PAIR_WORK * found.result().nodePairs();
        if (exact.isFinite()) {
            drawSeconds.addValue(found.seconds());
            kernelEvaluations += found.result().kernelEvaluations();
            if (found.isFinite()) {
                errors.addValue(Math.abs(found.value() - exact.value()));
            }
        } else {
            divergentDraws++;
            divergentCalledFinite += found.isFinite() ? 1 : 0;
        }
    }

    private boolean isSpent(Limit limit) {
        return work >= limit.allowance() && timedDraws() > 0;
    }

    private int timedDraws() {
        return (int) drawSeconds.getN();
    }

    double meanError() {
        return errors.getMean();
    }

    double secondsPerDraw() {
        return seconds / timedDraws();
    }

    /** The standard error of the mean time of a draw, as a share of it. */
    double timeRelativeSe() {
        return standardError(drawSeconds) / drawSeconds.getMean();
    }

    /** How many times fewer kernel evaluations than the naive engine's the finite draws took. */
    double saving() {
        return naiveKernelEvaluations / Math.max(1, kernelEvaluations);
    }

    /** Returns the run as a row, its time scaled to a whole selection on the mean fold. */
    TrialRow row(TrialRow.Key key, double naiveSecondsPerDraw) {
        int finiteDraws = all.stream().mapToInt(TrialFold::finiteDraws).sum();
        int folds = (int) foldSavings.getN();
        return new TrialRow(
                key.dataset(),
                key.n(),
                key.engine(),
                key.draws(),
                secondsPerDraw() * finiteDraws / all.size(),
                naiveSecondsPerDraw / secondsPerDraw(),
                meanError(),
                timedDraws() < finiteDraws,
                errors.getMax(),
                shortfalls.getMean(),
                folds,
                folds - (int) shortfalls.getN(),
                timedDraws(),
                finiteDraws,
                divergentDraws,
                divergentCalledFinite,
                (double) kernelEvaluations / timedDraws(),
                rootPrunedDraws,
                naiveSecondsPerDraw / (rootPrunedSeconds / rootPrunedDraws),
                all.stream().anyMatch(TrialFold::widened));
    }

    TrialSpread spread(TrialRow.Key key, double naiveTimeRelativeSe) {
        return new TrialSpread(
                key.dataset(),
                key.n(),
                key.engine(),
                key.draws(),
                saving(),
                foldSavings.getPercentile(50),
                Math.hypot(timeRelativeSe(), naiveTimeRelativeSe),
                standardError(errors),
                errors.getPercentile(50),
                timedDraws() - (int) errors.getN());
    }

    private static double standardError(DescriptiveStatistics values) {
        return values.getStandardDeviation() / Math.sqrt((double) values.getN());
    }
}
