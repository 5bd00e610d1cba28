package dev.kcde.experiments.micro;

import dev.kcde.internal.simd.Loops;
import dev.kcde.internal.simd.MatrixLoops;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/**
 * The loops of a Gaussian process: a product of two matrices of 256 × 256, and the sums that compare one query with
 * 1,024 rows of six numeric and two categorical columns.
 */
public class Matrices extends Micro.Defaults {
    private static final int SIDE = 256;
    private static final int ROWS = 1024;
    private static final int NUMERIC = 6;
    private static final int COLUMNS = 8;
    private static final int SUMS = 3;

    private final MatrixLoops scalar = MatrixLoops.scalar();
    private final MatrixLoops vector = MatrixLoops.best();
    private final Random random = new Random(SEED);
    private final double[][] left = draw(SIDE, SIDE);
    private final double[][] right = draw(SIDE, SIDE);
    private final double[][] leftStrips = strips(left);
    private final double[][] rightStrips = strips(right);
    private final int[] used = IntStream.range(0, COLUMNS).toArray();
    private final double[][] product = new double[SIDE][SIDE];
    private final double[][] columns = draw(COLUMNS, ROWS);
    private final double[] query = draw(1, COLUMNS)[0];
    private final double[][] weights = draw(SUMS, COLUMNS);
    private final double[][] sums = new double[SUMS][ROWS];

    @Setup
    public void check() {
        for (MatrixLoops loops : new MatrixLoops[] {scalar, vector}) {
            Arrays.stream(sums).forEach(row -> Arrays.fill(row, Double.NaN));
            requireProduct(multiply(loops));
            requireDistances(compare(loops)[0]);
        }
    }

    @Benchmark
    public double[][] productScalar() {
        return multiply(scalar);
    }

    @Benchmark
    public double[][] productVector() {
        return multiply(vector);
    }

    @Benchmark
    public double[][] comparisonScalar() {
        return compare(scalar);
    }

    @Benchmark
    public double[][] comparisonVector() {
        return compare(vector);
    }

    private double[][] multiply(MatrixLoops loops) {
        Arrays.stream(product).forEach(row -> Arrays.fill(row, 0));
        for (int column = 0; column < SIDE; column += Loops.BLOCK) {
            for (int row = 0; row < SIDE; row += MatrixLoops.TILE_ROWS) {
                loops.addTile(
                        product,
                        row,
                        column,
                        1,
                        leftStrips[row / Loops.BLOCK],
                        rightStrips[column / Loops.BLOCK],
                        SIDE);
            }
        }
        return product;
    }

    private double[][] compare(MatrixLoops loops) {
        loops.compare(columns, used, NUMERIC, 0, ROWS, query, weights, sums);
        return sums;
    }

    private void requireProduct(double[][] actual) {
        for (int i = 0; i < SIDE; i++) {
            int j = 7 * i % SIDE;
            double sum = 0;
            for (int k = 0; k < SIDE; k++) {
                sum += left[k][i] * right[k][j];
            }
            requireClose("an element of the product", actual[i][j], sum, 1e-9);
        }
    }

    private void requireDistances(double[] actual) {
        for (int row = 0; row < ROWS; row++) {
            double sum = 0;
            for (int c = 0; c < COLUMNS; c++) {
                double difference = Math.abs(columns[c][row] - query[c]);
                sum += weights[0][c] * (c < NUMERIC ? difference * difference : Math.signum(difference));
            }
            requireClose("a distance", actual[row], sum, 1e-9);
        }
    }

    private static double[][] strips(double[][] matrix) {
        double[][] strips = new double[SIDE / Loops.BLOCK][SIDE * Loops.BLOCK];
        for (int block = 0; block < strips.length; block++) {
            for (int k = 0; k < SIDE; k++) {
                System.arraycopy(matrix[k], block * Loops.BLOCK, strips[block], k * Loops.BLOCK, Loops.BLOCK);
            }
        }
        return strips;
    }

    /** Small whole numbers, so that levels sometimes match. */
    private double[][] draw(int rows, int length) {
        double[][] values = new double[rows][];
        Arrays.setAll(values, row -> random.ints(length, 1, 6).asDoubleStream().toArray());
        return values;
    }
}
