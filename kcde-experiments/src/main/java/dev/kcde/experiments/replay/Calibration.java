package dev.kcde.experiments.replay;

import dev.kcde.Engine;
import dev.kcde.Progress;
import dev.kcde.Sample;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The ε at which an approximate engine's mean error on geyser is nearest the paper's, and that error. */
record Calibration(String engine, double epsilon, double error) {
    static final double TARGET_ERROR = 0.04;

    private static final double LEAST_EPSILON = 0.02;
    private static final double GREATEST_EPSILON = 2;
    private static final int HALVINGS = 9;

    /** Calibrates both engines, by bisection on log ε, over the paper's draws at all three sizes. */
    static List<Calibration> of(Sample geyser, Protocol.Effort effort, Context context) {
        List<TrialFold> folds = Protocol.GEYSER_SIZES.stream()
                .flatMap(n -> TrialFold.of(geyser.slice(0, n), effort, context.seed(), context.threads()).stream())
                .toList();
        return Names.APPROXIMATE.stream()
                .map(engine -> search(engine, folds, context.progress()))
                .toList();
    }

    private static Calibration search(String engine, List<TrialFold> folds, Progress progress) {
        List<Calibration> tried = new ArrayList<>();
        double low = LEAST_EPSILON;
        double high = GREATEST_EPSILON;
        for (int step = 0; step < HALVINGS; step++) {
            progress.report("calibrating the " + engine + " engine", (double) step / HALVINGS);
            double epsilon = Math.rint(1000 * Math.sqrt(low * high)) / 1000;
            double error = EngineRun.of(engineAt(engine, epsilon), folds, EngineRun.Limit.NONE, 0, 1)
                    .meanError();
            tried.add(new Calibration(engine, epsilon, error));
            if (error < TARGET_ERROR) {
                low = epsilon;
            } else {
                high = epsilon;
            }
        }
        return Collections.min(tried, Comparator.comparingDouble(one -> Math.abs(one.error - TARGET_ERROR)));
    }

    static double epsilonOf(String engine, List<Calibration> calibrations) {
        return calibrations.stream()
                .filter(one -> one.engine.equals(engine))
                .mapToDouble(Calibration::epsilon)
                .findFirst()
                .orElse(Double.NaN);
    }

    Engine toEngine() {
        return engineAt(engine, epsilon);
    }

    private static Engine engineAt(String name, double epsilon) {
        return name.equals(Names.DETERMINISTIC) ? Engine.deterministic(epsilon) : Engine.probabilistic(epsilon);
    }
}
