package dev.kcde.experiments.replay;

import dev.kcde.Engine;
import dev.kcde.Sample;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Measures the probabilistic engine's sensitivity to its settings, on one data set. The JVM must be warm. */
final class Sweep {
    private static final int ROWS = 1_000;

    /** The paper's setting, then each of its three numbers lowered and raised. */
    private static final List<Setting> SETTINGS = List.of(
            new Setting(Paper.M, Paper.B, Paper.Z),
            new Setting(15, Paper.B, Paper.Z),
            new Setting(50, Paper.B, Paper.Z),
            new Setting(Paper.M, 5, Paper.Z),
            new Setting(Paper.M, 20, Paper.Z),
            new Setting(Paper.M, Paper.B, 1),
            new Setting(Paper.M, Paper.B, 2));

    private final String dataset;
    private final int n;
    private final List<TrialFold> folds;
    private final double timingSeconds;
    private final Context context;
    private final Map<Approximation, List<SweepRow>> measured = new HashMap<>();

    private record Setting(int m, int b, double z) {}

    Sweep(String dataset, Sample sample, Protocol protocol, Context context) {
        Protocol.Effort effort = protocol.effort();
        this.dataset = dataset;
        this.n = Math.min(sample.size(), Math.min(ROWS, protocol.largestSize()));
        this.folds = TrialFold.of(sample.slice(0, n), effort.folds(), effort.draws(), context);
        this.timingSeconds = effort.timingSeconds();
        this.context = context;
    }

    List<SweepRow> of(Approximation probabilistic) {
        return measured.computeIfAbsent(probabilistic, this::measure);
    }

    private List<SweepRow> measure(Approximation probabilistic) {
        List<SweepRow> rows = new ArrayList<>();
        List<EngineRun> runs = new ArrayList<>();
        for (Setting setting : SETTINGS) {
            context.progress().report("varying m, B and z on " + dataset, (double) runs.size() / SETTINGS.size());
            Engine engine = Engine.probabilistic(
                    probabilistic.epsilon(), setting.m(), setting.b(), setting.z(), probabilistic.zerosPrune());
            EngineRun run = EngineRun.of(engine, folds, EngineRun.Limit.NONE, timingSeconds, 1);
            runs.add(run);
            rows.add(new SweepRow(
                    dataset,
                    n,
                    setting.m(),
                    setting.b(),
                    setting.z(),
                    run.meanError(),
                    run.meanError() / runs.get(0).meanError(),
                    run.secondsPerDraw() / runs.get(0).secondsPerDraw()));
        }
        return rows;
    }
}
