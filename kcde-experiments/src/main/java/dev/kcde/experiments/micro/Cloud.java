package dev.kcde.experiments.micro;

import dev.kcde.Sample;
import dev.kcde.internal.tree.KdTree;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Standardised uniform rows for the leaf loops, in the layouts that they read. */
@State(Scope.Thread)
public class Cloud {
    static final int ROWS = 1024;

    @Param({"1", "4", "8"})
    int columns;

    /** Each x column and then y. */
    double[][] byColumn = {};

    double[][] rows = {};

    @Setup
    public void draw() {
        Random random = new Random(Micro.Defaults.SEED);
        byColumn = KdTree.newColumns(columns + 1, ROWS);
        for (double[] column : byColumn) {
            System.arraycopy(StatUtils.normalize(random.doubles(ROWS).toArray()), 0, column, 0, ROWS);
        }
        rows = new double[ROWS][];
        Arrays.setAll(
                rows,
                row -> Arrays.stream(byColumn)
                        .mapToDouble(column -> column[row])
                        .toArray());
    }

    Sample sample() {
        return Sample.of(
                Arrays.stream(rows).map(row -> Arrays.copyOf(row, columns)).toArray(double[][]::new),
                Arrays.copyOf(byColumn[columns], ROWS));
    }

    /** Sums a kernel of the squared distances in x and in y over all pairs, each row with itself included. */
    double[] bruteForce(DoubleBinaryOperator kernel) {
        double[] sums = new double[ROWS];
        for (int i = 0; i < ROWS; i++) {
            for (double[] other : rows) {
                double inX = 0;
                for (int c = 0; c < columns; c++) {
                    inX += Math.pow(rows[i][c] - other[c], 2);
                }
                sums[i] += kernel.applyAsDouble(inX, Math.pow(rows[i][columns] - other[columns], 2));
            }
        }
        return sums;
    }
}
