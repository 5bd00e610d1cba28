package dev.kcde.internal.auto.train;

import dev.kcde.internal.auto.body.Location;
import dev.kcde.internal.auto.body.Pooling;
import dev.kcde.internal.mixture.CdfTable;
import dev.kcde.internal.mixture.Density;
import dev.kcde.internal.mixture.LogScale;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Scores mixtures of the candidates on held-out rows. The loss is the log of the CRPS, in y's own units, less a share of
 * the log-likelihood: the first alone would neglect the shape, and the second alone would chase near copies of rows.
 */
final class Contest {
    /** Each density's CRPS is that of so many evenly spaced quantiles. */
    private static final int QUANTILES = 24;

    private static final int STEPS = 60;

    /** Stands for the tail that the pool adds, so that no single row decides. */
    private static final double FLOOR = 1e-4;

    private static final Pooling ALONE = new Pooling(new double[] {1}, 0, 1, 1e-7);

    private final double[] weights;

    /** For each row, each candidate's density at its y. */
    private final double[][] densities;

    /** The CRPS of shares s is {@code Σ s[k] s[l] crps[k][l]}. */
    private final double[][] crps;

    private final double[] optimisms;
    private final double likelihoodWeight;

    private Contest(
            double[] weights, double[][] densities, double[][] crps, double[] optimisms, double likelihoodWeight) {
        this.likelihoodWeight = likelihoodWeight;
        this.optimisms = optimisms;
        this.weights = weights;
        this.densities = densities;
        this.crps = crps;
    }

    /** One contest for each way to move the candidates toward their common mean under these shares. */
    static List<Contest> of(
            Folds folds,
            int[] judges,
            Judging judging,
            List<Candidate> candidates,
            LogScale scale,
            double[] shares,
            double[] pulls) {
        int count = candidates.size();
        double[][][] densities = new double[pulls.length][judges.length][count];
        double[][][][] crps = new double[pulls.length][judges.length][][];
        folds.workers().run(judges.length, i -> {
            double y = folds.rows().y()[folds.held()[judges[i]]];
            Density[] parts = new Density[count];
            Arrays.setAll(parts, k -> ALONE.apply(candidates.get(k).heldOut().apply(judges[i])));
            double[][] quantiles = Arrays.stream(parts).map(Contest::quantiles).toArray(double[][]::new);
            double[] means = Arrays.stream(parts).mapToDouble(Density::mean).toArray();
            double mean = Location.of(means, shares).mean();
            for (int p = 0; p < pulls.length; p++) {
                double[][] points = new double[count][QUANTILES];
                for (int k = 0; k < count; k++) {
                    double shift = pulls[p] * (mean - means[k]);
                    densities[p][i][k] = parts[k].at(y - shift) + FLOOR;
                    for (int q = 0; q < QUANTILES; q++) {
                        points[k][q] = scale.invert(quantiles[k][q] + shift) - scale.invert(y);
                    }
                }
                crps[p][i] = products(points);
            }
        });
        double[] weights = Arrays.stream(judges)
                .mapToDouble(judge -> folds.rows().weight(folds.held()[judge]))
                .toArray();
        double[] optimisms =
                candidates.stream().mapToDouble(Candidate::optimism).toArray();
        double total = Arrays.stream(weights).sum();
        Arrays.setAll(weights, i -> weights[i] / total);
        return IntStream.range(0, pulls.length)
                .mapToObj(p -> new Contest(
                        weights, densities[p], average(crps[p], weights), optimisms, judging.likelihoodWeight()))
                .toList();
    }

    private static double[] quantiles(Density density) {
        CdfTable table = density.table();
        double[] quantiles = new double[QUANTILES];
        Arrays.setAll(quantiles, q -> table.quantile((q + 0.5) / QUANTILES));
        return quantiles;
    }

    /** {@code (E|X| + E|X'| - E|X - X'|) / 2} for each pair of lists of rising points, taken from the row's y. */
    private static double[][] products(double[][] points) {
        double[] sizes = new double[points.length];
        for (int k = 0; k < points.length; k++) {
            for (double point : points[k]) {
                sizes[k] += Math.abs(point) / QUANTILES;
            }
        }
        double[][] products = new double[points.length][points.length];
        for (int k = 0; k < points.length; k++) {
            for (int l = 0; l <= k; l++) {
                products[k][l] = (sizes[k] + sizes[l] - meanGap(points[k], points[l])) / 2;
                products[l][k] = products[k][l];
            }
        }
        return products;
    }

    private static double meanGap(double[] first, double[] second) {
        double sum = 0;
        int i = 0;
        int j = 0;
        while (i < QUANTILES || j < QUANTILES) {
            sum += j == QUANTILES || (i < QUANTILES && first[i] <= second[j])
                    ? first[i++] * (2 * j - QUANTILES)
                    : second[j++] * (2 * i - QUANTILES);
        }
        return sum / (QUANTILES * QUANTILES);
    }

    private static double[][] average(double[][][] matrices, double[] weights) {
        double[][] sum = new double[matrices[0].length][matrices[0].length];
        for (int i = 0; i < weights.length; i++) {
            for (int k = 0; k < sum.length; k++) {
                for (int l = 0; l < sum.length; l++) {
                    sum[k][l] += weights[i] * matrices[i][k][l];
                }
            }
        }
        return sum;
    }

    double loss(double[] shares) {
        return Math.log(crps(shares)) - likelihoodWeight * logLikelihood(shares) + dot(optimisms, shares);
    }

    double crps(double[] shares) {
        return Double.MIN_NORMAL
                + IntStream.range(0, shares.length)
                        .mapToDouble(k -> shares[k] * dot(crps[k], shares))
                        .sum();
    }

    double logLikelihood(double[] shares) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * Math.log(dot(densities[i], shares));
        }
        return sum;
    }

    /** The best shares among the candidates that have one at the start, by exponentiated gradient descent. */
    double[] improve(double[] start) {
        double[] shares = normalised(start.clone());
        double rate = 1;
        double[] last = new double[shares.length];
        for (int step = 0; step < STEPS; step++) {
            double[] slopes = slopes(shares);
            // A slope that turns round means that the step was too long.
            rate *= dot(slopes, last) < 0 ? 0.5 : 1.1;
            for (int k = 0; k < shares.length; k++) {
                last[k] = shares[k] * slopes[k];
                shares[k] *= Math.exp(Math.max(-1, Math.min(1, -Math.min(rate, 30) * slopes[k])));
            }
            normalised(shares);
        }
        return shares;
    }

    /** The loss's gradient, less its mean under the shares. */
    private double[] slopes(double[] shares) {
        double[] slopes = new double[shares.length];
        double total = crps(shares);
        double optimism = dot(optimisms, shares);
        Arrays.setAll(slopes, k -> 2 * dot(crps[k], shares) / total - 2 + likelihoodWeight + optimisms[k] - optimism);
        for (int i = 0; i < weights.length; i++) {
            double factor = likelihoodWeight * weights[i] / dot(densities[i], shares);
            for (int k = 0; k < slopes.length; k++) {
                slopes[k] -= factor * densities[i][k];
            }
        }
        return slopes;
    }

    private static double[] normalised(double[] shares) {
        double total = Arrays.stream(shares).sum();
        Arrays.setAll(shares, k -> shares[k] / total);
        return shares;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }
}
