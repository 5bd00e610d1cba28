package dev.kcde.internal.learn.network;

/** Turns raw outputs into chances. */
final class Softmax {
    /** No odds fall below the exponential of this, so that no chance is 0 and no gradient subnormal, which is slow. */
    private static final double LEAST_LOG_ODDS = -30;

    private Softmax() {}

    /** Writes the chances of {@code raw[at]} to {@code raw[at + count - 1]} to the same places in {@code chances}. */
    static void apply(float[] raw, int at, int count, float[] chances) {
        float most = raw[at];
        for (int i = at + 1; i < at + count; i++) {
            most = Math.max(most, raw[i]);
        }
        double total = 0;
        for (int i = at; i < at + count; i++) {
            double logOdds = raw[i] - most;
            chances[i] = (float) Math.exp(logOdds < LEAST_LOG_ODDS ? LEAST_LOG_ODDS : logOdds);
            total += chances[i];
        }
        float share = (float) (1 / total);
        for (int i = at; i < at + count; i++) {
            chances[i] *= share;
        }
    }

    /** As {@link #apply}, in place, and returns the chances' exact sum, which rounding leaves a little off 1. */
    static double applyInPlace(float[] raw, int at, int count) {
        apply(raw, at, count, raw);
        double total = 0;
        for (int i = at; i < at + count; i++) {
            total += raw[i];
        }
        return total;
    }
}
