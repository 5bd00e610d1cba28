package dev.kcde.cli.options;

import dev.kcde.InvalidInputException;
import dev.kcde.internal.run.Workers;
import picocli.CommandLine.Option;

/** {@code --threads}. */
public final class ThreadsOption {
    private static final int MAX_THREADS = 1024;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 901,
            description = "Threads to use (default: all cores). Results do not depend on it.")
    private int threads = Math.min(Workers.allCores(), MAX_THREADS);

    public int value() {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new InvalidInputException("--threads must be from 1 to " + MAX_THREADS + ", not " + threads);
        }
        return threads;
    }
}
