package dev.kcde.experiments.replay;

import dev.kcde.Search;
import dev.kcde.Selection;
import dev.kcde.experiments.replay.TrialFold.Draw;

/** A row of racing.csv or racing-trials.csv: one race, beside the exhaustive search over the same draws. */
record RaceRow(
        String dataset,
        int n,
        long seed,
        int finiteDraws,
        double shortfall,
        double seconds,
        long kernelEvaluations,
        double valuingSeconds,
        long valuingKernelEvaluations,
        double exhaustiveSeconds,
        double naiveKernelEvaluations) {
    /** Races a fold's draws, of which one at least is finite. A race too quick to time is repeated. */
    static RaceRow of(String dataset, int n, TrialFold fold, double timingSeconds) {
        Selection race = fold.exact().select(fold.pairs(), Search.racing());
        Draw chosen = fold.draws().get(fold.pairs().indexOf(race.pair()));
        double seconds = race.seconds() >= timingSeconds
                ? race.seconds()
                : Stopwatch.median(
                        timingSeconds,
                        () -> fold.exact().select(fold.pairs(), Search.racing()).seconds());
        return new RaceRow(
                dataset,
                n,
                fold.seed(),
                fold.finiteDraws(),
                fold.draws().stream().mapToDouble(Draw::value).max().orElseThrow() - chosen.value(),
                seconds,
                race.kernelEvaluations(),
                chosen.seconds(),
                chosen.result().kernelEvaluations(),
                fold.draws().stream().mapToDouble(Draw::seconds).sum(),
                fold.finiteDraws() * fold.rowPairs());
    }

    RaceRow untimed() {
        return new RaceRow(
                dataset,
                n,
                seed,
                finiteDraws,
                shortfall,
                Double.NaN,
                kernelEvaluations,
                Double.NaN,
                valuingKernelEvaluations,
                Double.NaN,
                naiveKernelEvaluations);
    }

    boolean isWithinTolerance() {
        return shortfall <= Search.DEFAULT_TOLERANCE;
    }
}
