package dev.kcde.experiments.check;

/**
 * A figure of the suite, and how far it may move from the baseline.
 *
 * @param slack the movement allowed: absolute, or a share of the baseline if {@code isRelative}
 * @param limit the most that it may be whatever the baseline says; NaN if there is no limit
 */
record Metric(String name, double value, boolean higherIsBetter, double slack, boolean isRelative, double limit) {
    /** A log-likelihood. */
    static Metric score(String name, double value, double slack) {
        return new Metric(name, value, true, slack, false, Double.NaN);
    }

    static Metric error(String name, double value, double slack) {
        return new Metric(name, value, false, slack, false, Double.NaN);
    }

    /** A positive figure that should be small. */
    static Metric cost(String name, double value, double share) {
        return new Metric(name, value, false, share, true, Double.NaN);
    }

    static Metric speedup(String name, double value, double share) {
        return new Metric(name, value, true, share, true, Double.NaN);
    }

    Metric atMost(double most) {
        return new Metric(name, value, higherIsBetter, slack, isRelative, most);
    }

    boolean hasLimit() {
        return !Double.isNaN(limit);
    }

    boolean isOverLimit() {
        return hasLimit() && !(value <= limit);
    }

    Change.Kind against(double baseline) {
        double gain = higherIsBetter ? value - baseline : baseline - value;
        if (value == baseline || Math.abs(gain) <= (isRelative ? slack * Math.abs(baseline) : slack)) {
            return Change.Kind.SAME;
        }
        // NaN on either side lands on WORSE.
        return gain > 0 ? Change.Kind.BETTER : Change.Kind.WORSE;
    }
}
