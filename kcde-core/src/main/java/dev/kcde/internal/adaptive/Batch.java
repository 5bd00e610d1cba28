package dev.kcde.internal.adaptive;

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

    Batch(Trainer.Stage stage, Index index, State state, int[] rows) {
        Layout layout = stage.layout;
        int tasks = (rows.length + ROWS_PER_TASK - 1) / ROWS_PER_TASK;
        double[][] gradients = new double[tasks][layout.size() + 1];
        double[][] moments = new double[tasks][layout.columns * layout.columns];
        features = new double[rows.length][];
        double totalWeight = Arrays.stream(rows)
                .mapToDouble(row -> index.rows.weight(index.positions[row]))
                .sum();
        stage.workers.run(tasks, task -> {
            LocalGradient scorer = stage.scorers.take();
            Local local = scorer.local;
            for (int i = task * ROWS_PER_TASK; i < Math.min(rows.length, (task + 1) * ROWS_PER_TASK); i++) {
                int position = index.positions[rows[i]];
                local.fit(index, state, index.rows.row(position), position);
                features[i] = local.features.clone();
                double weight = index.rows.weight(position) / totalWeight;
                double y = stage.targets.y(rows[i], index.rows.y()[position]);
                double logDensity = scorer.add(y, weight, stage.targets.setsWidths(rows[i]), gradients[task]);
                gradients[task][layout.size()] += weight * logDensity;
                if (stage.scope != Scope.FROZEN) {
                    local.near.addMetricMoments(
                            local.byFeatures,
                            layout.grains,
                            stage.scope == Scope.FULL_MAP ? layout.numeric : 0,
                            moments[task]);
                }
            }
            stage.scorers.give(scorer);
        });
        double[] total = sum(gradients);
        gradient = Arrays.copyOf(total, layout.size());
        value = total[layout.size()];
        index.metric.addGradient(sum(moments), gradient);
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
}
