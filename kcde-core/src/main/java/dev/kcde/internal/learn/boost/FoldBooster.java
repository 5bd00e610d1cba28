package dev.kcde.internal.learn.boost;

import dev.kcde.internal.data.Sorting;
import dev.kcde.internal.learn.bins.BinnedColumn;
import dev.kcde.internal.learn.bins.BinnedFold;
import dev.kcde.internal.learn.bins.Standardised;
import dev.kcde.internal.learn.boost.SplitSearch.Split;
import dev.kcde.internal.run.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Adds trees to the model that is trained without one fold. */
final class FoldBooster {
    /** Where Huber's loss bends at first, in standardised units, and later as a multiple of the residuals' bulk. */
    static final float BEND = 2;

    private static final float LEAST_BEND = 0.02f;
    private static final int BEND_ROWS = 1_000;
    private static final int BLOCK_ROWS = 1 << 14;
    private static final int BASE_STEPS = 3;

    private final BinnedFold fold;
    private final Loss loss;
    private final BoostSettings settings;
    private final SplittableRandom random;
    private final Workers workers;
    private final Residuals residuals;
    private final SplitSearch search;
    private final long[] leafOfRow;
    private final double[][] blockSums;
    private final List<Split[]> splits = new ArrayList<>();
    private final List<float[]> leaves = new ArrayList<>();
    private final float base;
    private float bend = BEND;

    FoldBooster(
            BinnedFold fold,
            float[] target,
            Loss loss,
            BoostSettings settings,
            SplittableRandom random,
            Workers workers) {
        this.fold = fold;
        this.loss = loss;
        this.settings = settings;
        this.random = random;
        this.workers = workers;
        residuals = new Residuals(target, fold.weights());
        search = new SplitSearch(fold, settings, random, workers);
        leafOfRow = new long[BinnedColumn.wordsFor(target.length)];
        blockSums = new double[(target.length + BLOCK_ROWS - 1) / BLOCK_ROWS][3 << settings.depth()];
        base = loss == Loss.LOGISTIC ? startAtLogOdds() : startAtHuberMean();
    }

    private float startAtLogOdds() {
        double ones = 0.5;
        for (int row : fold.training()) {
            ones += residuals.weight[row] * residuals.target[row];
        }
        advance(new float[] {(float) Math.log(ones / (fold.training().length + 1 - ones))});
        return residuals.score[0];
    }

    private float startAtHuberMean() {
        advance(new float[1]);
        for (int step = 0; step < BASE_STEPS; step++) {
            double[] sums = assignLeaves(new Split[0]);
            advance(new float[] {(float) (sums[0] / sums[1])});
        }
        return residuals.score[0];
    }

    void addTrees(int count) {
        for (int tree = 0; tree < count; tree++) {
            Split[] chosen = search.next(residuals);
            double[] sums = assignLeaves(chosen);
            float[] steps = new float[1 << chosen.length];
            for (int leaf = 0; leaf < steps.length; leaf++) {
                int at = 3 * leaf;
                steps[leaf] =
                        (float) (settings.rate() * loss.step(sums[at], sums[at + 1], sums[at + 2], settings.ridge()));
            }
            advance(steps);
            splits.add(chosen);
            leaves.add(steps);
        }
        if (loss == Loss.HUBER) {
            followResiduals();
        }
    }

    private double[] assignLeaves(Split[] chosen) {
        workers.run(blockSums.length, block -> {
            int from = block * BLOCK_ROWS;
            int to = Math.min(from + BLOCK_ROWS, residuals.score.length);
            int toWord = BinnedColumn.wordsFor(to);
            Arrays.fill(leafOfRow, from >> 3, toWord, 0);
            for (int level = 0; level < chosen.length; level++) {
                Split split = chosen[level];
                fold.column(split.column()).markAbove(split.bin(), level, leafOfRow, from >> 3, toWord);
            }
            Arrays.fill(blockSums[block], 0);
            residuals.sumByLeaf(leafOfRow, blockSums[block], from, to);
        });
        double[] sums = blockSums[0];
        for (int block = 1; block < blockSums.length; block++) {
            for (int i = 0; i < sums.length; i++) {
                sums[i] += blockSums[block][i];
            }
        }
        return sums;
    }

    private void advance(float[] steps) {
        workers.run(blockSums.length, block -> {
            int from = block * BLOCK_ROWS;
            int to = Math.min(from + BLOCK_ROWS, residuals.score.length);
            residuals.move(leafOfRow, steps, from, to);
            loss.differentiate(residuals, bend, from, to);
        });
    }

    /** As the fit improves, a smaller residual counts as wild. */
    private void followResiduals() {
        int[] rows = new int[Math.min(BEND_ROWS, fold.training().length)];
        fold.sample(rows, random);
        double[] distances = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            distances[i] = Math.abs(residuals.target[rows[i]] - residuals.score[rows[i]]);
        }
        double bulk = Sorting.select(distances, rows.length, (int) (Standardised.BULK * (rows.length - 1)));
        bend = (float) Math.min(BEND, Math.max(LEAST_BEND, BEND * bulk));
    }

    double heldOutLoss(float[] weights) {
        double sum = 0;
        for (int row : fold.heldOut()) {
            sum += weights[row] * loss.value(residuals.target[row], residuals.score[row], BEND);
        }
        return sum;
    }

    void copyHeldOutScores(double[] into) {
        for (int row : fold.heldOut()) {
            into[row] = residuals.score[row];
        }
    }

    double[] gains() {
        return search.gains();
    }

    SymmetricTrees firstTrees(int count) {
        int depth = settings.depth();
        int[] columns = new int[count * depth];
        double[] cuts = new double[count * depth];
        float[] values = new float[count << depth];
        // No value is above this cut, so it pads a shallow tree.
        Arrays.fill(cuts, Double.MAX_VALUE);
        for (int tree = 0; tree < count; tree++) {
            Split[] chosen = splits.get(tree);
            for (int level = 0; level < chosen.length; level++) {
                columns[tree * depth + level] = chosen[level].column();
                cuts[tree * depth + level] = fold.column(chosen[level].column()).cutAbove(chosen[level].bin());
            }
            System.arraycopy(leaves.get(tree), 0, values, tree << depth, 1 << chosen.length);
        }
        return new SymmetricTrees(fold.levels(), base, depth, columns, cuts, values);
    }
}
