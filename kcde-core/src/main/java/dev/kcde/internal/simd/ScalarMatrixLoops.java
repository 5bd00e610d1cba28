package dev.kcde.internal.simd;

import java.util.Arrays;

/** The matrix loops in plain Java. */
final class ScalarMatrixLoops implements MatrixLoops {
    @Override
    public void addTile(double[][] c, int row, int column, double sign, double[] a, double[] b, int depth) {
        int left = row % Loops.BLOCK;
        for (int j = column; j < column + Loops.BLOCK; j += 2) {
            double s00 = 0;
            double s01 = 0;
            double s10 = 0;
            double s11 = 0;
            double s20 = 0;
            double s21 = 0;
            double s30 = 0;
            double s31 = 0;
            for (int k = 0; k < depth * Loops.BLOCK; k += Loops.BLOCK) {
                double first = b[k + j - column];
                double second = b[k + j - column + 1];
                s00 += a[k + left] * first;
                s01 += a[k + left] * second;
                s10 += a[k + left + 1] * first;
                s11 += a[k + left + 1] * second;
                s20 += a[k + left + 2] * first;
                s21 += a[k + left + 2] * second;
                s30 += a[k + left + 3] * first;
                s31 += a[k + left + 3] * second;
            }
            add(c[row], j, sign * s00, sign * s01);
            add(c[row + 1], j, sign * s10, sign * s11);
            add(c[row + 2], j, sign * s20, sign * s21);
            add(c[row + 3], j, sign * s30, sign * s31);
        }
    }

    private static void add(double[] row, int at, double first, double second) {
        row[at] += first;
        row[at + 1] += second;
    }

    @Override
    public void compare(
            double[][] columns,
            int[] used,
            int numeric,
            int from,
            int padded,
            double[] query,
            double[][] weights,
            double[][] out) {
        for (double[] sums : out) {
            Arrays.fill(sums, 0, padded, 0);
        }
        for (int c : used) {
            double[] column = columns[c];
            for (int i = 0; i < padded; i++) {
                double difference = column[from + i] - query[c];
                double square = c < numeric ? difference * difference : difference == 0 ? 0 : 1;
                out[0][i] += weights[0][c] * square;
                out[1][i] += weights[1][c] * square;
                out[2][i] += weights[2][c] * (c < numeric ? column[from + i] * query[c] : 1 - square);
            }
        }
    }
}
