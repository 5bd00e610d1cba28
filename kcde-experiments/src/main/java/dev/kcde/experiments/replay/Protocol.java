package dev.kcde.experiments.replay;

import java.util.Collections;
import java.util.List;

/**
 * How much a replay measures. Every run takes the same steps; only these numbers differ.
 *
 * @param sizes the sizes of the time trials on SDSS positions and census
 * @param table1Sizes the sizes of the three generators' samples, in their order
 * @param criteriaSize the size at which the two criteria of {@code fixed} are compared
 */
record Protocol(
        boolean full,
        Effort effort,
        List<Integer> sizes,
        Racing racing,
        List<Integer> table1Sizes,
        List<Integer> table2Sizes,
        int criteriaSize,
        int tableFolds,
        int tableDraws,
        Seeds seeds) {
    /** Samples are always cut in ten; a smaller run uses only the first folds. */
    static final int FOLDS = 10;

    static final List<Integer> GEYSER_SIZES = List.of(100, 200, 299);
    static final List<Integer> PAPER_SIZES = List.of(500, 1_000, 2_000, 10_000);

    static final Protocol FULL = new Protocol(
            true,
            new Effort(FOLDS, 100, 1_000_000_000L, 300_000_000L, true, 0.02, 0.2),
            PAPER_SIZES,
            new Racing(50, 250_000, List.of(10_000, 100_000, 1_000_000)),
            List.of(10_000, 15_000, 2_000),
            List.of(10_000, 20_000),
            500,
            FOLDS,
            200,
            new Seeds(10, 2));

    static final Protocol SMALL = new Protocol(
            false,
            new Effort(2, 100, 150_000_000L, 50_000_000L, false, 0.01, 0.1),
            PAPER_SIZES,
            new Racing(2, 0, List.of()),
            List.of(2_000, 2_000, 1_000),
            List.of(1_000, 2_000),
            150,
            4,
            200,
            new Seeds(2, 1));

    /**
     * How hard the time trials work.
     *
     * @param allowance the work, in kernel evaluations, after which an approximate engine is given no more of the
     *     paper's draws at one size. Work and not time, so that a seed fixes every error on any machine.
     * @param evenAllowance the same where all draws cost about alike: for the naive engine, and near the optimum
     * @param wholeSelections whether an approximate engine finishes a fold of the paper's draws whatever that costs
     * @param timingSeconds a pass over a fold's draws is repeated until it has taken this long
     * @param warmUpSeconds for each engine and data set, at each of two sizes
     */
    record Effort(
            int folds,
            int draws,
            long allowance,
            long evenAllowance,
            boolean wholeSelections,
            double timingSeconds,
            double warmUpSeconds) {}

    /**
     * How far the racing search is tried.
     *
     * @param trials races with seeds of their own, on each large data set
     * @param largeRows a size beyond the paper's takes as many folds as it goes into this number, and one at least
     */
    record Racing(int trials, int largeRows, List<Integer> syntheticSizes) {}

    /**
     * How many fresh seeds there are.
     *
     * @param fresh those on which {@code matched} is run again
     * @param varied the first of them, on which each choice is also put back
     */
    record Seeds(int fresh, int varied) {}

    int largestSize() {
        return Collections.max(sizes);
    }
}
