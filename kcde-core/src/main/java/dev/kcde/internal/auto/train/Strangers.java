package dev.kcde.internal.auto.train;

import dev.kcde.internal.auto.TwinIndex;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.learn.process.Covariance;
import dev.kcde.internal.learn.process.ProcessFit;
import dev.kcde.internal.learn.process.ProcessMean;
import dev.kcde.internal.run.Workers;
import dev.kcde.internal.simd.NormalTail;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Estimates how often a row that looks like a twin is a stranger, as where x is too coarse to tell subjects apart. */
final class Strangers {
    private static final int PROBES = 600;
    private static final int NEIGHBOURS = 10;
    private static final int SITES = 256;

    /** So small a chance says nothing. */
    static final double NEGLIGIBLE = 0.02;

    /** Real columns go together, so real strangers meet more often than made-up ones. */
    private static final double TOGETHER = 3;

    private Strangers() {}

    /**
     * The chance that a row has a stranger within a distance. Each of the two signs misleads by itself, the first in a series
     * and the second under heavy tails, so the lesser counts.
     *
     * @param term the covariance's term that twins share
     * @param drawn some of the rows, in random order
     */
    static double chance(
            Rows rows,
            Covariance covariance,
            int term,
            TwinIndex index,
            int[] drawn,
            double distance,
            Workers workers) {
        double byX = byX(rows, index, drawn, distance, workers);
        return byX < NEGLIGIBLE ? byX : Math.min(byX, byY(rows, covariance, term, index, drawn, distance, workers));
    }

    /** How often a made-up row, each of whose columns comes from another row, lands that near to a real one. */
    private static double byX(Rows rows, TwinIndex index, int[] drawn, double distance, Workers workers) {
        double[] hits = new double[Math.min(drawn.length, PROBES)];
        workers.run(hits.length, i -> {
            double[] x = new double[rows.columns()];
            Arrays.setAll(x, c -> rows.x()[c][drawn[(i + c) % drawn.length]]);
            hits[i] = index.nearest(x, -1) <= 1.0001 * distance ? 1 : 0;
        });
        return TOGETHER * Statistics.mean(hits, null);
    }

    /** A stranger shows only when its residual is farther off than a twin's ever is, so the count is scaled up for the rest. */
    private static double byY(
            Rows rows,
            Covariance covariance,
            int term,
            TwinIndex index,
            int[] drawn,
            double distance,
            Workers workers) {
        int[] known =
                Arrays.stream(drawn).filter(row -> !Double.isNaN(rows.y()[row])).toArray();
        if (known.length == 0) {
            return 0;
        }
        Rows some = rows.select(known).withWeights(null);
        int[] noFolds = IntStream.generate(() -> -1).limit(known.length).toArray();
        ProcessMean smooth = ProcessFit.of(
                        covariance.without(term), some, new double[][] {some.y()}, noFolds, false, SITES, 0, workers)
                .mean();
        IntToDoubleFunction residual = row -> rows.y()[row] - smooth.at(rows.row(row))[0];
        double[][] gaps = new double[Math.min(known.length, PROBES)][];
        workers.run(gaps.length, i -> {
            double own = residual.applyAsDouble(known[i]);
            DoubleStream.Builder found = DoubleStream.builder();
            index.visit(rows.row(known[i]), NEIGHBOURS, (other, square) -> {
                if (other != known[i] && square <= 1.0001 * distance * distance) {
                    found.add(Math.abs(residual.applyAsDouble(other) - own));
                }
            });
            gaps[i] = found.build().filter(Double::isFinite).limit(NEIGHBOURS).toArray();
        });
        double[] all =
                Arrays.stream(gaps).flatMapToDouble(Arrays::stream).sorted().toArray();
        if (all.length == 0) {
            return 0;
        }
        double twinSd = Statistics.quantile(all, 0.5) / 0.6745;
        double strangerSd = Math.sqrt(2 * (covariance.variance(term) + covariance.noise()));
        double limit = Math.max(0.8 * strangerSd, 3 * twinSd);
        double shown = Math.max(0.15, 2 * NormalTail.cdf(-limit / strangerSd));
        return Arrays.stream(gaps)
                        .filter(each -> Arrays.stream(each).anyMatch(gap -> gap > limit))
                        .count()
                / shown
                / gaps.length;
    }
}
