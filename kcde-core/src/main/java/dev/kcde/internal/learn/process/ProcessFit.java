package dev.kcde.internal.learn.process;

import dev.kcde.internal.data.Draws;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.linalg.CholeskyFactor;
import dev.kcde.internal.run.Workers;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A process given its rows, exactly where that is affordable and through inducing rows elsewhere.
 *
 * @param heldOut for each target, each row's mean from the rows outside its fold; 0 for a row that is in no fold
 */
@SuppressWarnings("ArrayRecordComponent")
public record ProcessFit(ProcessMean mean, double[][] heldOut) {
    /** The most rows that are worth an exact fit. */
    public static final int MOST_SITES = 4096;

    private static final int PROBE_ROWS = 1024;

    /** Inducing rows are enough once they leave this share of the noise unexplained at another row. */
    private static final double NEGLIGIBLE = 0.01;

    /**
     * Fits targets that share one covariance.
     *
     * @param fold each row's fold, or -1 for a row that is never held out
     * @param alone whether a row may be held out by itself, which is nearer to the final fit than its whole fold is
     * @param mostSites the most rows that a query is to be compared with
     */
    public static ProcessFit of(
            Covariance covariance,
            Rows rows,
            double[][] targets,
            int[] fold,
            boolean alone,
            int mostSites,
            long seed,
            Workers workers) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] order = Draws.subset(rows.size(), mostSites, random);
        int enough = enoughRows(covariance, rows, order, workers);
        if (rows.size() <= mostSites && 3L * enough > rows.size()) {
            return new ExactProcess(covariance, rows, workers).fit(targets, fold, alone);
        }
        return new SparseProcess(covariance, rows, order, enough, workers).fit(targets, fold, random);
    }

    /** Each row's mean from all the others, for each target. It takes time cubic in the rows. */
    public static double[][] leavingOneOut(Covariance covariance, Rows rows, double[][] targets, Workers workers) {
        return new ExactProcess(covariance, rows, workers)
                .fit(targets, new int[rows.size()], true)
                .heldOut();
    }

    /** How many of the rows, in this order, say all that matters about the next ones; or all of them. */
    static int enoughRows(Covariance covariance, Rows rows, int[] order, Workers workers) {
        Rows probe = rows.select(Arrays.copyOf(order, Math.min(order.length, PROBE_ROWS)));
        CholeskyFactor factor = SparseProcess.factor(covariance, new Sites(probe.x(), probe.size()), workers);
        for (int count = 32; 2 * count <= probe.size(); count *= 2) {
            double unexplained = 0;
            for (int row = count; row < 2 * count; row++) {
                unexplained += factor.pivot(row) / count;
            }
            if (unexplained < NEGLIGIBLE * covariance.noise) {
                return 2 * count;
            }
        }
        return rows.size();
    }
}
