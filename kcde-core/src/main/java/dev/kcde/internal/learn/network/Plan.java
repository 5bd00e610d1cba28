package dev.kcde.internal.learn.network;

/**
 * A network's size and schedule, worked out from the table's size alone.
 *
 * @param ramps how many ramps each numeric column gets at most
 * @param steps a multiple of {@link #STAGES}
 * @param decay the share of each weight that a step takes away, over the learning rate
 */
record Plan(int ramps, int batch, int steps, double decay) {
    static final int HIDDEN_LAYERS = 3;
    static final int WIDTH = 64;

    /** Training can stop after any of this many equal stages. */
    static final int STAGES = 12;

    private static final double PEAK_RATE = 0.02;

    /** The share of the steps over which the learning rate rises. */
    private static final double RISE = 0.1;

    /** Past this many rows the steps stop growing. */
    private static final int MOST_ROWS = 70_000;

    /** Ramps resolve fine detail, but fewer rows than this are fitted better without them. */
    private static final int ROWS_FOR_RAMPS = 20_000;

    /** The plan for a network that trains on this many rows. */
    static Plan of(Head head, int rows, int columns, double effort) {
        double root = Math.sqrt(Math.min(rows, MOST_ROWS));
        // A column costs about a two-hundredth of the hidden layers, so wide tables get fewer steps.
        double visits = effort * root * Math.min(1, 220.0 / (200 + columns));
        if (head instanceof MixtureHead) {
            int ramps = rows < ROWS_FOR_RAMPS ? 0 : Math.min(8, 48 / Math.max(1, columns));
            return of(rows, ramps, 6500 * visits, 300);
        }
        return head instanceof ClassHead ? of(rows, 0, 3000 * visits, 300) : of(rows, 0, 4500 * visits, 130);
    }

    private static Plan of(int rows, int ramps, double visits, double prior) {
        int batch = rows < 2000 ? 64 : rows < 20_000 ? 128 : 256;
        int steps = STAGES * (int) Math.max(4, Math.ceil(visits / batch / STAGES));
        return new Plan(ramps, batch, steps, prior / Math.max(rows, 300));
    }

    /** The learning rate at a step counted from 1: it rises, and then falls in a straight line to 0. */
    double rate(int step) {
        double done = (step - 0.5) / steps;
        return PEAK_RATE * Math.min(done / RISE, (1 - done) / (1 - RISE));
    }
}
