package dev.kcde.charts;

import dev.kcde.ConditionalDistribution;
import dev.kcde.Interval;
import dev.kcde.Model;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Ranges and grids on which to draw densities. */
final class Grids {
    private static final double TAIL = 0.005;
    private static final double MARGIN = 0.08;

    private Grids() {}

    /** Returns a range of y that holds nearly all of each distribution; extrapolated ones count only if all are. */
    static Interval yRange(Model model, List<ConditionalDistribution> distributions) {
        List<ConditionalDistribution> near =
                distributions.stream().filter(f -> !f.isExtrapolated()).toList();
        DoubleSummaryStatistics ends = (near.isEmpty() ? distributions : near)
                .stream()
                        .flatMapToDouble(f -> DoubleStream.of(f.quantile(TAIL), f.quantile(1 - TAIL)))
                        .summaryStatistics();
        double margin = MARGIN * (ends.getMax() - ends.getMin());
        return new Interval(
                Math.max(model.lowerBound(), ends.getMin() - margin),
                Math.min(model.upperBound(), ends.getMax() + margin));
    }

    /** Returns the middles of equal cells. */
    static double[] centres(Interval range, int cells) {
        return IntStream.range(0, cells)
                .mapToDouble(i -> range.lower() + range.width() * (i + 0.5) / cells)
                .toArray();
    }

    /** Returns the mean density in each cell, so that a spike narrower than a cell is not missed. */
    static double[] densities(ConditionalDistribution f, Interval range, int cells) {
        double[] densities = new double[cells];
        double below = f.cdf(range.lower());
        for (int i = 0; i < cells; i++) {
            double above = f.cdf(range.lower() + range.width() * (i + 1) / cells);
            densities[i] = Math.max(0, above - below) * cells / range.width();
            below = above;
        }
        return densities;
    }
}
