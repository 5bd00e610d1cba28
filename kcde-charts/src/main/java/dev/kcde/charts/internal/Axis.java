package dev.kcde.charts.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What an axis shows: its label, its kind and, if they are not left to the data, its ends and ticks. Immutable. */
public final class Axis {
    private static final double MARGIN = 0.06;

    private enum Kind {
        LINEAR,
        WHOLE,
        LOGARITHMIC,
        DATES
    }

    private final String label;
    private final Kind kind;
    private final List<String> categories;
    private final List<Double> ticks;
    private final double lower;
    private final double upper;

    private Axis(String label, Kind kind, List<String> categories, List<Double> ticks, double lower, double upper) {
        this.label = label;
        this.kind = kind;
        this.categories = List.copyOf(categories);
        this.ticks = List.copyOf(ticks);
        this.lower = lower;
        this.upper = upper;
    }

    public static Axis linear(String label) {
        return new Axis(label, Kind.LINEAR, List.of(), List.of(), Double.NaN, Double.NaN);
    }

    /** Returns a linear axis with ticks at whole numbers only. */
    public static Axis whole(String label) {
        return new Axis(label, Kind.WHOLE, List.of(), List.of(), Double.NaN, Double.NaN);
    }

    /** Returns an axis of seconds since the start of 1970, with ticks at round dates and times in UTC. */
    public static Axis dates(String label) {
        return new Axis(label, Kind.DATES, List.of(), List.of(), Double.NaN, Double.NaN);
    }

    /** Returns a logarithmic axis. Points that are not positive are left out. */
    public static Axis log(String label) {
        return new Axis(label, Kind.LOGARITHMIC, List.of(), List.of(), Double.NaN, Double.NaN);
    }

    /** Returns an axis on which the value i stands for {@code names.get(i)}: left to right, or top to bottom. */
    public static Axis categories(String label, List<String> names) {
        return new Axis(label, Kind.LINEAR, names, List.of(), -0.5, names.size() - 0.5);
    }

    /** Fixes the ends. NaN leaves an end to the data. */
    public Axis range(double from, double to) {
        return new Axis(label, kind, categories, ticks, from, to);
    }

    /** Puts ticks at these values and no others. */
    public Axis ticks(double... values) {
        return new Axis(label, kind, categories, Arrays.stream(values).boxed().toList(), lower, upper);
    }

    String label() {
        return label;
    }

    Axis labelled(String text) {
        return new Axis(text, kind, categories, ticks, lower, upper);
    }

    List<String> categories() {
        return categories;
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
        double pad = most > least
                ? MARGIN * (most - least)
                : kind == Kind.LOGARITHMIC || most == 0 ? 0.5 : 0.1 * Math.abs(most);
        double from = Double.isNaN(lower) ? Math.min(least, most) - pad : least;
        double to = Double.isNaN(upper) || most <= from ? Math.max(least, most) + pad : most;
        return vertical && isCategorical() ? new Scale(this, to, from) : new Scale(this, from, to);
    }

    private double transform(double value) {
        return kind == Kind.LOGARITHMIC ? Math.log10(value) : value;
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
            return switch (axis.kind) {
                case LINEAR -> Ticks.linear(from, to, wanted);
                case WHOLE -> Ticks.linear(from, to, (int) Math.max(1, Math.min(wanted, to - from)));
                case LOGARITHMIC -> Ticks.logarithmic(from, to, wanted);
                case DATES -> DateTicks.between(from, to, wanted);
            };
        }
    }
}
