package dev.kcde.internal.learn.forest;

import dev.kcde.internal.learn.bins.BinnedColumn;
import java.util.Arrays;

/** Scores the splits of one node at a time. */
abstract class Impurity {
    /** The score of a split that leaves too few rows on one side. */
    static final double REFUSED = -1;

    /** Turns to the node that holds these rows, and says whether their targets differ. */
    abstract boolean open(int[] rows, int from, int to);

    /** A number, not negative, that is larger the purer the two sides of the cut above this bin are. */
    abstract double score(long[] words, int bin, int[] rows, int from, int to);

    /** The weighted variance of a target. */
    static final class Variance extends Impurity {
        private final float[] target;
        private final float[] weights;
        private final int leafRows;
        private double sum;
        private double total;

        Variance(float[] target, float[] weights, int leafRows) {
            this.target = target;
            this.weights = weights;
            this.leafRows = leafRows;
        }

        @Override
        boolean open(int[] rows, int from, int to) {
            boolean differ = false;
            sum = 0;
            total = 0;
            for (int i = from; i < to; i++) {
                sum += weights[rows[i]] * target[rows[i]];
                total += weights[rows[i]];
                differ |= target[rows[i]] != target[rows[from]];
            }
            return differ;
        }

        @Override
        double score(long[] words, int bin, int[] rows, int from, int to) {
            int count = 0;
            double sumAbove = 0;
            double above = 0;
            for (int i = from; i < to; i++) {
                int row = rows[i];
                int side = (bin - BinnedColumn.byteOf(words, row)) >>> 31;
                float weight = side * weights[row];
                count += side;
                sumAbove += weight * target[row];
                above += weight;
            }
            if (Math.min(count, to - from - count) < leafRows || above >= total) {
                return REFUSED;
            }
            return sumAbove * sumAbove / above + (sum - sumAbove) * (sum - sumAbove) / (total - above);
        }
    }

    /** Gini's impurity of classes numbered from 0. */
    static final class Gini extends Impurity {
        private final int[] classOfRow;
        private final float[] weights;
        private final int leafRows;
        private final double[] sums;

        Gini(int[] classOfRow, int classes, float[] weights, int leafRows) {
            this.classOfRow = classOfRow;
            this.weights = weights;
            this.leafRows = leafRows;
            sums = new double[2 * classes];
        }

        @Override
        boolean open(int[] rows, int from, int to) {
            for (int i = from; i < to; i++) {
                if (classOfRow[rows[i]] != classOfRow[rows[from]]) {
                    return true;
                }
            }
            return false;
        }

        @Override
        double score(long[] words, int bin, int[] rows, int from, int to) {
            Arrays.fill(sums, 0);
            int count = 0;
            for (int i = from; i < to; i++) {
                int row = rows[i];
                int side = (bin - BinnedColumn.byteOf(words, row)) >>> 31;
                count += side;
                sums[2 * classOfRow[row] + side] += weights[row];
            }
            return Math.min(count, to - from - count) < leafRows ? REFUSED : purity(0) + purity(1);
        }

        private double purity(int side) {
            double total = 0;
            double squares = 0;
            for (int i = side; i < sums.length; i += 2) {
                total += sums[i];
                squares += sums[i] * sums[i];
            }
            return squares / total;
        }
    }
}
