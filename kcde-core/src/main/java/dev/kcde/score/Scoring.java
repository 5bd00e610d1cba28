package dev.kcde.score;

import dev.kcde.InvalidInputException;
import dev.kcde.Kcde;
import dev.kcde.internal.data.Require;
import dev.kcde.internal.run.Workers;
import java.util.Arrays;
import java.util.List;

/** How {@link Scores} are taken. Immutable: each setter returns a new one. */
public final class Scoring {
    private final double level;
    private final List<Double> probabilities;
    private final long seed;
    private final int threads;

    private Scoring(double level, List<Double> probabilities, long seed, int threads) {
        this.level = level;
        this.probabilities = probabilities;
        this.seed = seed;
        this.threads = threads;
    }

    /** Returns 95% intervals, no pinball loss, the default seed and all cores. */
    public static Scoring defaults() {
        return new Scoring(Scores.DEFAULT_LEVEL, List.of(), Kcde.DEFAULT_SEED, Workers.allCores());
    }

    /**
     * Sets the probability that the intervals are meant to hold.
     *
     * @throws InvalidInputException unless it is strictly between 0 and 1
     */
    public Scoring level(double level) {
        return new Scoring(Require.inside("the level", level), probabilities, seed, threads);
    }

    /**
     * Sets the quantiles whose {@linkplain Scores#pinball() pinball loss} is wanted.
     *
     * @throws InvalidInputException unless each is strictly between 0 and 1
     */
    public Scoring probabilities(double... probabilities) {
        return new Scoring(
                level,
                Arrays.stream(probabilities)
                        .mapToObj(p -> Require.inside("a pinball loss's probability", p))
                        .distinct()
                        .toList(),
                seed,
                threads);
    }

    /** Sets the seed that places the {@linkplain Scores#pit() PIT} of a row within its point mass. */
    public Scoring seed(long seed) {
        return new Scoring(level, probabilities, seed, threads);
    }

    /**
     * Sets how many threads score the rows.
     *
     * @throws InvalidInputException if that is under 1
     */
    public Scoring threads(int threads) {
        return new Scoring(level, probabilities, seed, Require.atLeast("the number of threads", threads, 1));
    }

    double level() {
        return level;
    }

    List<Double> probabilities() {
        return probabilities;
    }

    long seed() {
        return seed;
    }

    int threads() {
        return threads;
    }
}
