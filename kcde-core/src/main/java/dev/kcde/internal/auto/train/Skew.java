package dev.kcde.internal.auto.train;

import dev.kcde.internal.auto.ColumnScaling;
import dev.kcde.internal.data.Extremes;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.mixture.LogScale;
import dev.kcde.internal.run.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The scales on which a skewed variable might be modelled, from a straight line to a logarithm. */
final class Skew {
    /** How far past the rows' range, in ranges, the curve goes on. */
    private static final double SPAN = 2;

    private static final double OFFSET_FACTOR = 2;

    /** A column is left straight below this skewness. */
    private static final double MILD = 1;

    private Skew() {}

    /**
     * The straight line and then ever more curved scales, all standardised.
     *
     * @param sorted values in rising order, of which at least two differ
     * @param step that of their rounding, or 0
     */
    private static List<LogScale> scales(double[] sorted, double step) {
        double[] range = Extremes.inlierRange(sorted);
        double[] values = Arrays.stream(sorted)
                .filter(value -> value >= range[0] && value <= range[1])
                .toArray();
        double spread = Statistics.robustSd(values);
        List<LogScale> scales = new ArrayList<>();
        scales.add(LogScale.straight(Statistics.quantile(values, 0.5), spread));
        double sign = skewness(values) < 0 ? -1 : 1;
        double edge = sign > 0 ? range[0] : range[1];
        // A smaller offset would only pull the last few rows away from the others.
        double[] distances = Arrays.stream(values)
                .map(value -> sign * (value - edge))
                .filter(d -> d > 0)
                .sorted()
                .toArray();
        double least =
                Math.max(Math.max(step, 1e-12 * (range[1] - range[0])), Statistics.quantile(distances, 0.03)) / 2;
        for (double offset = 4 * spread; offset >= least; offset /= OFFSET_FACTOR) {
            LogScale raw = new LogScale(sign, edge - sign * step / 2, offset, SPAN * (range[1] - range[0]), 0, 1);
            double[] images = Arrays.stream(values).map(raw::apply).toArray();
            scales.add(raw.standardised(Statistics.quantile(images, 0.5), Statistics.robustSd(images)));
        }
        return scales;
    }

    /**
     * The scales that y may take. A curve hems in the side that it does not stretch, and a series often climbs past its highest
     * value, so the lower tail must be plainly long.
     */
    static List<LogScale> ofResponse(double[] sorted, double step) {
        List<LogScale> scales = scales(sorted, step);
        double skewness = skewness(Arrays.stream(sorted)
                .map(value -> Math.max(-6, Math.min(6, scales.get(0).apply(value))))
                .toArray());
        return scales.size() > 1 && scales.get(1).sign() < 0 && skewness > -MILD ? scales.subList(0, 1) : scales;
    }

    /** The least curved scale on which each numeric column is about as little skewed as it can be. */
    static ColumnScaling ofColumns(Rows rows, Workers workers) {
        LogScale[] scales = new LogScale[rows.numericColumns()];
        workers.run(scales.length, c -> scales[c] = ofColumn(rows.x()[c]));
        return new ColumnScaling(List.of(scales));
    }

    private static LogScale ofColumn(double[] column) {
        double[] sorted = Statistics.sortedExcerpt(column);
        if (Arrays.stream(sorted).distinct().limit(3).count() < 3) {
            // A rare flag would be many SDs from the rest.
            double low = Statistics.min(column);
            return LogScale.straight(
                    Statistics.mean(column, null), Math.max(Double.MIN_NORMAL, (Statistics.max(column) - low) / 2));
        }
        double[] some = IntStream.range(0, Math.min(sorted.length, 2000))
                .mapToDouble(i -> sorted[(int) ((sorted.length - 1L) * i / (Math.min(sorted.length, 2000) - 1))])
                .toArray();
        List<LogScale> scales = scales(some, 0);
        double[] range = Extremes.inlierRange(some);
        double[] inliers = Arrays.stream(some)
                .filter(value -> value >= range[0] && value <= range[1])
                .toArray();
        for (LogScale scale : scales) {
            double skewness = skewness(Arrays.stream(inliers).map(scale::apply).toArray());
            if (Math.abs(skewness) < (scale.isStraight() ? MILD : MILD / 2)) {
                return scale;
            }
        }
        // Both tails are heavy, or most rows sit at one end.
        return skewness(inliers) > 0 && Statistics.quantile(some, 0.5) - some[0] < 2 * Statistics.robustSd(some)
                ? scales.get(scales.size() - 1)
                : scales.get(0);
    }

    private static double skewness(double[] values) {
        double mean = Statistics.mean(values, null);
        double sd = Statistics.sd(values, null);
        return Arrays.stream(values)
                        .map(value -> (value - mean) / sd)
                        .map(z -> z * z * z)
                        .sum()
                / values.length;
    }
}
