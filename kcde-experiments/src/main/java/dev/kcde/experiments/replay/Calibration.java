package dev.kcde.experiments.replay;

import java.util.List;

/** A row of calibration.csv: an approximate engine's ε, and its mean error on geyser. */
record Calibration(String engine, double epsilon, double error) {
    static final double TARGET_ERROR = 0.04;

    static double epsilonOf(String engine, List<Calibration> calibrations) {
        return calibrations.stream()
                .filter(one -> one.engine.equals(engine))
                .mapToDouble(Calibration::epsilon)
                .findFirst()
                .orElse(Double.NaN);
    }
}
