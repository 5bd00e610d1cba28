package dev.kcde.experiments.peers;

import dev.kcde.experiments.harness.Child;

/**
 * One tool's time for one job, and how good its answer was. Figures that do not apply are NaN.
 *
 * @param seconds for the whole job, or for one row of prediction; a lower bound if the tool was cut off
 * @param objective the exact mean leave-one-out log-likelihood at the bandwidths that the tool chose
 * @param heldOut the mean log density of new rows
 * @param gap how many nats that is below the true density
 * @param crps on the first of the new rows
 * @param note bandwidths and version, or why there is no result
 */
record Timing(
        String work,
        int rows,
        String tool,
        String mode,
        int threads,
        String status,
        double seconds,
        double objective,
        double heldOut,
        double gap,
        double crps,
        String note) {
    static final String FILE = "peers.csv";

    static final String FIXED = "kcde fixed";
    static final String ADAPTIVE = "kcde adaptive";
    static final String STATSMODELS = "statsmodels";
    static final String NP = "np";

    /** Without start-up and reading. */
    static final String WARM = "warm";

    static final String PROCESS = "whole process";

    static final String DONE = "done";
    static final String CUT_OFF = "cut off";
    static final String SKIPPED = "skipped";
    static final String FAILED = "failed";

    /** Who is timed at what. */
    record Entry(Work work, int rows, String tool, String mode, int threads) {
        Timing done(double seconds, double objective, double heldOut, double gap, double crps, String note) {
            return new Timing(work.id(), rows, tool, mode, threads, DONE, seconds, objective, heldOut, gap, crps, note);
        }

        Timing done(double seconds, String note) {
            return unscored(DONE, seconds, note);
        }

        Timing skipped(String reason) {
            return unscored(SKIPPED, Double.NaN, reason);
        }

        Timing unfinished(Child child) {
            return child.isCutOff()
                    ? unscored(CUT_OFF, child.seconds(), child.failure())
                    : unscored(FAILED, Double.NaN, child.failure());
        }

        private Timing unscored(String status, double seconds, String note) {
            return new Timing(
                    work.id(),
                    rows,
                    tool,
                    mode,
                    threads,
                    status,
                    seconds,
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    note);
        }
    }

    boolean isPeer() {
        return tool.equals(STATSMODELS) || tool.equals(NP);
    }

    boolean isDone() {
        return status.equals(DONE);
    }

    String label() {
        return isPeer() ? tool : tool + ", " + mode + ", " + threads + (threads == 1 ? " thread" : " threads");
    }
}
