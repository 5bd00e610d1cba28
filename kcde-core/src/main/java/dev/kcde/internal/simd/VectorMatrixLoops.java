package dev.kcde.internal.simd;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The matrix loops on the Vector API. As in {@link VectorLoops}, no vector crosses a method boundary. */
final class VectorMatrixLoops implements MatrixLoops {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    static MatrixLoops create() {
        return new VectorMatrixLoops();
    }

    @Override
    public void addTile(double[][] c, int row, int column, double sign, double[] a, double[] b, int depth) {
        for (int first = 0; first < Loops.BLOCK; first += 2 * LANES) {
            addTwoVectorsWide(c, row, column + first, sign, a, b, depth);
        }
    }

    /** Eight sums, which with their operands fit the sixteen registers of AVX2. */
    private static void addTwoVectorsWide(
            double[][] c, int row, int column, double sign, double[] a, double[] b, int depth) {
        int left = row % Loops.BLOCK;
        int right = column % Loops.BLOCK;
        DoubleVector s00 = DoubleVector.zero(SPECIES);
        DoubleVector s01 = s00;
        DoubleVector s10 = s00;
        DoubleVector s11 = s00;
        DoubleVector s20 = s00;
        DoubleVector s21 = s00;
        DoubleVector s30 = s00;
        DoubleVector s31 = s00;
        for (int k = 0; k < depth * Loops.BLOCK; k += Loops.BLOCK) {
            DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, k + right);
            DoubleVector b1 = DoubleVector.fromArray(SPECIES, b, k + right + LANES);
            DoubleVector a0 = DoubleVector.broadcast(SPECIES, a[k + left]);
            s00 = a0.fma(b0, s00);
            s01 = a0.fma(b1, s01);
            DoubleVector a1 = DoubleVector.broadcast(SPECIES, a[k + left + 1]);
            s10 = a1.fma(b0, s10);
            s11 = a1.fma(b1, s11);
            DoubleVector a2 = DoubleVector.broadcast(SPECIES, a[k + left + 2]);
            s20 = a2.fma(b0, s20);
            s21 = a2.fma(b1, s21);
            DoubleVector a3 = DoubleVector.broadcast(SPECIES, a[k + left + 3]);
            s30 = a3.fma(b0, s30);
            s31 = a3.fma(b1, s31);
        }
        DoubleVector times = DoubleVector.broadcast(SPECIES, sign);
        s00.fma(times, DoubleVector.fromArray(SPECIES, c[row], column)).intoArray(c[row], column);
        s01.fma(times, DoubleVector.fromArray(SPECIES, c[row], column + LANES)).intoArray(c[row], column + LANES);
        s10.fma(times, DoubleVector.fromArray(SPECIES, c[row + 1], column)).intoArray(c[row + 1], column);
        s11.fma(times, DoubleVector.fromArray(SPECIES, c[row + 1], column + LANES))
                .intoArray(c[row + 1], column + LANES);
        s20.fma(times, DoubleVector.fromArray(SPECIES, c[row + 2], column)).intoArray(c[row + 2], column);
        s21.fma(times, DoubleVector.fromArray(SPECIES, c[row + 2], column + LANES))
                .intoArray(c[row + 2], column + LANES);
        s30.fma(times, DoubleVector.fromArray(SPECIES, c[row + 3], column)).intoArray(c[row + 3], column);
        s31.fma(times, DoubleVector.fromArray(SPECIES, c[row + 3], column + LANES))
                .intoArray(c[row + 3], column + LANES);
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
        int numbers = used.length;
        while (numbers > 0 && used[numbers - 1] >= numeric) {
            numbers--;
        }
        compareNumbers(columns, used, numbers, from, padded, query, weights, out);
        for (int k = numbers; k < used.length; k++) {
            compareLevels(columns[used[k]], from, padded, query[used[k]], weights, used[k], out);
        }
    }

    private static void compareNumbers(
            double[][] columns,
            int[] used,
            int numeric,
            int from,
            int padded,
            double[] query,
            double[][] weights,
            double[][] out) {
        double[] firstWeights = weights[0];
        double[] secondWeights = weights[1];
        double[] productWeights = weights[2];
        for (int i = 0; i < padded; i += 2 * LANES) {
            DoubleVector first0 = DoubleVector.zero(SPECIES);
            DoubleVector first1 = first0;
            DoubleVector second0 = first0;
            DoubleVector second1 = first0;
            DoubleVector product0 = first0;
            DoubleVector product1 = first0;
            for (int k = 0; k < numeric; k++) {
                int c = used[k];
                DoubleVector x0 = DoubleVector.fromArray(SPECIES, columns[c], from + i);
                DoubleVector x1 = DoubleVector.fromArray(SPECIES, columns[c], from + i + LANES);
                DoubleVector weight = DoubleVector.broadcast(SPECIES, productWeights[c] * query[c]);
                product0 = x0.fma(weight, product0);
                product1 = x1.fma(weight, product1);
                DoubleVector centre = DoubleVector.broadcast(SPECIES, query[c]);
                x0 = x0.sub(centre);
                x1 = x1.sub(centre);
                x0 = x0.mul(x0);
                x1 = x1.mul(x1);
                weight = DoubleVector.broadcast(SPECIES, firstWeights[c]);
                first0 = x0.fma(weight, first0);
                first1 = x1.fma(weight, first1);
                weight = DoubleVector.broadcast(SPECIES, secondWeights[c]);
                second0 = x0.fma(weight, second0);
                second1 = x1.fma(weight, second1);
            }
            first0.intoArray(out[0], i);
            first1.intoArray(out[0], i + LANES);
            second0.intoArray(out[1], i);
            second1.intoArray(out[1], i + LANES);
            product0.intoArray(out[2], i);
            product1.intoArray(out[2], i + LANES);
        }
    }

    private static void compareLevels(
            double[] codes, int from, int padded, double level, double[][] weights, int c, double[][] out) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        for (int sum = 0; sum < out.length; sum++) {
            DoubleVector weight = DoubleVector.broadcast(SPECIES, sum < 2 ? -weights[sum][c] : weights[sum][c]);
            DoubleVector base = DoubleVector.broadcast(SPECIES, sum < 2 ? weights[sum][c] : 0);
            double[] sums = out[sum];
            for (int i = 0; i < padded; i += LANES) {
                DoubleVector match = zero.blend(
                        one, DoubleVector.fromArray(SPECIES, codes, from + i).eq(level));
                match.fma(weight, base)
                        .add(DoubleVector.fromArray(SPECIES, sums, i))
                        .intoArray(sums, i);
            }
        }
    }
}
