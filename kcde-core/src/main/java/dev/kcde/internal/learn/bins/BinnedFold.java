package dev.kcde.internal.learn.bins;

import dev.kcde.internal.data.Rows;
import dev.kcde.internal.run.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** All rows in bins, as a learner sees them when one fold is held out. The folds share their numeric columns. */
public final class BinnedFold {
    private static final double TARGET_LIMIT = 3;

    private final BinnedColumn[] columns;
    private final LevelScores levels;
    private final float[] weights;
    private final int[] training;
    private final int[] heldOut;

    private BinnedFold(Rows rows, int[] fold, int held, BinnedColumn[] numeric, float[] target, long seed) {
        int[] in = new int[fold.length];
        int[] out = new int[fold.length];
        int ins = 0;
        int outs = 0;
        double total = 0;
        for (int row = 0; row < fold.length; row++) {
            if (fold[row] == held) {
                out[outs++] = row;
            } else if (rows.weight(row) > 0) {
                in[ins++] = row;
                total += rows.weight(row);
            }
        }
        if (ins == 0) {
            throw new IllegalArgumentException("fold " + held + " leaves no row to train on");
        }
        training = Arrays.copyOf(in, ins);
        heldOut = Arrays.copyOf(out, outs);
        weights = new float[fold.length];
        for (int row : training) {
            weights[row] = (float) Math.max(rows.weight(row) / total * ins, Float.MIN_NORMAL);
        }
        columns = numeric.clone();
        double[][] scores = new double[columns.length][0];
        SplittableRandom random = new SplittableRandom(seed);
        for (int c = 0; c < columns.length; c++) {
            if (rows.categorical()[c]) {
                TargetEncoding encoding = new TargetEncoding(rows.x()[c], target, weights, random);
                scores[c] = encoding.ofLevel();
                columns[c] = new BinnedColumn(encoding.ofRow());
            }
        }
        levels = new LevelScores(scores);
    }

    /** One for each fold. {@code fold} numbers the rows' folds from 0; a row with -1 is never held out. */
    public static List<BinnedFold> of(Rows rows, int[] fold, SplittableRandom random, Workers workers) {
        BinnedColumn[] numeric = new BinnedColumn[rows.columns()];
        workers.run(numeric.length, c -> {
            if (!rows.categorical()[c]) {
                numeric[c] = new BinnedColumn(rows.x()[c]);
            }
        });
        float[] target = rows.numericColumns() == rows.columns()
                ? new float[0]
                : Standardised.of(rows.y()).apply(rows.y(), TARGET_LIMIT);
        int last = 0;
        for (int each : fold) {
            last = Math.max(last, each);
        }
        BinnedFold[] folds = new BinnedFold[last + 1];
        long seed = random.nextLong();
        workers.run(folds.length, f -> folds[f] = new BinnedFold(rows, fold, f, numeric, target, seed + f));
        return List.of(folds);
    }

    public int columns() {
        return columns.length;
    }

    public BinnedColumn column(int column) {
        return columns[column];
    }

    public LevelScores levels() {
        return levels;
    }

    /** Each row's weight: 0 if it is held out, and 1 on average over the training rows. */
    public float[] weights() {
        return weights;
    }

    public int[] training() {
        return training;
    }

    public int[] heldOut() {
        return heldOut;
    }

    /** Fills the array with training rows in rising order, one from each of as many equal stretches. */
    public void sample(int[] into, SplittableRandom random) {
        long from = 0;
        long stride = (((long) training.length << 24) + into.length - 1) / into.length;
        for (int i = 0; i < into.length; i++) {
            long to = Math.min(((i + 1) * stride) >> 24, training.length);
            into[i] = training[(int) (from + (((to - from) * (random.nextLong() >>> 32)) >> 32))];
            from = to;
        }
    }
}
