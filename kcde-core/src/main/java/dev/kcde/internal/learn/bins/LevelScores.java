package dev.kcde.internal.learn.bins;

import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The number that stands for each level of each categorical column. 0 is the average, and what a new level gets. */
public final class LevelScores {
    /** Empty for a numeric column. */
    private final double[][] scores;

    private final boolean allNumeric;

    LevelScores(double[][] scores) {
        this.scores = scores;
        boolean numeric = true;
        for (double[] column : scores) {
            numeric &= column.length == 0;
        }
        allNumeric = numeric;
    }

    public int columns() {
        return scores.length;
    }

    /** The row with scores in place of codes. It is the same array if there are none. */
    public double[] apply(double[] x) {
        if (allNumeric) {
            return x;
        }
        double[] scored = x.clone();
        for (int c = 0; c < scores.length; c++) {
            if (scores[c].length > 0) {
                scored[c] = x[c] >= 0 && x[c] < scores[c].length ? scores[c][(int) x[c]] : 0;
            }
        }
        return scored;
    }

    public void write(PartWriter out) throws IOException {
        for (double[] column : scores) {
            out.numbers(column);
        }
    }

    public static LevelScores read(PartReader in, int columns) {
        List<double[]> scores = new ArrayList<>();
        while (scores.size() < columns) {
            double[] column = in.numbers();
            scores.add(PartReader.finite(column, column.length));
        }
        return new LevelScores(scores.toArray(new double[0][]));
    }
}
