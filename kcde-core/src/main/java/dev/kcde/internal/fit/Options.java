package dev.kcde.internal.fit;

import dev.kcde.InvalidInputException;
import dev.kcde.Progress;
import dev.kcde.internal.data.Require;
import dev.kcde.internal.mixture.Bounds;
import dev.kcde.internal.run.Workers;
import java.util.Objects;
import java.util.function.DoubleConsumer;

/** The settings that every estimator has. */
public record Options(long seed, int threads, Progress progress, Bounds bounds) {
    public static Options defaults(long seed) {
        return new Options(seed, Workers.allCores(), Progress.NONE, Bounds.NONE);
    }

    public Options withSeed(long newSeed) {
        return new Options(newSeed, threads, progress, bounds);
    }

    public Options withThreads(int newThreads) {
        return new Options(seed, Require.atLeast("the number of threads", newThreads, 1), progress, bounds);
    }

    public Options withProgress(Progress newProgress) {
        return new Options(seed, threads, Objects.requireNonNull(newProgress), bounds);
    }

    public Options withBounds(double lower, double upper) {
        if (!(lower < upper)) {
            throw new InvalidInputException(
                    "the lower bound of y must be below the upper one, but they are " + lower + " and " + upper);
        }
        return new Options(seed, threads, progress, new Bounds(lower, upper));
    }

    public Workers workers() {
        return new Workers(threads);
    }

    public DoubleConsumer progress(String name) {
        return fraction -> progress.report(name, fraction);
    }
}
