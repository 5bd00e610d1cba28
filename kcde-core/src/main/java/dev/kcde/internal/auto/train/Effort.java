package dev.kcde.internal.auto.train;

import dev.kcde.internal.data.Rows;
import dev.kcde.internal.learn.process.ProcessFit;

/**
 * Which of the costly models a table is worth. A network needs many rows, and beats the process on the mean only in
 * several columns. The kernels and the forest add little to it once there are very many rows.
 *
 * @param sites the most rows that the Gaussian process keeps
 * @param networkSteps a factor on the usual number, which a small table can afford to raise
 * @param trees the same for the boosted trees of the mean
 * @param kernelSteps the same for the adaptive estimator, or 0 to leave it out
 */
record Effort(
        boolean meanNetwork,
        boolean mixtureNetwork,
        boolean forest,
        int sites,
        double networkSteps,
        double trees,
        double kernelSteps,
        Judging judging) {
    private static final int FEW_ROWS = 30;
    private static final int NETWORK_ROWS = 300;
    private static final int NETWORK_COLUMNS = 3;

    /** The more independent rows, the more they show of a density's fine shape; so many show enough. */
    private static final double AMPLE_ROWS = 8_000;

    private static final int MANY_ROWS = 30_000;
    private static final int VERY_MANY_ROWS = 150_000;

    private static final int LIGHT_SITES = 384;

    /** Trees cost little on a small table, so it gets more of them, with shorter steps. */
    private static final double SMALL_TABLE_TREES = 2;

    /** Where x takes a handful of values, a few trees find each one's mean, and the candidates differ little. */
    private static final Effort COARSE = new Effort(false, false, true, LIGHT_SITES, 1, 0.25, 0, Judging.BRIEF);

    /** For the branch that answers most queries. Only kernels can use the twins in a large table. */
    static Effort full(Rows rows, boolean hasTwins) {
        int size = rows.size();
        if (rows.isCoarse()) {
            return COARSE;
        }
        double evidence = hasTwins ? 0 : Math.min(1, size / AMPLE_ROWS);
        return new Effort(
                suitsNetwork(rows),
                size > Folds.ALL_HELD_UP_TO,
                size <= Folds.ALL_HELD_UP_TO,
                ProcessFit.MOST_SITES,
                hasTwins ? 1 : Math.max(1, Math.min(2, 2_000.0 / size)),
                trees(rows),
                size >= FEW_ROWS && (size <= MANY_ROWS || hasTwins) ? kernelSteps(size, evidence) : 0,
                Judging.trusting(evidence));
    }

    /** For the branch that answers queries without a twin. */
    static Effort cautious(Rows rows, boolean answersMany) {
        return new Effort(answersMany && suitsNetwork(rows), false, true, LIGHT_SITES, 1, trees(rows), 0, Judging.WARY);
    }

    boolean neighbours() {
        return kernelSteps > 0;
    }

    /** In a pool, half of the steps do as well on a small table. */
    private static double kernelSteps(int size, double evidence) {
        return size > Folds.ALL_HELD_UP_TO ? 1 : Math.max(0.5, evidence);
    }

    private static double trees(Rows rows) {
        return rows.size() <= Folds.ALL_HELD_UP_TO ? SMALL_TABLE_TREES : 1;
    }

    private static boolean suitsNetwork(Rows rows) {
        return rows.size() >= NETWORK_ROWS
                && rows.size() <= VERY_MANY_ROWS
                && rows.columns() >= (rows.size() > MANY_ROWS ? 3 : 1) * NETWORK_COLUMNS;
    }
}
