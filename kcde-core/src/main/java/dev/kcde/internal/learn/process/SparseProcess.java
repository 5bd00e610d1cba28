package dev.kcde.internal.learn.process;

import dev.kcde.internal.data.Draws;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.linalg.CholeskyFactor;
import dev.kcde.internal.linalg.Products;
import dev.kcde.internal.run.Workers;
import dev.kcde.internal.simd.Loops;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The process projected on some inducing rows: a ridge regression on their whitened covariances. What they cannot say
 * about a row is added to its noise (Snelson and Ghahramani 2006).
 */
final class SparseProcess {
    /** Rows times inducing rows squared, which is what the fit costs. */
    private static final double BUDGET = 8e9;

    private static final int MOST_ROWS = 40_000;
    private static final int CHUNK = 192;
    private static final double JITTER = 1e-9;

    private final Covariance covariance;
    private final Rows rows;
    private final Workers workers;
    private final Sites sites;
    private final CholeskyFactor prior;

    SparseProcess(Covariance covariance, Rows rows, int[] order, int enough, Workers workers) {
        this.covariance = covariance;
        this.rows = rows;
        this.workers = workers;
        int affordable = (int) Math.sqrt(BUDGET / Math.min(rows.size(), MOST_ROWS));
        Rows inducing =
                rows.select(Arrays.copyOf(order, Math.min(Math.min(enough, order.length), Loops.pad(affordable))));
        sites = new Sites(inducing.x(), inducing.size());
        prior = factor(covariance, sites, workers);
    }

    static CholeskyFactor factor(Covariance covariance, Sites sites, Workers workers) {
        double[][] matrix = covariance.matrix(sites, workers);
        for (int i = 0; i < sites.size; i++) {
            matrix[i][i] *= 1 + JITTER;
        }
        return CholeskyFactor.of(matrix, sites.size, workers);
    }

    ProcessFit fit(double[][] targets, int[] fold, SplittableRandom random) {
        int folds = Arrays.stream(fold).max().orElseThrow() + 1;
        int[] used = Draws.sortedSubset(rows.size(), MOST_ROWS, random);
        Sums[] parts = new Sums[folds + 1];
        Arrays.setAll(
                parts,
                k -> sum(Arrays.stream(used).filter(row -> fold[row] == k - 1).toArray(), targets));
        double[][] heldOut = new double[targets.length][rows.size()];
        for (int k = 0; k < folds; k++) {
            int held = k;
            ProcessMean without = solve(parts, k + 1);
            int[] queries = IntStream.range(0, fold.length)
                    .filter(row -> fold[row] == held)
                    .toArray();
            workers.run(queries.length, i -> {
                double[] means = without.at(rows.row(queries[i]));
                for (int target = 0; target < means.length; target++) {
                    heldOut[target][queries[i]] = means[target];
                }
            });
        }
        return new ProcessFit(solve(parts, -1), heldOut);
    }

    /** The normal equations of some rows. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Sums(double[][] gram, double[][] moments) {}

    private Sums sum(int[] members, double[][] targets) {
        Sums sums = new Sums(Products.square(sites.size), new double[targets.length][sites.padded]);
        double[][] byColumn = new double[sites.padded][CHUNK];
        double[][] byRow = new double[CHUNK][sites.padded];
        for (int first = 0; first < members.length; first += CHUNK) {
            Rows chunk = rows.select(Arrays.copyOfRange(members, first, Math.min(members.length, first + CHUNK)));
            Sites queries = new Sites(chunk.x(), chunk.size());
            workers.run(sites.padded / Loops.BLOCK, block -> {
                for (int j = block * Loops.BLOCK; j < Math.min(sites.size, (block + 1) * Loops.BLOCK); j++) {
                    covariance.row(queries, 0, sites.row(j), byColumn[j]);
                }
            });
            prior.whitenColumns(byColumn, workers);
            for (int i = 0; i < chunk.size(); i++) {
                double[] features = byRow[i];
                for (int j = 0; j < sites.size; j++) {
                    features[j] = byColumn[j][i];
                }
                double unexplained = covariance.at(chunk.row(i)) - Loops.BEST.dot(features, features, sites.padded);
                double root = 1 / Math.sqrt(covariance.noise / chunk.weight(i) + Math.max(0, unexplained));
                Loops.BEST.rescale(features, 0, root, features, sites.padded);
                for (int target = 0; target < targets.length; target++) {
                    double[] moments = sums.moments()[target];
                    Loops.BEST.addScaled(
                            moments, root * targets[target][members[first + i]], features, moments, sites.padded);
                }
            }
            Products.addGram(sums.gram(), byRow, chunk.size(), workers);
        }
        return sums;
    }

    private ProcessMean solve(Sums[] parts, int leftOut) {
        double[][] gram = Products.square(sites.size);
        double[][] moments = new double[parts[0].moments().length][sites.padded];
        for (int k = 0; k < parts.length; k++) {
            if (k != leftOut) {
                add(gram, parts[k].gram());
                add(moments, parts[k].moments());
            }
        }
        for (int j = 0; j < sites.size; j++) {
            gram[j][j] += 1;
        }
        CholeskyFactor posterior = CholeskyFactor.of(gram, sites.size, workers);
        Arrays.setAll(moments, target -> prior.colour(posterior.solve(moments[target])));
        return new ProcessMean(covariance, sites, moments);
    }

    private static void add(double[][] sum, double[][] part) {
        for (int i = 0; i < sum.length; i++) {
            Loops.BEST.addScaled(sum[i], 1, part[i], sum[i], sum[i].length);
        }
    }
}
