package dev.kcde.internal.auto.body;

import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.learn.process.ProcessVariance;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The variance to add for a query that is unlike the training rows: one that is in a hole among them, beyond a column's
 * range, or of a new level.
 *
 * @param usual the process's variance up to which a query counts as ordinary
 * @param counted how much of the process's variance the held-out residuals already hold
 * @param lowest the least value of each numeric column
 */
@SuppressWarnings("ArrayRecordComponent")
public record Doubt(ProcessVariance variance, double usual, double counted, double[] lowest, double[] highest) {
    /** Beyond a column's range the variance also grows by so much of itself for each SD, as a drifting level's would. */
    private static final double DRIFT = 5;

    private static final double MOST_DRIFT = 3;

    /** Returns the variance to add, given the answer's own. */
    DoubleUnaryOperator at(double[] x) {
        double distance = 0;
        // The few anchors cannot tell the edge of the rows from just beyond it, so that step is measured by itself.
        double[] known = x.clone();
        for (int c = 0; c < x.length; c++) {
            known[c] = c < lowest.length ? Math.max(lowest[c], Math.min(highest[c], x[c])) : Math.max(0, x[c]);
            distance += c < lowest.length ? Math.abs(x[c] - known[c]) : 0;
        }
        double beyond = Arrays.equals(known, x) ? 0 : variance.covariance().unexplained(x, known) - counted;
        double unsure = Math.max(beyond, variance.above(x, usual));
        double drift = Math.min(MOST_DRIFT, DRIFT * distance);
        return own -> Math.max(unsure, drift * own);
    }

    void write(PartWriter out) throws IOException {
        variance.write(out);
        out.numbers(new double[] {usual, counted});
        out.numbers(lowest);
        out.numbers(highest);
    }

    static Doubt read(PartReader in) {
        ProcessVariance variance = ProcessVariance.read(in);
        double[] levels = in.finite(2);
        double[] lowest = in.numbers();
        return new Doubt(
                variance, levels[0], levels[1], PartReader.finite(lowest, lowest.length), in.finite(lowest.length));
    }
}
