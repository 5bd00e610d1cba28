package dev.kcde.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Ever larger samples of positions, each holding the one before. Level 0 cuts the positions into equal runs and takes
 * one at random from each; every further level halves the runs, and the last takes all positions. In a tree's order a
 * run is a compact cell, so such a sample varies far less than a simple random one.
 */
final class Strata {
    private static final int FIRST_SIZE = 64;

    private final int size;
    private final SplittableRandom random;
    private final List<int[]> levels = new ArrayList<>();

    /**
     * A mean over all positions, as a sample estimates it.
     *
     * @param variance of the estimate. It comes from the differences of adjoining runs, and so errs on the high side.
     */
    record Mean(double value, double variance) {}

    Strata(int size, SplittableRandom random) {
        this.size = size;
        this.random = random;
    }

    /** The level that holds every position. */
    int lastLevel() {
        int level = 0;
        while (((2L * FIRST_SIZE) << level) <= size) {
            level++;
        }
        return level;
    }

    /** A level's positions, in rising order. Not a copy. */
    int[] positions(int level) {
        while (levels.size() <= level) {
            levels.add(levels.size() == lastLevel() ? IntStream.range(0, size).toArray() : nextLevel());
        }
        return levels.get(level);
    }

    private int[] nextLevel() {
        int[] chosen = new int[FIRST_SIZE << levels.size()];
        for (int run = 0; run < chosen.length; run++) {
            int from = start(run, chosen.length);
            int to = start(run + 1, chosen.length);
            int kept = levels.isEmpty() ? -1 : levels.get(levels.size() - 1)[run / 2];
            chosen[run] = from <= kept && kept < to ? kept : random.nextInt(from, to);
        }
        return chosen;
    }

    /** Estimates the mean from the values at a level's positions. */
    Mean mean(double[] values) {
        double sum = 0;
        double squares = 0;
        for (int run = 0; run < values.length; run++) {
            double share = (start(run + 1, values.length) - start(run, values.length)) / (double) size;
            sum += share * values[run];
            if (values.length < size) {
                double step = share * (values[run] - values[run ^ 1]);
                squares += step * step / 2;
            }
        }
        return new Mean(sum, squares);
    }

    private int start(int run, int runs) {
        return (int) ((long) run * size / runs);
    }
}
