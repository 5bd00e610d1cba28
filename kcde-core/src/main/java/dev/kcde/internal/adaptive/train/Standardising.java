package dev.kcde.internal.adaptive.train;

import dev.kcde.internal.adaptive.Inliers;
import dev.kcde.internal.adaptive.Scaling;
import dev.kcde.internal.data.Extremes;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.data.Ties;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What is read from the rows before any learning. */
final class Standardising {
    private static final int LEAST_ROUNDED_VALUES = 8;

    private Standardising() {}

    static Inliers inliers(double[] sortedY) {
        double[] range = Extremes.inlierRange(sortedY);
        int from = 0;
        int to = sortedY.length;
        while (sortedY[from] < range[0]) {
            from++;
        }
        while (sortedY[to - 1] > range[1]) {
            to--;
        }
        return new Inliers(from, to);
    }

    static Scaling scaling(Rows rows) {
        int numeric = rows.numericColumns();
        double[] values = new double[2 * (numeric + 1)];
        for (int c = 0; c <= numeric; c++) {
            double[] column = c < numeric ? rows.x()[c] : rows.y();
            values[2 * c] = Statistics.quantile(Statistics.sortedExcerpt(column), 0.5);
            double spread = Statistics.robustSd(column);
            // A column can be constant once the rows with a wild y are set aside.
            values[2 * c + 1] = spread > 0 ? spread : 1;
        }
        return new Scaling(values);
    }

    /**
     * Twice the squared step of each rounded column. Between two steps there are no rows, and without this floor the
     * estimate would ripple as a query passed from one to the next. A column of a few values is left alone: its steps
     * are no rounding, and queries do not fall between them.
     */
    static double[] roundingFloors(Rows rows, Scaling scaling) {
        double[] roundingFloors = new double[scaling.numeric()];
        for (int c = 0; c < roundingFloors.length; c++) {
            double[] sorted = Statistics.sortedExcerpt(rows.x()[c]);
            if (Arrays.stream(sorted).distinct().limit(LEAST_ROUNDED_VALUES).count() == LEAST_ROUNDED_VALUES) {
                roundingFloors[c] = 2 * Math.pow(new Ties(sorted).step() / scaling.spread(c), 2);
            }
        }
        return roundingFloors;
    }

    /** How many rows share the x of the median row, judged from a thousand of them. */
    static double tiesInX(Rows rows) {
        int count = Math.min(rows.size(), 1_000);
        List<List<Double>> probes = IntStream.range(0, count)
                .mapToObj(i -> Arrays.stream(rows.row((int) ((long) i * rows.size() / count)))
                        .boxed()
                        .toList())
                .toList();
        Map<List<Double>, Long> tied = probes.stream().collect(Collectors.groupingBy(x -> x, Collectors.counting()));
        double[] others = probes.stream()
                .mapToDouble(x -> tied.getOrDefault(x, 1L) - 1)
                .sorted()
                .toArray();
        return 1 + others[count / 2] * rows.size() / count;
    }
}
