package dev.kcde.experiments.replay;

import dev.kcde.Sample;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the ε at which an engine's mean error is the paper's, over the paper's draws on geyser at all three sizes. */
final class Calibrator {
    private static final double LEAST_EPSILON = 0.02;
    private static final double GREATEST_EPSILON = 2;
    private static final int HALVINGS = 9;

    private final List<TrialFold> folds;
    private final Context context;
    private final Map<Approximation, Double> errors = new HashMap<>();

    Calibrator(Sample geyser, Protocol.Effort effort, Context context) {
        this.context = context;
        this.folds = Protocol.GEYSER_SIZES.stream()
                .flatMap(n -> TrialFold.of(geyser.slice(0, n), effort.folds(), effort.draws(), context).stream())
                .toList();
    }

    Approximation deterministic() {
        return bisect(Names.DETERMINISTIC, false);
    }

    Approximation probabilistic(Reading reading) {
        return reading.number(Choice.EPSILON).stream()
                .mapToObj(epsilon -> new Approximation(Names.PROBABILISTIC, epsilon, reading.zerosPrune()))
                .findFirst()
                .orElseGet(() -> bisect(Names.PROBABILISTIC, reading.zerosPrune()));
    }

    List<Calibration> rows(Reading reading) {
        return List.of(deterministic(), probabilistic(reading)).stream()
                .map(one -> new Calibration(one.name(), one.epsilon(), error(one)))
                .toList();
    }

    private synchronized Approximation bisect(String engine, boolean zerosPrune) {
        List<Approximation> tried = new ArrayList<>();
        double low = LEAST_EPSILON;
        double high = GREATEST_EPSILON;
        for (int step = 0; step < HALVINGS; step++) {
            Approximation next = new Approximation(engine, Math.rint(1000 * Math.sqrt(low * high)) / 1000, zerosPrune);
            if (!errors.containsKey(next)) {
                context.progress().report("calibrating the " + engine + " engine", (double) step / HALVINGS);
            }
            tried.add(next);
            if (error(next) < Calibration.TARGET_ERROR) {
                low = next.epsilon();
            } else {
                high = next.epsilon();
            }
        }
        return Collections.min(
                tried, Comparator.comparingDouble(one -> Math.abs(error(one) - Calibration.TARGET_ERROR)));
    }

    private synchronized double error(Approximation approximation) {
        return errors.computeIfAbsent(
                approximation,
                one -> EngineRun.of(one.engine(), folds, EngineRun.Limit.NONE, 0, 1)
                        .meanError());
    }
}
