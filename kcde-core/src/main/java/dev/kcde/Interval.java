package dev.kcde;

/**
 * A closed interval of y.
 *
 * @param lower the lower end
 * @param upper the upper end
 */
public record Interval(double lower, double upper) {
    /**
     * Refuses ends that are NaN or out of order.
     *
     * @throws InvalidInputException if they are
     */
    public Interval {
        if (!(lower <= upper)) {
            throw new InvalidInputException("an interval cannot run from " + lower + " to " + upper);
        }
    }

    /** Returns {@code upper - lower}. */
    public double width() {
        return upper - lower;
    }

    /** Returns whether y is in the interval. */
    public boolean contains(double y) {
        return y >= lower && y <= upper;
    }
}
