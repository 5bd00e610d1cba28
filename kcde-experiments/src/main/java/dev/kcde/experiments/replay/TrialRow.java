package dev.kcde.experiments.replay;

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
        boolean widened) {}
