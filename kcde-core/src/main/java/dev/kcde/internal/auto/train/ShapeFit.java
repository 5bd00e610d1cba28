package dev.kcde.internal.auto.train;

import dev.kcde.internal.auto.body.ResidualShape;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.mixture.StudentT;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Estimates the density of standardised residuals with kernels on a grid that is even in {@code asinh(z / 2)}. Each
 * residual is shared among the kernels near it, by a few steps of EM, and the shares are averaged over the rows near
 * each node. The grid's spacing, what the nodes measure and how far they reach are chosen by held-out likelihood.
 */
final class ShapeFit {
    private static final double[] SPACINGS = {0.9, 0.6, 0.4, 0.27, 0.18, 0.12, 0.07};

    /** In nodes. */
    private static final double[] REACHES = {8, 4, 2, 1, 0.5};

    private static final int NODES = 25;
    private static final int EM_STEPS = 3;
    private static final double WIDTH = 0.75;
    private static final double FARTHEST = 60;

    /** A residual is shared among so many kernels around it. */
    private static final int NEAR = 7;

    /** In rows: the pull of the whole estimate toward a Student t, and of each node's toward the whole. */
    private static final double PRIOR_ROWS = 4;

    private static final double NODE_PRIOR_ROWS = 15;

    /** In nats over all rows: what each step toward more detail must gain. */
    private static final double PARSIMONY = 1;

    private final ResidualShape shape;
    private final ResidualShape[] withoutFold;
    private final double score;

    private ShapeFit(ResidualShape shape, ResidualShape[] withoutFold, double score) {
        this.shape = shape;
        this.withoutFold = withoutFold;
        this.score = score;
    }

    ResidualShape shape() {
        return shape;
    }

    ResidualShape without(int fold) {
        return withoutFold[fold];
    }

    /** Takes folds that hold out every row, whose y is the residual in units of its mean size, and each row's mean and scale. */
    static ShapeFit of(Folds folds, double[] means, double[] scales) {
        Axis flat = new Axis(false, new double[means.length]);
        List<Axis> axes = Stream.of(new Axis(false, means), new Axis(true, scales))
                .filter(axis -> axis.nodes.length > 1)
                .toList();
        double parsimony = PARSIMONY * folds.size() / folds.independentRows();
        ShapeFit[] fits = new ShapeFit[SPACINGS.length];
        folds.workers().run(fits.length, k -> {
            Grid grid = new Grid(folds, SPACINGS[k]);
            fits[k] = grid.fit(flat, grid.sums(flat), 1, parsimony * k);
            for (Axis axis : axes) {
                double[][][] sums = grid.sums(axis);
                for (int r = 0; r < REACHES.length; r++) {
                    ShapeFit fit = grid.fit(axis, sums, REACHES[r], parsimony * (k + 2 + 0.5 * r));
                    fits[k] = fit.score > fits[k].score ? fit : fits[k];
                }
            }
        });
        return Arrays.stream(fits)
                .max(Comparator.comparingDouble(fit -> fit.score))
                .orElseThrow();
    }

    /** Nodes at the quantiles of one value, and each row's place among them. */
    private static final class Axis {
        final boolean isScale;
        final double[] nodes;
        final double[] positions;

        Axis(boolean isScale, double[] values) {
            this.isScale = isScale;
            double[] sorted = Statistics.sortedExcerpt(values);
            nodes = IntStream.range(0, NODES)
                    .mapToDouble(k -> Statistics.quantile(sorted, (k + 0.25) / (NODES - 0.5)))
                    .distinct()
                    .toArray();
            positions = Arrays.stream(values)
                    .map(value -> ResidualShape.position(nodes, value))
                    .toArray();
        }
    }

    /** The kernels of one spacing, and their heights at each row. */
    private static final class Grid {
        private final Folds folds;
        private final boolean fine;
        private final double[] centres;
        private final double[] widths;
        private final double[] prior;
        private final int[] firsts;
        private final double[][] heights;

        /** For each fold, and last for none: the weights that ignore the axis. */
        private final double[][] overall = new double[Folds.COUNT + 1][];

