package dev.kcde.experiments.replay;

import dev.kcde.BandwidthPair;
import dev.kcde.Engine;
import dev.kcde.Sample;
import dev.kcde.datasets.Dataset;
import dev.kcde.experiments.support.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Measures Figure 2, and the probabilistic engine's sensitivity to its settings. */
final class TimeTrials {
    private static final List<Integer> WARM_UP_ROWS = List.of(90, 1_000);
    private static final int WARM_UP_DRAWS = 10;
    private static final int SWEEP_ROWS = 1_000;

    /** The paper's setting, then each of its three numbers lowered and raised. */
    private static final List<Setting> SWEEP = List.of(
            new Setting(25, 10, 1.5),
            new Setting(15, 10, 1.5),
            new Setting(50, 10, 1.5),
            new Setting(25, 5, 1.5),
            new Setting(25, 20, 1.5),
            new Setting(25, 10, 1),
            new Setting(25, 10, 2));

    private final Map<Dataset, Sample> samples;
    private final Protocol protocol;
    private final Context context;
    private final Map<String, Engine> engines = new LinkedHashMap<>();
    private final double probabilisticEpsilon;

    private record Setting(int m, int b, double z) {}

    /** A row of sensitivity.csv. The ratios are to the paper's setting, on the same draws. */
    record SweepRow(String dataset, int n, int m, int b, double z, double error, double errorRatio, double timeRatio) {}

    TimeTrials(Map<Dataset, Sample> samples, List<Calibration> calibrations, Protocol protocol, Context context) {
        this.samples = samples;
        this.protocol = protocol;
        this.context = context;
        this.probabilisticEpsilon = Calibration.epsilonOf(Names.PROBABILISTIC, calibrations);
        engines.put(Names.NAIVE, Engine.naive());
        calibrations.forEach(calibration -> engines.put(calibration.engine(), calibration.toEngine()));
        engines.put(Names.EXACT, Engine.exact());
    }

    List<TrialRow> measure() {
        warmUp();
        List<TrialRow> rows = new ArrayList<>();
        samples.forEach((dataset, sample) -> {
            for (int n : dataset == Dataset.GEYSER ? Protocol.GEYSER_SIZES : protocol.sizes()) {
                String stage = "Figure 2: " + dataset.id() + ", " + Numbers.count(n) + " rows";
                context.progress().report(stage, 0);
                List<TrialFold> folds = folds(sample, n);
                rows.addAll(compare(dataset.id(), n, Names.PAPER_DRAWS, folds, stage));
                List<TrialFold> near = folds.stream()
                        .map(fold -> fold.nearOptimum(context.threads()))
                        .toList();
                rows.addAll(compare(dataset.id(), n, Names.NEAR_OPTIMUM, near, stage));
            }
        });
        return rows;
    }

    /** Call after {@link #measure}, which warms the JVM up. */
    List<SweepRow> sweep() {
        List<SweepRow> rows = new ArrayList<>();
        samples.forEach((dataset, sample) -> {
            int n = Math.min(sample.size(), Math.min(SWEEP_ROWS, Collections.max(protocol.sizes())));
            List<TrialFold> folds = folds(sample, n);
            List<EngineRun> runs = new ArrayList<>();
            for (Setting setting : SWEEP) {
                context.progress().report("varying m, B and z on " + dataset.id(), (double) runs.size() / SWEEP.size());
                Engine engine = Engine.probabilistic(probabilisticEpsilon, setting.m(), setting.b(), setting.z());
                EngineRun run = run(engine, folds, EngineRun.Limit.NONE);
                runs.add(run);
                rows.add(new SweepRow(
                        dataset.id(),
                        n,
                        setting.m(),
                        setting.b(),
                        setting.z(),
                        run.meanError(),
                        run.meanError() / runs.get(0).meanError(),
                        run.secondsPerDraw() / runs.get(0).secondsPerDraw()));
            }
        });
        return rows;
    }

    private List<TrialRow> compare(String dataset, int n, String draws, List<TrialFold> folds, String stage) {
        List<EngineRun> runs = new ArrayList<>();
        List<TrialRow> rows = new ArrayList<>();
        engines.forEach((name, engine) -> {
            double done = Names.DRAWS.indexOf(draws) + (double) runs.size() / engines.size();
            context.progress().report(stage, done / Names.DRAWS.size());
            EngineRun run = run(engine, folds, limit(name, draws));
            runs.add(run);
            rows.add(run.row(dataset, n, name, draws, folds, runs.get(0)));
        });
        return rows;
    }

    private EngineRun.Limit limit(String engine, String draws) {
        if (engine.equals(Names.EXACT)) {
            return EngineRun.Limit.NONE;
        }
        // Among the paper's draws a few narrow ones take most of an approximate engine's time, so a part misleads.
        boolean uneven = Names.APPROXIMATE.contains(engine) && draws.equals(Names.PAPER_DRAWS);
        return new EngineRun.Limit(
                protocol.effort().allowance(), uneven && protocol.effort().wholeSelections());
    }

    private EngineRun run(Engine engine, List<TrialFold> folds, EngineRun.Limit limit) {
        return EngineRun.of(engine, folds, limit, protocol.effort().timingSeconds(), context.threads());
    }

    private List<TrialFold> folds(Sample sample, int n) {
        return TrialFold.of(sample.slice(0, n), protocol.effort(), context.seed(), context.threads());
    }

    /** Runs every engine on every data set before any is timed. The JIT must see one-leaf trees as well as deep ones. */
    private void warmUp() {
        samples.forEach((dataset, sample) -> {
            for (int rows : WARM_UP_ROWS) {
                context.progress()
                        .report(
                                "warming up on " + dataset.id(),
                                (double) WARM_UP_ROWS.indexOf(rows) / WARM_UP_ROWS.size());
                Sample train = sample.slice(0, Math.min(sample.size(), rows));
                TrialFold wide = TrialFold.drawn(train, WARM_UP_DRAWS, context.seed(), context.threads());
                List<BandwidthPair> pairs = Stream.of(wide, wide.nearOptimum(context.threads()))
                        .flatMap(fold -> fold.draws().stream())
                        .map(TrialFold.Draw::pair)
                        .toList();
                for (Engine engine : engines.values()) {
                    EngineRun.medianPassSeconds(
                            wide.likelihood(engine, context.threads()),
                            pairs,
                            protocol.effort().warmUpSeconds());
                }
            }
        });
    }
}
