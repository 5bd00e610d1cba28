package dev.kcde.internal.simd;

/**
 * Array loops. Results are repeatable to the bit on one machine, and the two implementations agree to rounding.
 *
 * <p>A parameter named {@code padded} is a length that is a multiple of {@link #BLOCK}, or of {@link #WIDEST} where each
 * element is mapped on its own. A method that takes a {@code count} may read and write up to {@code BLOCK} elements past
 * it, so its arrays need that much slack.
 */
public interface Loops {
    /** The doubles in a vector of the widest kind. */
    int WIDEST = 8;

    int BLOCK = 4 * WIDEST;

    /**
     * The fastest implementation that this JVM can run. This interface must have no default method: loading an
     * implementation would then read this field before the choice is made.
     */
    Loops BEST = LoopChoice.best();

    /** Rounds a length up to a multiple of {@link #BLOCK}. */
    static int pad(int length) {
        return (length + BLOCK - 1) & -BLOCK;
    }

    /** Rounds a length up to a multiple of {@link #WIDEST}. */
    static int padToVector(int length) {
        return (length + WIDEST - 1) & -WIDEST;
    }

    double sum(double[] a, int padded);

    double min(double[] a, int padded);

    double max(double[] a, int padded);

    double dot(double[] a, double[] b, int padded);

    /** The dot product of {@code a} with {@code b} from {@code from} on. */
    double dotAt(double[] a, double[] b, int from, int padded);

    /** {@code out = a * b}. */
    void multiply(double[] a, double[] b, double[] out, int padded);

    /** {@code out = a + factor * b}. */
    void addScaled(double[] a, double factor, double[] b, double[] out, int padded);

    /** {@code out = (a - origin) * factor}. */
    void rescale(double[] a, double origin, double factor, double[] out, int padded);

    /** {@code out = max(0, 1 - a)}. */
    void oneMinus(double[] a, double[] out, int padded);

    /** {@code out = numerator / (1 - a)}, for a numerator that is 0 wherever {@code a} is 1 or more. */
    void overOneMinus(double[] numerator, double[] a, double[] out, int padded);

    /** {@code out = exp((a - origin) * factor)}, for exponents up to 700; below -700 the result is 0. */
    void exp(double[] a, double origin, double factor, double[] out, int padded);

    /** {@code out} is the standard normal CDF at {@code t}, given {@code bell = exp(-t * t / 2)}. */
    void normalCdf(double[] t, double[] bell, double[] out, int padded);

    /** {@code out[at + i]} is the squared distance from the query to row {@code from + i} in the first columns. */
    void squaredDistances(
            double[][] columns, int dimensions, int from, int count, double[] query, double[] out, int at);

    /** {@code out[at + i] = (column[from + i] - centre)²}. */
    void squares(double[] column, int from, int count, double centre, double[] out, int at);

    /**
     * For each of the {@code BLOCK} query rows of a tile, adds to its sum {@code max(0, xReach - |dx|²) * max(0, yReach
     * - dy²)} over the reference rows {@code from} to {@code to}.
     *
     * @param tile {@code BLOCK} values of each x column in turn, and then of y
     * @param references one row after another, each its x values and then y
     */
    void addEpanechnikov(
            double[] tile, double[] references, int from, int to, double xReach, double yReach, double[] sums);
}
