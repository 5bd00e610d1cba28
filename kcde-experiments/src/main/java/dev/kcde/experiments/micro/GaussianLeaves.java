package dev.kcde.experiments.micro;

import dev.kcde.internal.simd.LoopChoice;
import dev.kcde.internal.simd.Loops;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;

/** The time for one pair of rows in the loops behind a Gaussian criterion: distances, two exponentials and a sum. */
public class GaussianLeaves extends Micro.Defaults {
    private final double[] inX = new double[Cloud.ROWS + Loops.BLOCK];
    private final double[] inY = new double[Cloud.ROWS + Loops.BLOCK];

    @Setup
    public void check(Cloud cloud) {
        double total = Arrays.stream(cloud.bruteForce((x, y) -> Math.exp(-0.5 * (x + y))))
                .sum();
        requireClose("the scalar sum", scalar(cloud), total, 1e-10 * total);
        requireClose("the vector sum", vector(cloud), total, 1e-10 * total);
    }

    @Benchmark
    @OperationsPerInvocation(EpanechnikovLeaves.PAIRS)
    public double scalar(Cloud cloud) {
        return sum(LoopChoice.scalar(), cloud);
    }

    @Benchmark
    @OperationsPerInvocation(EpanechnikovLeaves.PAIRS)
    public double vector(Cloud cloud) {
        return sum(Loops.BEST, cloud);
    }

    private double sum(Loops loops, Cloud cloud) {
        double total = 0;
        for (double[] row : cloud.rows) {
            loops.squaredDistances(cloud.byColumn, cloud.columns, 0, Cloud.ROWS, row, inX, 0);
            loops.squares(cloud.byColumn[cloud.columns], 0, Cloud.ROWS, row[cloud.columns], inY, 0);
            loops.exp(inX, 0, -0.5, inX, Cloud.ROWS);
            loops.exp(inY, 0, -0.5, inY, Cloud.ROWS);
            total += loops.dot(inX, inY, Cloud.ROWS);
        }
        return total;
    }
}
