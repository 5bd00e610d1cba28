package dev.kcde.experiments.replay;

import dev.kcde.Progress;

/** What every measuring step is given. */
record Context(long seed, int threads, Progress progress) {}
