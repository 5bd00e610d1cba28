package dev.kcde.charts.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What an axis shows: its label, its kind and, if they are not left to the data, its ends and ticks. Immutable. */
public final class Axis {
    private static final double MARGIN = 0.06;

    private final String label;
    private final boolean logarithmic;
    private final List<String> categories;
    private final List<Double> ticks;
    private final double lower;
    private final double upper;

    private Axis(
            String label,
            boolean logarithmic,
            List<String> categories,
            List<Double> ticks,
            double lower,
            double upper) {
        this.label = label;
        this.logarithmic = logarithmic;
        this.categories = List.copyOf(categories);
        this.ticks = List.copyOf(ticks);
        this.lower = lower;
        this.upper = upper;
    }

    public static Axis linear(String label) {
        return new Axis(label, false, List.of(), List.of(), Double.NaN, Double.NaN);
    }

    /** Returns a logarithmic axis. Points that are not positive are left out. */
    public static Axis log(String label) {
        return new Axis(label, true, List.of(), List.of(), Double.NaN, Double.NaN);
    }

    /** Returns an axis on which the value i stands for {@code names.get(i)}: left to right, or top to bottom. */
    public static Axis categories(String label, List<String> names) {
        return new Axis(label, false, names, List.of(), -0.5, names.size() - 0.5);
    }

    /** Fixes the ends. NaN leaves an end to the data. */
    public Axis range(double from, double to) {
        return new Axis(label, logarithmic, categories, ticks, from, to);
    }

    /** Puts ticks at these values and no others. */
    public Axis ticks(double... values) {
        return new Axis(
                label, logarithmic, categories, Arrays.stream(values).boxed().toList(), lower, upper);
    }

    String label() {
        return label;
    }

    boolean isCategorical() {
        return !categories.isEmpty();
    }

    /** Settles the ends so that they hold every value that can be drawn. */
    Scale scale(DoubleStream values, boolean vertical) {
        DoubleSummaryStatistics extent =
                values.map(this::transform).filter(Double::isFinite).summaryStatistics();
        double least = extent.getCount() == 0 ? 0 : extent.getMin();
        double most = extent.getCount() == 0 ? 1 : extent.getMax();
        least = Double.isNaN(lower) ? least : transform(lower);
        most = Double.isNaN(upper) ? most : transform(upper);
        double pad = most > least ? MARGIN * (most - least) : logarithmic || most == 0 ? 0.5 : 0.1 * Math.abs(most);
        double from = Double.isNaN(lower) ? Math.min(least, most) - pad : least;
        double to = Double.isNaN(upper) || most <= from ? Math.max(least, most) + pad : most;
        return vertical && isCategorical() ? new Scale(this, to, from) : new Scale(this, from, to);
    }

    private double transform(double value) {
        return logarithmic ? Math.log10(value) : value;
    }

    /** An axis with its ends settled, in transformed units. */
    record Scale(Axis axis, double from, double to) {
        /** Returns how far along the axis a value lies, from 0 to 1; NaN if it cannot be drawn. */
        double share(double value) {
            double share = (axis.transform(value) - from) / (to - from);
            return Double.isFinite(share) ? share : Double.NaN;
        }

        /** Returns about {@code wanted} ticks. */
        List<Ticks.Tick> ticks(int wanted) {
            if (axis.isCategorical()) {
                return IntStream.range(0, axis.categories.size())
                        .mapToObj(i -> new Ticks.Tick(i, axis.categories.get(i)))
                        .toList();
            }
            if (!axis.ticks.isEmpty()) {
                return Ticks.at(axis.ticks);
            }
            return axis.logarithmic ? Ticks.logarithmic(from, to, wanted) : Ticks.linear(from, to, wanted);
        }
    }
}
