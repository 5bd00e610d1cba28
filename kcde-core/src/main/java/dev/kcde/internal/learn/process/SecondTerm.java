package dev.kcde.internal.learn.process;

import dev.kcde.internal.data.Draws;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Sorting;
import dev.kcde.internal.run.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Where a second Matérn term might start. No gradient leads from a smooth fit to a term that is short in one column
 * only, as for a subject's number or a day, so those columns are looked for directly.
 */
final class SecondTerm {
    private static final int SUSPECTS = 2;
    private static final int LEAST_VALUES = 8;

    /** In standard errors: the correlation of neighbouring residuals that makes a column a suspect. */
    private static final double SUSPICIOUS = 2.5;

    private SecondTerm() {}

    static List<double[]> starts(Hyperparameters layout, double[] logs, Rows rows) {
        List<double[]> starts = new ArrayList<>();
        for (double logFactor : new double[] {-3, 3, 6}) {
            double[] start = sharingNoise(layout, logs);
            start[layout.level(1)] = logs[layout.level(0)] + logFactor;
            for (int c = 0; c < layout.columns; c++) {
                start[layout.offset(1, c)] = 0.7 * logs[layout.offset(0, c)];
            }
            starts.add(start);
        }
        // The first term may already have bent to the subjects, so the residuals are from a stiffer one.
        double[] stiff = layout.start();
        double[] residuals = new Evidence(layout.covariance(stiff), rows, new Workers(1)).factor.solve(rows.y());
        double stiffNoise = Math.exp(stiff[layout.noise()]);
        double unexplained = meanSquare(residuals, rows.size()) * stiffNoise * stiffNoise;
        stiff[layout.noise()] = Math.max(logs[layout.noise()], Math.log(unexplained));
        double[] correlations = new double[layout.columns];
        Arrays.setAll(correlations, c -> -serialCorrelation(rows.x()[c], residuals));
        int[] order = Sorting.order(correlations, correlations.length);
        for (int c : Arrays.copyOf(order, Math.min(SUSPECTS, order.length))) {
            if (-correlations[c] * Math.sqrt(rows.size()) > SUSPICIOUS) {
                starts.add(shortIn(c, layout, logs, rows));
                starts.add(shortIn(c, layout, stiff, rows));
            }
        }
        return starts;
    }

    private static double meanSquare(double[] values, int count) {
        return Arrays.stream(values).map(value -> value * value).sum() / count;
    }

    private static double[] sharingNoise(Hyperparameters layout, double[] logs) {
        double[] start = logs.clone();
        start[layout.variance(1)] = logs[layout.noise()] + Math.log(0.5);
        start[layout.noise()] += Math.log(0.5);
        return start;
    }

    private static double[] shortIn(int column, Hyperparameters layout, double[] logs, Rows rows) {
        double[] start = sharingNoise(layout, logs);
        double[] values = Arrays.stream(rows.x()[column]).distinct().sorted().toArray();
        double[] gaps = new double[values.length - 1];
        Arrays.setAll(gaps, i -> values[i + 1] - values[i]);
        double gap = rows.categorical()[column] ? 0.3 : Sorting.select(gaps, gaps.length, gaps.length / 2);
        start[layout.level(1)] = Math.log(0.5 / layout.columns);
        start[layout.offset(1, column)] = Math.log(3 / (gap * gap)) - start[layout.level(1)];
        return start;
    }

    /** The correlation of each residual with the next in the order of a column. */
    private static double serialCorrelation(double[] column, double[] residuals) {
        // The rows come in the order of y, which ties must not keep.
        int[] mixed = Draws.subset(column.length, column.length, new SplittableRandom(0));
        double[] keys = Rows.gather(column, mixed);
        int[] order = Sorting.order(keys, keys.length);
        double sum = 0;
        int values = 1;
        for (int i = 1; i < order.length; i++) {
            sum += residuals[mixed[order[i]]] * residuals[mixed[order[i - 1]]];
            values += keys[order[i]] == keys[order[i - 1]] ? 0 : 1;
        }
        return values < LEAST_VALUES
                ? 0
                : sum / (meanSquare(residuals, column.length) * column.length + Double.MIN_NORMAL);
    }
}
