package dev.kcde.charts;

import dev.kcde.ConditionalDistribution;
import dev.kcde.Interval;
import dev.kcde.Model;
import dev.kcde.charts.internal.Axis;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Ranges and grids on which to draw distributions. */
final class Grids {
    static final double TAIL = 0.005;
    private static final double MARGIN = 0.08;

    /** A point mass at a bound keeps this much room beyond it, or the frame would hide it. */
    private static final double MASS_MARGIN = 0.03;

    private Grids() {}

    /** Returns a range of y that holds nearly all of each distribution; extrapolated ones count only if all are. */
    static Interval yRange(Model model, List<ConditionalDistribution> distributions) {
        List<ConditionalDistribution> near =
                distributions.stream().filter(f -> !f.isExtrapolated()).toList();
        return spanning(model, near.isEmpty() ? distributions : near, TAIL);
    }

    /** Returns a range of y that holds each distribution but for this probability on either side. */
    static Interval spanning(Model model, List<ConditionalDistribution> distributions, double tail) {
        DoubleSummaryStatistics ends = distributions.stream()
                .flatMapToDouble(f -> DoubleStream.of(f.quantile(tail), f.quantile(1 - tail)))
                .summaryStatistics();
        if (ends.getMin() == ends.getMax()) {
            Arrays.stream(model.training().y()).forEach(ends);
        }
        double width = ends.getMax() - ends.getMin();
        boolean masses = distributions.stream().anyMatch(f -> !pointMasses(f).isEmpty());
        double beyond = masses ? MASS_MARGIN * width : 0;
        double least = model.lowerBound();
        double most = model.upperBound();
        if (masses || distributions.get(0).isDiscrete()) {
            least = distributions.stream().mapToDouble(f -> f.quantile(0)).min().orElseThrow();
            most = distributions.stream().mapToDouble(f -> f.quantile(1)).max().orElseThrow();
        }
        return new Interval(
                Math.max(least - beyond, ends.getMin() - MARGIN * width),
                Math.min(most + beyond, ends.getMax() + MARGIN * width));
    }

    /** Returns the range, widened if need be to show y, which may be NaN. */
    static Interval widenedTo(Interval range, double y) {
        double room = 0.05 * range.width();
        return new Interval(y < range.lower() ? y - room : range.lower(), y > range.upper() ? y + room : range.upper());
    }

    /** Returns the middles of equal cells. */
    static double[] centres(Interval range, int cells) {
        return IntStream.range(0, cells)
                .mapToDouble(i -> range.lower() + range.width() * (i + 0.5) / cells)
                .toArray();
    }

    /** Returns the distance between the values of a discrete distribution, and else 0. */
    static double step(ConditionalDistribution f) {
        return f.isDiscrete() ? f.mass(f.mode()) / f.density(f.mode()) : 0;
    }

    /** Returns the point masses that stand beside a density; a discrete distribution has none such. */
    static SortedMap<Double, Double> pointMasses(ConditionalDistribution f) {
        return f.isDiscrete() ? Collections.emptySortedMap() : f.masses();
    }

    /** Returns whether a model gives any single value a probability. */
    static boolean hasMasses(Model model) {
        return !example(model).masses().isEmpty();
    }

    /** Returns one of a model's distributions, which shows of what kind they all are. */
    static ConditionalDistribution example(Model model) {
        return model.given(model.training().x(0));
    }

    /** Returns an axis for a y of this {@link #step}. */
    static Axis axis(String name, double step) {
        return step > 1 - 1e-9 ? Axis.whole(name) : Axis.linear(name);
    }
}
