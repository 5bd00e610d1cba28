package dev.kcde.internal.data;

/** What is odd at the two ends of a column. */
public final class Extremes {
    private static final int LEAST_ROWS = 20;

    private Extremes() {}

    /**
     * Returns the lowest and highest of the sorted values that are not wild. A few values at one end are wild if a gap
     * wider than the range of all the rest cuts them off.
     */
    public static double[] inlierRange(double[] sorted) {
        int low = 0;
        int high = sorted.length - 1;
        int most = sorted.length < LEAST_ROWS ? 0 : Math.max(2, Math.min(10, sorted.length / 200));
        for (int cut = 1; cut <= most; cut++) {
            int top = sorted.length - 1 - cut;
            double below = sorted[top] - sorted[most];
            double above = sorted[sorted.length - 1 - most] - sorted[cut];
            high = below > 0 && sorted[top + 1] - sorted[top] > 1.2 * below ? top : high;
            low = above > 0 && sorted[cut] - sorted[cut - 1] > 1.2 * above ? cut : low;
        }
        return new double[] {sorted[low], sorted[high]};
    }

    /** The greatest (for sign 1) or least (for sign -1) value of a column, and how it sits among the others. */
    public static End end(double[] values, int sign) {
        double extreme = sign > 0 ? Statistics.max(values) : Statistics.min(values);
        int count = 0;
        double next = Double.NEGATIVE_INFINITY;
        double far = Double.POSITIVE_INFINITY;
        boolean whole = true;
        for (double value : values) {
            if (value == extreme) {
                count++;
            } else {
                next = sign * value > next ? sign * value : next;
                far = sign * value < far && !isNines(value) ? sign * value : far;
                whole = whole && value == Math.rint(value);
            }
        }
        return new End(extreme, count, sign * next, next - far, whole);
    }

    private static boolean isNines(double value) {
        double size = Math.abs(value);
        for (double power = 10; power <= 1e10 && power <= size + 1; power *= 10) {
            double below = power - size;
            if (below == 1
                    || Math.abs(below - 0.1) < 1e-5
                    || Math.abs(below - 0.01) < 1e-5
                    || Math.abs(below - 0.001) < 1e-5) {
                return value != 9;
            }
        }
        return false;
    }

    /**
     * One end of a column.
     *
     * @param next the nearest other value
     * @param restRange the range of the other values
     * @param restIsWhole whether those are all whole numbers
     */
    public record End(double value, int count, double next, double restRange, boolean restIsWhole) {
        private double gap() {
            return Math.abs(value - next);
        }

        /** Whether the value is cut off from the others by more than their whole range. */
        public boolean isIsolated() {
            return restRange > 0 && gap() > restRange;
        }

        /** Whether the value looks like a code for "missing", such as -9999, 99, or -1 among positive measurements. */
        public boolean looksLikeCode() {
            boolean negativeAmongPositive = value < 0 && next >= 0 && value == Math.rint(value) && !restIsWhole;
            return restRange > 0
                    && ((isNines(value) && gap() > 0.2 * restRange)
                            || (count >= 3
                                    && (negativeAmongPositive || (isIsolated() && (value != 0 || !restIsWhole)))));
        }
    }
}
