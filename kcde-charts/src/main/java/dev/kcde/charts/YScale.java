package dev.kcde.charts;

import dev.kcde.Interval;
import dev.kcde.InvalidInputException;
import dev.kcde.charts.internal.Axis;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;

/**
 * An axis of y for quantiles and observed values, linear or logarithmic.
 *
 * @param step the distance between the values of a discrete y, and else 0
 */
record YScale(Interval range, boolean logarithmic, double step) {
    private static final double MARGIN = 0.04;

    /**
     * Returns a scale that holds what is predicted and observed, unless the view sets one. An observed value is left
     * outside if it would squeeze the predictions into a corner.
     */
    static YScale of(View view, double[] predicted, double[] observed) {
        double step = Grids.step(Grids.example(view.model()));
        double[] training = view.model().training().y();
        boolean log = view.logY();
        Interval given = view.yRange();
        double least = Arrays.stream(training).min().orElseThrow();
        if (log && (least <= 0 || (given != null && given.lower() <= 0))) {
            throw new InvalidInputException("a logarithmic axis needs values above 0, but "
                    + (least <= 0 ? "'" + view.model().yName() + "'" : "the range") + " reaches "
                    + Labels.number(given != null && least > 0 ? given.lower() : least));
        }
        if (given != null) {
            return new YScale(given, log, step);
        }
        // A band may reach 0 though no row does.
        DoubleUnaryOperator forward = y -> log ? Math.log(Math.max(y, least / 2)) : y;
        DoubleSummaryStatistics ends = Arrays.stream(predicted).map(forward).summaryStatistics();
        if (ends.getMin() == ends.getMax()) {
            Arrays.stream(training).map(forward).forEach(ends);
        }
        double slack = 2 * (ends.getMax() - ends.getMin());
        Interval allowed = new Interval(ends.getMin() - slack, ends.getMax() + slack);
        Arrays.stream(observed).map(forward).filter(allowed::contains).forEach(ends);
        double margin = Math.max(MARGIN * (ends.getMax() - ends.getMin()), log ? 0 : 0.6 * step);
        DoubleUnaryOperator back = y -> log ? Math.exp(y) : y;
        return new YScale(
                new Interval(back.applyAsDouble(ends.getMin() - margin), back.applyAsDouble(ends.getMax() + margin)),
                log,
                step);
    }

    Axis axis(String name) {
        return (logarithmic ? Axis.log(name) : Grids.axis(name, step)).range(range.lower(), range.upper());
    }

    /** Returns whether y is discrete, in steps that are large enough to see. */
    boolean showsSteps() {
        return step > 0.01 * range.width();
    }

    /** Brings the end of a band or interval near enough to the axis to be drawn. */
    double drawable(double y) {
        return logarithmic ? Math.max(y, range.lower() / 2) : y;
    }

    /** Says how many of these observed values lie off the axis, if any do. */
    String note(double[] observed) {
        long outside = Arrays.stream(observed)
                .filter(y -> !Double.isNaN(y) && !range.contains(y))
                .count();
        return outside == 0 ? "" : Labels.rows(outside) + (outside == 1 ? " lies" : " lie") + " off the chart. ";
    }

    /** Returns whether an interval holds y; one that ends on a discrete value holds it whatever the rounding. */
    boolean holds(double lower, double upper, double y) {
        return y >= lower - 1e-6 * step && y <= upper + 1e-6 * step;
    }
}