        Grid(Folds folds, double spacing) {
            this.folds = folds;
            fine = spacing < 0.3;
            double[] z = Arrays.stream(folds.rows().y())
                    .map(value -> Math.max(-FARTHEST, Math.min(FARTHEST, value)))
                    .toArray();
            long lowest = Math.round(warp(Math.min(-4, Statistics.min(z))) / spacing);
            int count = (int) Math.max(NEAR, Math.round(warp(Math.max(4, Statistics.max(z))) / spacing) - lowest + 1);
            centres = IntStream.range(0, count)
                    .mapToDouble(k -> 2 * Math.sinh((lowest + k) * spacing / 2))
                    .toArray();
            widths = Arrays.stream(centres)
                    .map(centre -> WIDTH * spacing * Math.hypot(1, centre / 2))
                    .toArray();
            prior = normalised(IntStream.range(0, count)
                    .mapToDouble(k -> widths[k] * StudentT.standardDensity(centres[k]))
                    .toArray());
            firsts = new int[z.length];
            heights = new double[z.length][NEAR];
            for (int row = 0; row < z.length; row++) {
                firsts[row] = (int) Math.max(
                        0, Math.min(count - NEAR, Math.round(warp(z[row]) / spacing) - lowest - NEAR / 2));
                for (int k = 0; k < NEAR; k++) {
                    double t = (z[row] - centres[firsts[row] + k]) / widths[firsts[row] + k];
                    heights[row][k] = Math.exp(-0.5 * t * t) / widths[firsts[row] + k] + Double.MIN_NORMAL;
                }
            }
            Arrays.setAll(overall, this::overallWithout);
        }

        private static double warp(double z) {
            return 2 * Math.copySign(Math.log(Math.abs(z) / 2 + Math.hypot(1, z / 2)), z);
        }

        private double[] overallWithout(int fold) {
            double[] weights = prior;
            for (int step = 0; step < EM_STEPS; step++) {
                double[] sums =
                        Arrays.stream(prior).map(share -> PRIOR_ROWS * share).toArray();
                for (int row = 0; row < firsts.length; row++) {
                    if (folds.fold()[row] != fold) {
                        share(row, weights, folds.rows().weight(row), sums);
                    }
                }
                weights = normalised(ironed(sums));
            }
            return weights;
        }

        private double density(int row, double[] weights) {
            double sum = 0;
            for (int k = 0; k < NEAR; k++) {
                sum += weights[firsts[row] + k] * heights[row][k];
            }
            return sum;
        }

        private void share(int row, double[] weights, double amount, double[] sums) {
            double factor = amount / density(row, weights);
            for (int k = 0; k < NEAR; k++) {
                sums[firsts[row] + k] += factor * weights[firsts[row] + k] * heights[row][k];
            }
        }

        /** For each fold that is left out, and each node, the shares of the other rows there. */
        double[][][] sums(Axis axis) {
            double[][][] sums = new double[overall.length][axis.nodes.length + 1][centres.length];
            for (int fold = 0; fold < overall.length; fold++) {
                for (int row = 0; row < firsts.length; row++) {
                    if (folds.fold()[row] != fold) {
                        int node = (int) axis.positions[row];
                        double along = axis.positions[row] - node;
                        share(row, overall[fold], (1 - along) * folds.rows().weight(row), sums[fold][node]);
                        share(row, overall[fold], along * folds.rows().weight(row), sums[fold][node + 1]);
                    }
                }
            }
            return sums;
        }

        ShapeFit fit(Axis axis, double[][][] sums, double reach, double penalty) {
            ResidualShape[] shapes = new ResidualShape[overall.length];
            Arrays.setAll(
                    shapes,
                    fold -> new ResidualShape(
                            axis.isScale, axis.nodes, centres, widths, smoothed(sums[fold], overall[fold], reach)));
            double score = -penalty;
            for (int row = 0; row < firsts.length; row++) {
                double[][] weights = shapes[folds.fold()[row]].weights();
                int node = (int) axis.positions[row];
                double along = axis.positions[row] - node;
                double density = (1 - along) * density(row, weights[node])
                        + along * density(row, weights[Math.min(weights.length - 1, node + 1)]);
                score += folds.rows().weight(row) * Math.log(density + 1e-5);
            }
            return new ShapeFit(shapes[Folds.COUNT], shapes, score);
        }

        private double[][] smoothed(double[][] sums, double[] whole, double reach) {
            double[][] weights = new double[sums.length - 1][];
            for (int node = 0; node < weights.length; node++) {
                double[] total = Arrays.stream(whole)
                        .map(share -> NODE_PRIOR_ROWS * share)
                        .toArray();
                for (int other = 0; other < weights.length; other++) {
                    double nearness = Math.exp(-0.5 * (other - node) * (other - node) / (reach * reach));
                    for (int k = 0; k < total.length; k++) {
                        total[k] += nearness * sums[other][k];
                    }
                }
                weights[node] = normalised(ironed(total));
            }
            return weights;
        }

        /** A coarse grid has no ripples, only the shape. */
        private double[] ironed(double[] counts) {
            return fine ? Ripples.ironed(counts) : counts;
        }

        private static double[] normalised(double[] values) {
            double total = Arrays.stream(values).sum();
            return Arrays.stream(values).map(value -> value / total).toArray();
        }
    }
}
