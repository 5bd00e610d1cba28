package dev.kcde.internal.learn.boost;

import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.learn.bins.BinnedColumn;
import dev.kcde.internal.learn.bins.LevelScores;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A sum of trees that ask one question on each level, so that the answers are the bits of a leaf's number. */
final class SymmetricTrees {
    private final LevelScores levels;
    private final double base;
    private final int depth;
    private final int[] columns;
    private final double[] cuts;
    private final float[] leaves;
    private final ColumnAnswers[] answers;

    SymmetricTrees(LevelScores levels, double base, int depth, int[] columns, double[] cuts, float[] leaves) {
        this.levels = levels;
        this.base = base;
        this.depth = depth;
        this.columns = columns;
        this.cuts = cuts;
        this.leaves = leaves;
        answers = answersByColumn();
    }

    int columns() {
        return levels.columns();
    }

    int size() {
        return leaves.length >> depth;
    }

    double score(double[] x) {
        double[] values = levels.apply(x);
        long[] leafOfTree = new long[BinnedColumn.wordsFor(size())];
        for (ColumnAnswers column : answers) {
            column.answer(values, leafOfTree);
        }
        double sum = base;
        int whole = size() / 4 * 4;
        for (int tree = 0; tree < whole; tree += 4) {
            int four = (int) (leafOfTree[tree >> 3] >>> (tree << 3));
            sum += (leaf(tree, four) + leaf(tree + 1, four >> 8))
                    + (leaf(tree + 2, four >> 16) + leaf(tree + 3, four >> 24));
        }
        for (int tree = whole; tree < size(); tree++) {
            sum += leaf(tree, BinnedColumn.byteOf(leafOfTree, tree));
        }
        return sum;
    }

    private float leaf(int tree, int lowestByte) {
        return leaves[(tree << depth) + (lowestByte & 0xFF)];
    }

    private ColumnAnswers[] answersByColumn() {
        int[] counts = new int[levels.columns()];
        for (int column : columns) {
            counts[column]++;
        }
        int[][] splits = new int[counts.length][];
        for (int c = 0; c < counts.length; c++) {
            splits[c] = new int[counts[c]];
        }
        for (int split = 0; split < columns.length; split++) {
            splits[columns[split]][--counts[columns[split]]] = split;
        }
        List<ColumnAnswers> used = new ArrayList<>();
        for (int c = 0; c < splits.length; c++) {
            if (splits[c].length > 0) {
                used.add(new ColumnAnswers(c, splits[c], cuts, depth));
            }
        }
        return used.toArray(new ColumnAnswers[0]);
    }

    void write(PartWriter out) throws IOException {
        levels.write(out);
        out.number(base);
        out.count(depth);
        out.integers(columns);
        out.numbers(cuts);
        out.floats(leaves);
    }

    static SymmetricTrees read(PartReader in, int width) {
        LevelScores levels = LevelScores.read(in, width);
        double base = in.number();
        int depth = in.count();
        int[] columns = in.integers();
        double[] cuts = in.finite(columns.length);
        float[] leaves = in.floats();
        boolean sound = Double.isFinite(base) && depth >= 1 && depth <= Byte.SIZE && columns.length % depth == 0;
        int trees = sound ? columns.length / depth : 0;
        sound &= trees <= BoostSettings.MOST_ROUNDS && leaves.length == trees << depth;
        for (int column : columns) {
            sound &= column >= 0 && column < width;
        }
        for (float leaf : leaves) {
            sound &= Float.isFinite(leaf);
        }
        PartReader.require(sound, "a boosted tree is malformed");
        return new SymmetricTrees(levels, base, depth, columns, cuts, leaves);
    }
}
