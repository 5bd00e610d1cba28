package dev.kcde.experiments.replay;

/** A row of figure2-spread.csv, which adds to the same row of figure2.csv. docs/replay.md defines the columns. */
record TrialSpread(
        String dataset,
        int n,
        String engine,
        String draws,
        double saving,
        double medianFoldSaving,
        double speedupRelativeSe,
        double errorSe,
        double medianError,
        int finiteCalledDivergent) {
    /** Stands for a row that was not measured. */
    static final TrialSpread NONE =
            new TrialSpread("", 0, "", "", Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, 0);

    TrialRow.Key key() {
        return new TrialRow.Key(dataset, n, engine, draws);
    }
}
