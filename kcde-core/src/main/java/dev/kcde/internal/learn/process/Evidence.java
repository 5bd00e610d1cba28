package dev.kcde.internal.learn.process;

import dev.kcde.internal.data.Rows;
import dev.kcde.internal.linalg.CholeskyFactor;
import dev.kcde.internal.run.Workers;
import dev.kcde.internal.simd.Loops;
import java.util.Arrays;

/** The log marginal likelihood of some rows under a covariance, and its gradient. A row's weight divides its noise. */
final class Evidence {
    private static final Loops LOOPS = Loops.BEST;

    final Sites sites;
    final CholeskyFactor factor;
    private final Covariance covariance;
    private final Rows rows;
    private final Workers workers;

    Evidence(Covariance covariance, Rows rows, Workers workers) {
        this.covariance = covariance;
        this.rows = rows;
        this.workers = workers;
        sites = new Sites(rows.x(), rows.size());
        double[][] matrix = covariance.matrix(sites, workers);
        for (int i = 0; i < rows.size(); i++) {
            matrix[i][i] += covariance.noise / rows.weight(i);
        }
        factor = CholeskyFactor.of(matrix, rows.size(), workers);
    }

    /** Without the constant. */
    double value() {
        double[] white = factor.whiten(rows.y());
        return -0.5 * (LOOPS.dot(white, white, white.length) + factor.logDeterminant());
    }

    /** Half the sum of {@code (ααᵀ − K⁻¹) ∘ dK} for each hyperparameter, where {@code α = K⁻¹ y}. */
    double[] gradient(Hyperparameters layout) {
        double[] alpha = factor.solve(rows.y());
        double[][] inverse = factor.inverse(workers);
        double[][] parts = new double[sites.padded / Loops.BLOCK][layout.size()];
        workers.run(parts.length, block -> {
            RowGradient row = new RowGradient(layout, parts[block]);
            for (int i = block * Loops.BLOCK; i < Math.min(sites.size, (block + 1) * Loops.BLOCK); i++) {
                double[] pulls = inverse[i];
                LOOPS.addScaled(pulls, -alpha[i], alpha, pulls, sites.padded);
                Arrays.fill(pulls, 0, i, 0);
                pulls[i] /= 2;
                parts[block][layout.noise()] -= pulls[i] * covariance.noise / rows.weight(i);
                row.add(sites.row(i), pulls, block * Loops.BLOCK);
            }
        });
        double[] gradient = new double[layout.size()];
        for (double[] part : parts) {
            Arrays.setAll(gradient, k -> gradient[k] + part[k]);
        }
        for (int part = 0; part <= Covariance.LINEAR; part++) {
            for (int c = 0; c < layout.columns; c++) {
                gradient[layout.offset(part, c)] *= covariance.weights[part][c];
                gradient[layout.level(part)] += gradient[layout.offset(part, c)];
            }
        }
        return gradient;
    }

    /** Adds rows of the matrix to a gradient, by the columns' weights and not yet their logs. */
    private final class RowGradient {
        private final Hyperparameters layout;
        private final double[] gradient;
        private final Covariance.Scratch scratch = new Covariance.Scratch();
        private final double[] pulls = new double[Covariance.CHUNK];
        private final double[] squares = new double[Covariance.CHUNK + Loops.BLOCK];

        RowGradient(Hyperparameters layout, double[] gradient) {
            this.layout = layout;
            this.gradient = gradient;
        }

        /** The row's entries are those of {@code K⁻¹ − ααᵀ}. */
        void add(double[] x, double[] row, int from) {
            for (int first = from; first < sites.padded; first += Covariance.CHUNK) {
                int count = Math.min(Covariance.CHUNK, sites.padded - first);
                System.arraycopy(row, first, pulls, 0, count);
                covariance.split(sites, first, count, x, scratch);
                for (int term = 0; term < Covariance.TERMS; term++) {
                    if (covariance.variances[term] > 0) {
                        addTerm(term, count);
                    }
                }
                for (int c : covariance.used) {
                    addColumn(c, x[c], first, count);
                }
            }
        }

        /** Leaves in the term's decays what each squared difference is to be multiplied by. */
        private void addTerm(int term, int count) {
            double[] s = scratch.parts[term];
            double[] slopes = scratch.decays[term];
            LOOPS.multiply(slopes, pulls, slopes, count);
            LOOPS.multiply(slopes, s, squares, count);
            double curved = LOOPS.dot(squares, s, count) / 3;
            LOOPS.addScaled(slopes, 1, squares, slopes, count);
            gradient[layout.variance(term)] -= covariance.variances[term] * (LOOPS.sum(slopes, count) + curved);
        }

        private void addColumn(int c, double value, int first, int count) {
            LOOPS.squares(sites.columns[c], first, count, value, squares, 0);
            if (c < covariance.numeric) {
                gradient[layout.offset(Covariance.LINEAR, c)] -=
                        value * LOOPS.dotAt(pulls, sites.columns[c], first, count);
            } else {
                LOOPS.oneMinus(squares, squares, count);
                gradient[layout.offset(Covariance.LINEAR, c)] -= LOOPS.dot(pulls, squares, count);
                LOOPS.oneMinus(squares, squares, count);
            }
            for (int term = 0; term < Covariance.TERMS; term++) {
                if (covariance.variances[term] > 0) {
                    gradient[layout.offset(term, c)] +=
                            covariance.variances[term] / 6 * LOOPS.dot(scratch.decays[term], squares, count);
                }
            }
        }
    }
}
