package dev.kcde.internal.learn.boost;

/**
 * How large a boosted model may grow, and how cautiously.
 *
 * @param rounds the most trees for each fold
 * @param rate the share of each tree's step that is taken
 * @param depth of every tree, from 1 to 8
 * @param ridge what is added to a leaf's curvature; for squared loss, a number of rows with no residual
 * @param cuts about how many cuts of a column each tree may choose among
 * @param searchRows the most rows on which a tree's splits are chosen; its leaves are set on all
 */
public record BoostSettings(int rounds, double rate, int depth, double ridge, int cuts, int searchRows) {
    static final int MOST_ROUNDS = 5_000;

    private static final int MEDIUM_TABLE = 2_500;
    private static final int LARGE_TABLE = 15_000;
    private static final int HUGE_TABLE = 150_000;

    public BoostSettings {
        if (rounds < 0
                || rounds > MOST_ROUNDS
                || !(rate > 0)
                || depth < 1
                || depth > Byte.SIZE
                || !(ridge > 0)
                || cuts < 1
                || searchRows < 1) {
            throw new IllegalArgumentException("impossible settings for boosting");
        }
    }

    /** For the mean of y, in a table of so many rows. */
    public static BoostSettings standard(int rows) {
        if (rows < MEDIUM_TABLE) {
            return new BoostSettings(200, 0.08, 6, 1.5, 12, rows);
        }
        if (rows < LARGE_TABLE) {
            return new BoostSettings(200, 0.11, 6, 2, 16, rows);
        }
        return new BoostSettings(rows < HUGE_TABLE ? 500 : 300, 0.1, 8, 5, 16, 20_000);
    }

    /** A small, strongly regularised model, for a noisy target such as a log residual or a rare event. */
    public static BoostSettings small(int rows) {
        return rows < LARGE_TABLE
                ? new BoostSettings(80, 0.08, rows < MEDIUM_TABLE ? 3 : 4, 20, 4, rows)
                : new BoostSettings(120, 0.12, 5, 30, 8, 20_000);
    }

    /** So many times the trees, each with a shorter step. Training and prediction take up to that much longer. */
    public BoostSettings withEffort(double effort) {
        return new BoostSettings(
                (int) Math.min(MOST_ROUNDS, Math.ceil(rounds * effort)),
                Math.min(0.5, rate / Math.sqrt(effort)),
                depth,
                ridge,
                cuts,
                searchRows);
    }
}
