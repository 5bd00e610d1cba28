package dev.kcde.internal.learn.forest;

import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.learn.bins.BinnedFold;
import dev.kcde.internal.learn.bins.LevelScores;
import dev.kcde.internal.learn.bins.Standardised;
import dev.kcde.internal.run.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;

/**
 * Grows quantile forests in which each tree leaves out one fold.
 *
 * <p>{@code fold} numbers the rows' folds from 0. A row with -1 is never held out.
 */
public final class Forests {
    /** In standardised units. Splits see no target further out, or a wild one would decide them all. */
    private static final double TARGET_LIMIT = 2;

    private static final int BLOCK_ROWS = 512;

    private Forests() {}

    public static QuantileForest grow(Rows rows, int[] fold, ForestSettings settings, long seed, Workers workers) {
        SplittableRandom random = new SplittableRandom(seed);
        List<BinnedFold> folds = BinnedFold.of(rows, fold, random, workers);
        Function<float[], Impurity> impurity = settings.classes() ? gini(rows, settings) : variance(rows, settings);
        int each = (settings.trees() + folds.size() - 1) / folds.size();
        Tree[] trees = new Tree[each * folds.size()];
        long first = random.nextLong();
        workers.run(trees.length, t -> {
            BinnedFold seen = folds.get(t / each);
            trees[t] = new TreeGrower(seen, impurity.apply(seen.weights()), settings, new SplittableRandom(first + t))
                    .grow();
        });
        List<LevelScores> levels = new ArrayList<>();
        for (BinnedFold seen : folds) {
            levels.add(seen.levels());
        }
        double[] given = rows.weights();
        double largest = given == null ? 1 : Statistics.max(given);
        double[] weights = new double[rows.size()];
        Arrays.setAll(weights, row -> Math.max(rows.weight(row) / largest, Float.MIN_NORMAL));
        return new QuantileForest(levels, trees, rows.y(), weights);
    }

    /** Each training row's mean by the trees that did not see it, or NaN if it was never held out. */
    public static double[] outOfFoldMeans(QuantileForest forest, Rows rows, int[] fold, Workers workers) {
        double[] means = new double[rows.size()];
        workers.run((means.length + BLOCK_ROWS - 1) / BLOCK_ROWS, block -> {
            for (int row = block * BLOCK_ROWS; row < Math.min(means.length, (block + 1) * BLOCK_ROWS); row++) {
                means[row] = fold[row] < 0 ? Double.NaN : forest.meanWithout(fold[row], rows.row(row));
            }
        });
        return means;
    }

    private static Function<float[], Impurity> variance(Rows rows, ForestSettings settings) {
        float[] target = Standardised.of(rows.y()).apply(rows.y(), TARGET_LIMIT);
        return weights -> new Impurity.Variance(target, weights, settings.leafRows());
    }

    private static Function<float[], Impurity> gini(Rows rows, ForestSettings settings) {
        Map<Double, Integer> classes = new HashMap<>();
        int[] classOfRow = new int[rows.size()];
        for (int row = 0; row < classOfRow.length; row++) {
            Integer known = classes.putIfAbsent(rows.y()[row] + 0.0, classes.size());
            classOfRow[row] = known == null ? classes.size() - 1 : known;
            if (classes.size() > ForestSettings.MOST_CLASSES) {
                throw new IllegalArgumentException("y has too many distinct values to be classes");
            }
        }
        return weights -> new Impurity.Gini(classOfRow, classes.size(), weights, settings.leafRows());
    }
}
