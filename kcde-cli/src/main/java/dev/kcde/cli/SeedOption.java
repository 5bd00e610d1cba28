package dev.kcde.cli;

import dev.kcde.Kcde;
import picocli.CommandLine.Option;

/** {@code --seed}. */
final class SeedOption {
    @Option(
            names = "--seed",
            paramLabel = "N",
            order = 900,
            description = "Seed of every random choice (default: ${DEFAULT-VALUE}).")
    private long seed = Kcde.DEFAULT_SEED;

    long value() {
        return seed;
    }
}
