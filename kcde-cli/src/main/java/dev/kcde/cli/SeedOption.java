package dev.kcde.cli;

import picocli.CommandLine.Option;

/** {@code --seed}. */
final class SeedOption {
    @Option(
            names = "--seed",
            paramLabel = "N",
            order = 900,
            description = "Seed of every random choice (default: ${DEFAULT-VALUE}).")
    private long seed = 1;

    long value() {
        return seed;
    }
}
