package dev.kcde.internal.method;

import dev.kcde.Warning;
import dev.kcde.internal.data.Text;
import dev.kcde.internal.data.Ties;
import dev.kcde.internal.fit.HeldOutTrial;
import dev.kcde.internal.fit.Training;
import dev.kcde.internal.stage.Smoother;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Warnings about tables that a single smoother gets wrong. */
final class MethodWarnings {
    /** The share from which a heap at 0 or at an end is a point mass, and from which one elsewhere is more than rounding. */
    private static final double OUTER_MASS = 0.01;

    private static final double INNER_MASS = 0.25;

    /** Smoothing a count does little harm unless some value holds this share. */
    private static final double COMMON_COUNT = 0.1;

    private static final int LEAST_ROWS = 60;

    /** The share of rows that 95% intervals may lose with their nearest rows before that is a sign of twins. */
    private static final double LOST_COVERAGE = 0.1;

    private MethodWarnings() {}

    static List<Warning> of(Training training, HeldOutTrial trial, Smoother.HeldOut heldOut) {
        List<Warning> warnings = new ArrayList<>();
        masses(training).ifPresent(warnings::add);
        if (training.observations().design().isIndependent() && training.rows().size() >= LEAST_ROWS) {
            dependence(trial, heldOut).ifPresent(warnings::add);
        }
        return warnings;
    }

    private static Optional<Warning> masses(Training training) {
        Ties ties = training.ties();
        double[] y = training.rows().y();
        String name = "'" + training.observations().yName() + "'";
        boolean isCount = ties.step() == 1
                && y[0] >= 0
                && Arrays.stream(y).allMatch(value -> value == Math.rint(value))
                && ties.mostTied() >= Math.max(5, COMMON_COUNT * y.length);
        Optional<String> what = isCount
                ? Optional.of(name + " is a count, which this method smooths as if it were continuous")
                : Arrays.stream(ties.heaps())
                        .boxed()
                        .filter(value -> ties.count(value)
                                >= y.length
                                        * (value == 0 || value == y[0] || value == y[y.length - 1]
                                                ? OUTER_MASS
                                                : INNER_MASS))
                        .max(Comparator.comparingInt(ties::count))
                        .map(value -> name + " is exactly " + Text.brief(value) + " in "
                                + percent((double) ties.count(value) / y.length)
                                + " of the rows, which this method smooths over");
        return what.map(text -> new Warning(Warning.Kind.SMOOTHED_MASSES, text));
    }

    private static Optional<Warning> dependence(HeldOutTrial trial, Smoother.HeldOut heldOut) {
        double usual = trial.coverage(heldOut);
        double lonely = trial.coverage(heldOut::withoutTwins);
        return usual - lonely < LOST_COVERAGE
                ? Optional.empty()
                : Optional.of(
                        new Warning(
                                Warning.Kind.DEPENDENT_ROWS,
                                "the rows look dependent, as those of one subject, time or place are: 95% intervals hold "
                                        + percent(usual) + " of rows left out alone, but " + percent(lonely)
                                        + " of rows left out with their nearest few; for new subjects or later times, name their column with --group or --time, or use the auto method"));
    }

    private static String percent(double share) {
        return Math.round(100 * share) + "%";
    }
}
