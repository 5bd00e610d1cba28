package dev.kcde.internal.auto.train;

import dev.kcde.internal.data.Draws;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.distribution.Distribution;
import dev.kcde.internal.fit.Training;
import dev.kcde.internal.stage.Stage;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The log density that is lost when a column is shuffled. It is measured on values of y that are drawn from the model,
 * since the rows' own would flatter any column by which a learner has memorised them.
 */
final class Importance {
    private static final int QUERIES = 1_200;
    private static final int LEAST_ROWS = 30;
    private static final int MOST_ROWS = 200;
    private static final double MOST_LOSS = 10;

    private Importance() {}

    /** Takes each of the user's columns as the encoded ones that come from it. */
    static double[] of(Stage stage, Rows all, Training training) {
        List<int[]> sources = IntStream.range(
                        0, training.observations().variables().size())
                .mapToObj(training.encoding()::columnsOf)
                .toList();
        int count = Math.max(LEAST_ROWS, Math.min(MOST_ROWS, QUERIES / sources.size()));
        Rows rows = all.select(Draws.subset(
                all.size(), count, new SplittableRandom(training.options().seed())));
        double[][] losses = new double[sources.size()][rows.size()];
        training.options().workers().run(rows.size(), row -> {
            Distribution whole = stage.given(rows.row(row)).distribution();
            // Multiples of the golden ratio spread the draws evenly.
            double y = whole.quantile(0.001 + 0.998 * ((row + 1) * 0.6180339887498949 % 1));
            double log = whole.logDensity(y);
            for (int source = 0; source < losses.length; source++) {
                double[] x = rows.row(row);
                for (int column : sources.get(source)) {
                    x[column] = rows.x()[column][(row + 1) % rows.size()];
                }
                double loss = log - stage.given(x).distribution().logDensity(y);
                losses[source][row] = Double.isNaN(loss) ? 0 : Math.max(-MOST_LOSS, Math.min(MOST_LOSS, loss));
            }
        });
        return Arrays.stream(losses)
                .mapToDouble(column -> Math.max(0, Statistics.mean(column, rows.weights())))
                .toArray();
    }
}
