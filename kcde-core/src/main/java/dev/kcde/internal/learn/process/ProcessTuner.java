package dev.kcde.internal.learn.process;

import dev.kcde.internal.data.Draws;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.run.Workers;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Tunes a covariance by marginal likelihood, with Adam on random blocks of rows: first many small blocks, which are
 * cheap, and then a few large ones, which hold enough close pairs to show a short second term. One thread's.
 */
public final class ProcessTuner {
    private static final int SMALL_BLOCK = 384;
    private static final int COARSE_BLOCK = 128;
    private static final int LARGE_BLOCK = 1024;
    private static final int ROUGH_STEPS = 20;
    private static final int MIDDLE_STEPS = 20;
    private static final int FINE_STEPS = 10;
    private static final int WIDE = 40;
    private static final double MOMENTUM = 0.6;
    private static final double MEMORY = 0.8;

    /** In nats on a large block: what a second term must gain to be tried, and to be kept. */
    private static final double PROMISING = -1;

    private static final double CONVINCING = 4;

    private final Hyperparameters layout;
    private final SplittableRandom random;
    private final Workers workers;
    private double[] logs;

    public ProcessTuner(int columns, int numeric, long seed, Workers workers) {
        this.layout = new Hyperparameters(columns, numeric);
        this.random = new SplittableRandom(seed);
        this.workers = workers;
        logs = layout.start();
    }

    /** A first, cheap covariance of one term. The rows' y is standardised, and their weights have a mean of 1. */
    public Covariance roughly(Rows rows) {
        logs = climb(logs, rows, smallBlock(rows), ROUGH_STEPS, 0.45, 0.25);
        return layout.covariance(logs);
    }

    /** Goes on from {@link #roughly}, on the same x and maybe another scale of y. */
    public Covariance finely(Rows rows) {
        logs = screened(climb(screened(logs), rows, smallBlock(rows), MIDDLE_STEPS, 0.35, 0.15));
        if (rows.isCoarse()) {
            return layout.covariance(logs);
        }
        Rows block = Companions.block(rows, LARGE_BLOCK, random);
        double single = evidence(logs, block);
        double[] best = logs;
        double most = single + PROMISING;
        for (double[] start : SecondTerm.starts(layout, logs, block)) {
            double value = evidence(start, block);
            best = value > most ? start : best;
            most = Math.max(most, value);
        }
        boolean two = best[layout.variance(1)] > Double.NEGATIVE_INFINITY;
        logs = climb(best, rows, LARGE_BLOCK, FINE_STEPS, two ? 0.45 : 0.25, two ? 0.25 : 0.08);
        double gain = two ? secondTermGain(block) : 0;
        if (gain > CONVINCING / 4) {
            logs = climb(logs, rows, LARGE_BLOCK, rows.size() < LARGE_BLOCK ? 2 * FINE_STEPS : FINE_STEPS, 0.35, 0.08);
            gain = secondTermGain(block);
        }
        Covariance tuned = layout.covariance(logs);
        return !two || gain > CONVINCING ? tuned : tuned.without(1);
    }

    /** A handful of distinct x needs few rows, and a block costs the cube of its size. */
    private static int smallBlock(Rows rows) {
        return rows.isCoarse() ? COARSE_BLOCK : SMALL_BLOCK;
    }

    private double secondTermGain(Rows block) {
        return evidence(logs, block) - new Evidence(layout.covariance(logs).without(1), block, workers).value();
    }

    /** Drops the columns of a wide table that explain next to nothing, which would take most of the time. */
    private double[] screened(double[] at) {
        Covariance covariance = layout.covariance(at);
        double[] kept = at.clone();
        for (int c = 0; c < layout.columns && layout.columns > WIDE; c++) {
            if (covariance.variance(0) * covariance.weights[0][c] / 3 + covariance.linearVariance(c)
                    < 0.003 * covariance.noise) {
                for (int part = 0; part <= Covariance.LINEAR; part++) {
                    kept[layout.offset(part, c)] = Double.NEGATIVE_INFINITY;
                }
            }
        }
        return kept;
    }

    private double evidence(double[] at, Rows block) {
        return new Evidence(layout.covariance(at), block, workers).value();
    }

    private double[] climb(double[] start, Rows rows, int blockRows, int steps, double firstRate, double lastRate) {
        double[] at = start.clone();
        double[] momentum = new double[at.length];
        double[] squares = new double[at.length];
        // The prior counts once for all the rows that the blocks will see between them.
        double priorShare = Math.max(0.25, Math.min(1, (double) blockRows / rows.size()));
        for (int step = 1; step <= steps; step++) {
            double[] gradient = gradient(layout.covariance(at), rows, blockRows);
            double[] pull = layout.pull(at);
            double rate = firstRate + (lastRate - firstRate) * step / steps;
            for (int k = 0; k < at.length; k++) {
                double slope = gradient[k] + priorShare * pull[k];
                momentum[k] = MOMENTUM * momentum[k] + (1 - MOMENTUM) * slope;
                squares[k] = MEMORY * squares[k] + (1 - MEMORY) * slope * slope;
                at[k] += rate * momentum[k] / (Math.sqrt(squares[k] / (1 - Math.pow(MEMORY, step))) + 0.02);
            }
        }
        return at;
    }

    /** Small blocks come in pairs, one for each of two cores. */
    private double[] gradient(Covariance covariance, Rows rows, int blockRows) {
        if (blockRows == LARGE_BLOCK || rows.size() <= blockRows) {
            return new Evidence(covariance, Companions.block(rows, blockRows, random), workers).gradient(layout);
        }
        int[] drawn = Draws.subset(rows.size(), 2 * blockRows, random);
        double[][] halves = new double[2][];
        workers.run(2, half -> {
            Rows block = rows.select(Arrays.copyOfRange(drawn, half * drawn.length / 2, (half + 1) * drawn.length / 2));
            halves[half] = new Evidence(covariance, block, new Workers(1)).gradient(layout);
        });
        Arrays.setAll(halves[0], k -> (halves[0][k] + halves[1][k]) / 2);
        return halves[0];
    }
}
