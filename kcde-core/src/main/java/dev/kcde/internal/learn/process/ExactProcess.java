package dev.kcde.internal.learn.process;

import dev.kcde.internal.data.Rows;
import dev.kcde.internal.linalg.CholeskyFactor;
import dev.kcde.internal.linalg.Products;
import dev.kcde.internal.run.Workers;
import dev.kcde.internal.simd.Loops;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The exact posterior. With {@code α = K⁻¹y}, the residuals of a held-out set S are {@code (K⁻¹[S, S])⁻¹ α[S]}. */
final class ExactProcess {
    private final Covariance covariance;
    private final Evidence system;
    private final Workers workers;

    ExactProcess(Covariance covariance, Rows rows, Workers workers) {
        this.covariance = covariance;
        this.workers = workers;
        system = new Evidence(covariance, rows, workers);
    }

    ProcessFit fit(double[][] targets, int[] fold, boolean alone) {
        double[][] alphas = new double[targets.length][];
        workers.run(targets.length, target -> alphas[target] = system.factor.solve(targets[target]));
        double[][] root = system.factor.inverseRoot(workers);
        double[][] heldOut = new double[targets.length][fold.length];
        if (alone) {
            double[] precisions = squaredColumnLengths(root);
            for (int target = 0; target < targets.length; target++) {
                for (int row = 0; row < fold.length; row++) {
                    heldOut[target][row] = targets[target][row] - alphas[target][row] / precisions[row];
                }
            }
        }
        for (int k = 0; !alone && k <= Arrays.stream(fold).max().orElseThrow(); k++) {
            int held = k;
            int[] rows = IntStream.range(0, fold.length)
                    .filter(row -> fold[row] == held)
                    .toArray();
            CholeskyFactor precision = precisionOf(rows, root);
            for (int target = 0; target < targets.length; target++) {
                double[] residuals = precision.solve(Rows.gather(alphas[target], rows));
                for (int i = 0; i < rows.length; i++) {
                    heldOut[target][rows[i]] = targets[target][rows[i]] - residuals[i];
                }
            }
        }
        return new ProcessFit(new ProcessMean(covariance, system.sites, alphas), heldOut);
    }

    private static double[] squaredColumnLengths(double[][] root) {
        double[] sums = new double[root.length];
        for (double[] row : root) {
            Loops.BEST.multiply(row, row, row, row.length);
            Loops.BEST.addScaled(sums, 1, row, sums, row.length);
        }
        return sums;
    }

    private CholeskyFactor precisionOf(int[] rows, double[][] root) {
        double[][] columns = new double[root.length][];
        Arrays.setAll(columns, k -> Arrays.copyOf(Rows.gather(root[k], rows), Loops.pad(rows.length)));
        double[][] precision = Products.square(rows.length);
        Products.addGram(precision, columns, columns.length, workers);
        return CholeskyFactor.of(precision, rows.length, workers);
    }
}
