package dev.kcde.internal.learn.boost;

import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.learn.bins.BinnedFold;
import dev.kcde.internal.learn.bins.Standardised;
import dev.kcde.internal.run.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Boosts one model for each fold, and stops them all where the loss of the held-out rows is least.
 *
 * <p>{@code fold} numbers the rows' folds from 0. A row with -1 is never held out, and some row must be.
 */
public final class Boosting {
    private static final int ROUNDS_PER_CHECK = 5;

    /** Training ends when the rates of the rounds since the best one add up to this. */
    private static final double PATIENCE = 2;

    /** The least fall in deviance for which trees are kept. Luck alone seldom gives more. */
    private static final double EVIDENCE = 3;

    /** In standardised units. A target further out would swamp the digits of the others' loss. */
    private static final double TARGET_LIMIT = 1e6;

    private final BoostedTrees model;
    private final double[] outOfFold;
    private final double[] gains;

    private Boosting(BoostedTrees model, double[] outOfFold, double[] gains) {
        this.model = model;
        this.outOfFold = outOfFold;
        this.gains = gains;
    }

    /** Learns the mean of y by squared loss, except that the few largest residuals count only by their size. */
    public static Boosting squared(Rows rows, int[] fold, BoostSettings settings, long seed, Workers workers) {
        return fit(rows, fold, Loss.HUBER, settings, seed, workers);
    }

    /** Learns the log odds that y, which is 0 or 1, is 1. */
    public static Boosting logistic(Rows rows, int[] fold, BoostSettings settings, long seed, Workers workers) {
        return fit(rows, fold, Loss.LOGISTIC, settings, seed, workers);
    }

    public BoostedTrees model() {
        return model;
    }

    /** Each row's prediction by the model that did not see it, or NaN if it was never held out. */
    public double[] outOfFold() {
        return outOfFold;
    }

    /** Each column's share of what the kept trees gained in training. All are 0 if there are no trees. */
    public double[] gains() {
        return gains;
    }

    private static Boosting fit(Rows rows, int[] fold, Loss loss, BoostSettings settings, long seed, Workers workers) {
        SplittableRandom random = new SplittableRandom(seed);
        Standardised units = loss == Loss.HUBER ? Standardised.of(rows.y()) : new Standardised(0, 1);
        float[] target = units.apply(rows.y(), TARGET_LIMIT);
        List<BinnedFold> folds = BinnedFold.of(rows, fold, random, workers);
        Workers inner = folds.size() == 1 ? workers : new Workers(1);
        List<FoldBooster> boosters = new ArrayList<>();
        for (BinnedFold each : folds) {
            boosters.add(new FoldBooster(each, target, loss, settings, random.split(), inner));
        }
        float[] weights = heldOutWeights(rows, fold);
        double[] scores = new double[rows.size()];
        Arrays.fill(scores, Double.NaN);
        double[] gains = keep(boosters, scores);
        double start = addTrees(boosters, 0, weights, workers);
        double enough = start - EVIDENCE / 2 * (loss == Loss.HUBER ? variance(target, scores, weights) : 1);
        double least = start;
        int best = 0;
        int kept = 0;
        for (int done = 0; done < settings.rounds() && (done - best) * settings.rate() < PATIENCE; ) {
            int count = Math.min(ROUNDS_PER_CHECK, settings.rounds() - done);
            double now = addTrees(boosters, count, weights, workers);
            done += count;
            if (now < least) {
                least = now;
                best = done;
                if (now < enough) {
                    kept = done;
                    gains = keep(boosters, scores);
                }
            }
        }
        List<SymmetricTrees> trees = new ArrayList<>();
        for (FoldBooster booster : boosters) {
            trees.add(booster.firstTrees(kept));
        }
        Arrays.setAll(scores, row -> units.restore(scores[row]));
        return new Boosting(new BoostedTrees(trees, units), scores, gains);
    }

    /** Returns the loss of all held-out rows afterwards. */
    private static double addTrees(List<FoldBooster> boosters, int count, float[] weights, Workers workers) {
        double[] losses = new double[boosters.size()];
        workers.run(losses.length, f -> {
            boosters.get(f).addTrees(count);
            losses[f] = boosters.get(f).heldOutLoss(weights);
        });
        return sum(losses);
    }

    /** Copies the held-out scores, and returns the columns' shares of the gain. */
    private static double[] keep(List<FoldBooster> boosters, double[] scores) {
        double[] shares = new double[boosters.get(0).gains().length];
        for (FoldBooster booster : boosters) {
            booster.copyHeldOutScores(scores);
            double[] gains = booster.gains();
            for (int c = 0; c < shares.length; c++) {
                shares[c] += gains[c];
            }
        }
        double total = Math.max(sum(shares), Double.MIN_NORMAL);
        for (int c = 0; c < shares.length; c++) {
            shares[c] /= total;
        }
        return shares;
    }

    /** Scaled to add up to about the number of equally weighted rows that would tell as much. */
    private static float[] heldOutWeights(Rows rows, int[] fold) {
        double[] given = rows.weights();
        double unit = given == null ? 1 : rows.effectiveSize() / rows.size() / Statistics.mean(given, null);
        float[] weights = new float[fold.length];
        for (int row = 0; row < fold.length; row++) {
            weights[row] = fold[row] < 0 ? 0 : (float) (rows.weight(row) * unit);
        }
        return weights;
    }

    private static double variance(float[] target, double[] scores, float[] weights) {
        double sum = 0;
        double total = Double.MIN_NORMAL;
        for (int row = 0; row < target.length; row++) {
            if (weights[row] > 0) {
                double distance = Math.min(Math.abs(target[row] - scores[row]), FoldBooster.BEND);
                sum += weights[row] * distance * distance;
                total += weights[row];
            }
        }
        return sum / total;
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
