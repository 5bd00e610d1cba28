package dev.kcde.internal.learn.forest;

import dev.kcde.internal.codec.Codec;
import dev.kcde.internal.codec.Part;
import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.learn.bins.LevelScores;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Gives a query weights over the training rows: each tree shares an equal part among the rows of the query's leaf
 * (Meinshausen 2006). A level that training did not see is -1. Immutable.
 */
public final class QuantileForest implements Part {
    public static final Codec CODEC = new Codec("quantile-forest", 1, (in, version) -> read(in));

    private final List<LevelScores> levels;

    /** Fold by fold, with as many for each. */
    private final Tree[] trees;

    private final double[] y;
    private final double[] weights;

    private final double[][] leafMeans;

    /** Takes the weights of a query. They add up to 1, and a row may come more than once. */
    @FunctionalInterface
    public interface Visitor {
        void add(int row, double weight);
    }

    QuantileForest(List<LevelScores> levels, Tree[] trees, double[] y, double[] weights) {
        this.levels = List.copyOf(levels);
        this.trees = trees;
        this.y = y;
        this.weights = weights;
        double[] products = new double[y.length];
        for (int row = 0; row < y.length; row++) {
            products[row] = weights[row] * y[row];
        }

        leafMeans = new double[trees.length][];
        for (int t = 0; t < trees.length; t++) {
            double[] leafWeights = trees[t].leafSums(weights);
            leafMeans[t] = trees[t].leafSums(products);
            for (int leaf = 0; leaf < leafMeans[t].length; leaf++) {
                leafMeans[t][leaf] /= leafWeights[leaf];
            }
        }
    }

    /** The y of a training row. */
    public double y(int row) {
        return y[row];
    }

    public double mean(double[] x) {
        double sum = 0;
        for (int fold = 0; fold < levels.size(); fold++) {
            sum += meanWithout(fold, x);
        }
        return sum / levels.size();
    }

    /** The mean by the trees that did not see the fold. */
    public double meanWithout(int fold, double[] x) {
        double[] values = levels.get(fold).apply(x);
        int each = trees.length / levels.size();
        double sum = 0;
        for (int t = fold * each; t < (fold + 1) * each; t++) {
            sum += leafMeans[t][trees[t].leafOf(values)];
        }
        return sum / each;
    }

    public void weights(double[] x, Visitor visitor) {
        for (int fold = 0; fold < levels.size(); fold++) {
            visit(fold, x, 1.0 / levels.size(), visitor);
        }
    }

    /** The weights by the trees that did not see the fold. */
    public void weightsWithout(int fold, double[] x, Visitor visitor) {
        visit(fold, x, 1, visitor);
    }

    private void visit(int fold, double[] x, double share, Visitor visitor) {
        double[] values = levels.get(fold).apply(x);
        int each = trees.length / levels.size();
        for (int t = fold * each; t < (fold + 1) * each; t++) {
            int leaf = trees[t].leafOf(values);
            trees[t].visit(leaf, weights, share / each, t * 0.6180339887498949 % 1, visitor);
        }
    }

    /** The length of a query. */
    public int columns() {
        return levels.get(0).columns();
    }

    @Override
    public Codec codec() {
        return CODEC;
    }

    @Override
    public void write(PartWriter out) throws IOException {
        out.numbers(y);
        out.numbers(Statistics.min(weights) == 1 ? new double[0] : weights);
        out.count(columns());
        out.count(levels.size());
        out.count(trees.length / levels.size());
        for (LevelScores fold : levels) {
            fold.write(out);
        }
        for (Tree tree : trees) {
            tree.write(out);
        }
    }

    private static QuantileForest read(PartReader in) {
        double[] y = in.numbers();
        double[] weights = in.numbers();
        if (weights.length == 0) {
            weights = new double[y.length];
            Arrays.fill(weights, 1);
        }
        PartReader.finite(y, weights.length);
        PartReader.finite(weights, y.length);
        int columns = in.count();
        int folds = in.count();
        int each = in.count();
        PartReader.require(
                y.length > 0 && Statistics.min(weights) > 0 && folds > 0 && folds <= y.length && each > 0,
                "a forest has no rows or no trees");
        List<LevelScores> levels = new ArrayList<>();
        while (levels.size() < folds) {
            levels.add(LevelScores.read(in, columns));
        }
        List<Tree> trees = new ArrayList<>();
        while (trees.size() < (long) folds * each) {
            trees.add(Tree.read(in, columns, y.length));
        }
        return new QuantileForest(levels, trees.toArray(new Tree[0]), y, weights);
    }
}
