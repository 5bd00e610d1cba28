package dev.kcde.cli.options;

import dev.kcde.Kcde;
import picocli.CommandLine.Option;

/** {@code --seed}. */
public final class SeedOption {
    @Option(
            names = "--seed",
            paramLabel = "N",
            order = 900,
            description = "Seed of every random choice (default: ${DEFAULT-VALUE}).")
    private long seed = Kcde.DEFAULT_SEED;

    public long value() {
        return seed;
    }
}
