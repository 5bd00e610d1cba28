package dev.kcde.internal.adaptive.train;

import dev.kcde.internal.adaptive.Index;
import dev.kcde.internal.adaptive.LearnedMetric;
import dev.kcde.internal.adaptive.Local;
import dev.kcde.internal.adaptive.ParameterLayout;
import dev.kcde.internal.adaptive.State;
import dev.kcde.internal.data.Units;
import java.util.Arrays;

/** The mean leave-one-out log density over some rows, with its gradient and each row's features. */
final class Batch {
    private static final int ROWS_PER_TASK = 8;

    /** How much of the metric a gradient covers. */
    enum Scope {
        FROZEN,
        SCALES,
        FULL_MAP
    }

    /** What a left-out row is scored against. */
    interface Targets {
        double y(int row, double recorded);

        boolean setsWidths(int row);
    }

    final double[] gradient;
    final double[][] features;
    final double value;

    /** Takes the units in the order of the index. */
    Batch(Adam.Problem problem, Index index, Units units, State state, int[] rows) {
        ParameterLayout layout = problem.layout;
        int tasks = (rows.length + ROWS_PER_TASK - 1) / ROWS_PER_TASK;
        double[][] gradients = new double[tasks][layout.size() + 1];
        double[][] moments = new double[tasks][layout.columns * layout.columns];
        features = new double[rows.length][];
        double totalWeight = Arrays.stream(rows)
                .mapToDouble(row -> index.rows.weight(index.positions[row]))
                .sum();
        problem.workers.run(tasks, task -> {
            LocalGradient scorer = problem.scorers.take();
            Local local = scorer.local;
            for (int i = task * ROWS_PER_TASK; i < Math.min(rows.length, (task + 1) * ROWS_PER_TASK); i++) {
                int position = index.positions[rows[i]];
                local.fit(index, state, index.rows.row(position), units.exclusion(position));
                features[i] = local.features.clone();
                double weight = index.rows.weight(position) / totalWeight;
                double y = problem.targets.y(rows[i], index.rows.y()[position]);
                double logDensity = scorer.add(y, weight, problem.targets.setsWidths(rows[i]), gradients[task]);
                gradients[task][layout.size()] += weight * logDensity;
                if (problem.scope != Scope.FROZEN) {
                    scorer.byNeighbours.addMetricMoments(
                            scorer.byFeatures,
                            layout.roundingFloors,
                            problem.scope == Scope.FULL_MAP ? layout.numeric : 0,
                            moments[task]);
                }
            }
            problem.scorers.give(scorer);
        });
        double[] total = sum(gradients);
        gradient = metricGradient(layout, index.metric, sum(moments));
        Arrays.setAll(gradient, k -> gradient[k] + total[k]);
        value = total[layout.size()];
    }

    private static double[] sum(double[][] parts) {
        double[] total = new double[parts[0].length];
        for (double[] part : parts) {
            for (int k = 0; k < total.length; k++) {
                total[k] += part[k];
            }
        }
        return total;
    }

    /**
     * The derivatives by the metric's parameters.
     *
     * @param moments the sum over neighbours of the derivative by squared distance times the outer product of their
     *     offsets, row by row, filled on and below the diagonal
     */
    private static double[] metricGradient(ParameterLayout layout, LearnedMetric metric, double[] moments) {
        double[] gradient = new double[layout.size()];
        double[][] map = metric.map;
        double[] penalties = metric.penalties();
        int columns = layout.columns;
        for (int into = 0; into < layout.numeric; into++) {
            for (int from = 0; from < layout.numeric; from++) {
                double byEntry = 0;
                for (int k = 0; k < layout.numeric; k++) {
                    byEntry += 2 * map[into][k] * moments[Math.max(k, from) * columns + Math.min(k, from)];
                }
                gradient[layout.scale(from)] += byEntry * map[into][from];
                gradient[layout.mix(into, from)] += into == from ? 0 : byEntry * map[from][from];
            }
        }
        for (int c = layout.numeric; c < columns; c++) {
            gradient[layout.scale(c)] += 2 * penalties[c - layout.numeric] * moments[c * columns + c];
        }
        return gradient;
    }
}
