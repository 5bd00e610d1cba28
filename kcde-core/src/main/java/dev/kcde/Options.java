package dev.kcde;

import dev.kcde.internal.mixture.Bounds;
import dev.kcde.internal.run.Workers;
import java.util.Objects;
import java.util.function.DoubleConsumer;

/** The settings that every estimator has. */
record Options(long seed, int threads, Progress progress, Bounds bounds) {
    static Options defaults() {
        return new Options(Kcde.DEFAULT_SEED, Workers.allCores(), Progress.NONE, Bounds.NONE);
    }

    Options withSeed(long newSeed) {
        return new Options(newSeed, threads, progress, bounds);
    }

    Options withThreads(int newThreads) {
        return new Options(seed, Require.atLeast("the number of threads", newThreads, 1), progress, bounds);
    }

    Options withProgress(Progress newProgress) {
        return new Options(seed, threads, Objects.requireNonNull(newProgress), bounds);
    }

    Options withBounds(double lower, double upper) {
        if (!(lower < upper)) {
            throw new InvalidInputException(
                    "the lower bound of y must be below the upper one, but they are " + lower + " and " + upper);
        }
        return new Options(seed, threads, progress, new Bounds(lower, upper));
    }

    Workers workers() {
        return new Workers(threads);
    }

    DoubleConsumer stage(String name) {
        return fraction -> progress.report(name, fraction);
    }
}
