package dev.kcde.experiments.peers;

import dev.kcde.Estimate;
import dev.kcde.FixedEstimator;
import dev.kcde.Kcde;
import dev.kcde.Method;
import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.experiments.harness.Sine;
import dev.kcde.experiments.support.Numbers;
import dev.kcde.score.Scores;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Scores every tool's answer to one job with the same exact criterion and the same held-out rows. */
record Judge(Work work, Sample train, Sample heldOut, int threads) {
    private static final int HELD_OUT_ROWS = 20_000;
    private static final int CRPS_ROWS = 2_000;

    static Judge of(Work work, int rows, long seed, int threads) {
        return new Judge(
                work, Sine.train(rows, work.columns, seed), Sine.heldOut(HELD_OUT_ROWS, work.columns, seed), threads);
    }

    Timing.Entry entry(String tool, String mode, int toolThreads) {
        return new Timing.Entry(work, train.size(), tool, mode, toolThreads);
    }

    /** Takes y's bandwidth and then each column's. */
    Timing ofBandwidths(Timing.Entry entry, double seconds, double[] bandwidths, String version) {
        FixedEstimator given = Kcde.fixed()
                .kernel(work.kernel())
                .threads(threads)
                .bandwidths(bandwidths[0], Arrays.copyOfRange(bandwidths, 1, bandwidths.length));
        String chosen = Arrays.stream(bandwidths)
                .mapToObj(bandwidth -> Numbers.significant(bandwidth, 3))
                .collect(Collectors.joining("; "));
        return scored(entry, seconds, given.objective(train), given.fit(train), version + "; bandwidths " + chosen);
    }

    Timing ofModel(Timing.Entry entry, double seconds, Model model) {
        String version = "kcde " + model.libraryVersion();
        return model.method() == Method.FIXED
                ? ofBandwidths(entry, seconds, bandwidths(model), version)
                : scored(entry, seconds, Double.NaN, model, version);
    }

    static double[] bandwidths(Model model) {
        return Stream.concat(Stream.of(model.summary().bandwidthY()), model.summary().bandwidthX().values().stream())
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    private Timing scored(Timing.Entry entry, double seconds, double objective, Model model, String note) {
        double[] logDensities = Sine.logDensities(model, heldOut, threads);
        return entry.done(
                seconds,
                objective,
                Estimate.ofMean(logDensities).value(),
                Sine.gap(logDensities, heldOut).value(),
                Scores.of(model, heldOut.slice(0, CRPS_ROWS)).crps().value(),
                note);
    }
}
