package dev.kcde.experiments.replay;

import dev.kcde.Progress;

/** What every measuring step is given. */
record Context(long seed, int threads, Progress progress) {
    private static final int FRESH_SEEDS_FROM = 1_000;

    /** Returns the same with one of a series of further seeds, which no other step uses. */
    Context fresh(int number) {
        return new Context(seed + FRESH_SEEDS_FROM + number, threads, progress);
    }
}
