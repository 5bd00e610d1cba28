package dev.kcde.experiments.replay;

import dev.kcde.Engine;

/** An engine's settings. Unlike engines these can be compared, so readings that agree share what was measured. */
record Approximation(String name, double epsilon, boolean zerosPrune) {
    static final Approximation NAIVE = new Approximation(Names.NAIVE, 0, false);
    static final Approximation EXACT = new Approximation(Names.EXACT, 0, false);

    Engine engine() {
        return switch (name) {
            case Names.NAIVE -> Engine.naive();
            case Names.EXACT -> Engine.exact();
            case Names.DETERMINISTIC -> Engine.deterministic(epsilon);
            default -> Engine.probabilistic(epsilon, Paper.M, Paper.B, Paper.Z, zerosPrune);
        };
    }
}
