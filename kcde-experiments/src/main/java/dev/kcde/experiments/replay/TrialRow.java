package dev.kcde.experiments.replay;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A row of figure2.csv: one engine on one kind of draws at one size. docs/replay.md defines the columns.
 */
record TrialRow(
        String dataset,
        int n,
        String engine,
        String draws,
        double seconds,
        double speedup,
        double error,
        boolean extrapolated,
        double maxError,
        double shortfall,
        int folds,
        int divergentChoices,
        int timedDraws,
        int finiteDraws,
        int divergentDraws,
        int divergentCalledFinite,
        double kernelEvaluations,
        int rootPrunedDraws,
        double rootPrunedSpeedup,
        boolean widened) {
    /** What tells one row from another. */
    record Key(String dataset, int n, String engine, String draws) {}

    /** The naive engine where it is not run, but given the time that its growth with n² implies. */
    static TrialRow extrapolatedNaive(String dataset, int n, List<TrialFold> folds, double secondsPerDraw) {
        int finite = folds.stream().mapToInt(TrialFold::finiteDraws).sum();
        return new TrialRow(
                dataset,
                n,
                Names.NAIVE,
                Names.PAPER_DRAWS,
                secondsPerDraw * finite / folds.size(),
                1,
                Double.NaN,
                true,
                Double.NaN,
                Double.NaN,
                0,
                0,
                0,
                finite,
                0,
                0,
                folds.get(0).rowPairs(),
                0,
                Double.NaN,
                folds.stream().anyMatch(TrialFold::widened));
    }

    /** The racing search. It is charged for its tree and for the divergent draws, as no engine is. */
    static TrialRow racing(
            String dataset, int n, List<TrialFold> folds, List<RaceRow> races, double naiveSecondsPerDraw) {
        int finite = races.stream().mapToInt(RaceRow::finiteDraws).sum();
        double seconds = races.stream().mapToDouble(RaceRow::seconds).sum();
        double[] shortfalls = races.stream()
                .mapToDouble(RaceRow::shortfall)
                .filter(Double::isFinite)
                .toArray();
        return new TrialRow(
                dataset,
                n,
                Names.RACING,
                Names.PAPER_DRAWS,
                seconds / races.size(),
                naiveSecondsPerDraw * finite / seconds,
                Double.NaN,
                false,
                Double.NaN,
                StatUtils.mean(shortfalls),
                races.size(),
                races.size() - shortfalls.length,
                finite,
                finite,
                folds.stream().mapToInt(fold -> fold.draws().size()).sum() - finite,
                0,
                races.stream().mapToDouble(RaceRow::kernelEvaluations).sum() / finite,
                0,
                Double.NaN,
                folds.stream().anyMatch(TrialFold::widened));
    }

    Key key() {
        return new Key(dataset, n, engine, draws);
    }
}
