package dev.kcde.internal.method;

import dev.kcde.Estimate;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.data.Units;
import dev.kcde.internal.fit.HeldOutTrial;
import dev.kcde.internal.fit.Training;
import dev.kcde.internal.kernel.KernelFunction;
import dev.kcde.internal.stage.MarginalSmoother;
import java.util.Arrays;
import java.util.Optional;

/**
 * The density of y alone, as the mark that a fit has to beat.
 *
 * @param gain what the fit gains over it in log density, on a few hundred of its trial's rows
 */
record IgnoringX(MarginalSmoother smoother, Estimate gain) {
    private static final int ROWS = 200;
    private static final double CLEAR = 3;

    /** In steps of y's rounding. Narrower kernels would win by showing the rounding as spikes. */
    private static final double LEAST_WIDTH = 0.6;

    /** None if y has heaps, where the narrowest kernels win whatever x tells. */
    static Optional<IgnoringX> against(HeldOutTrial trial, Rows rows, Units units, Training training) {
        if (training.ties().heaps().length > 0) {
            return Optional.empty();
        }
        double least =
                Math.max(LEAST_WIDTH * training.ties().step(), training.ties().leastSd());
        MarginalSmoother start =
                MarginalSmoother.of(rows, least, training.options().bounds());
        double rule = Statistics.robustSd(rows.y()) * KernelFunction.GAUSSIAN.referenceWidth(1, start.centres());
        IgnoringX best = tried(start.withWidth(Math.max(least, rule)), trial, units);
        for (double factor : new double[] {0.5, 1.5}) {
            while (factor * best.smoother.width() >= least
                    && best.gain.value() < 1
                    && best.smoother.width() < 4 * rule) {
                IgnoringX next = tried(start.withWidth(factor * best.smoother.width()), trial, units);
                if (!(next.gain.value() < best.gain.value())) {
                    break;
                }
                best = next;
            }
        }
        return Optional.of(best);
    }

    private static IgnoringX tried(MarginalSmoother smoother, HeldOutTrial trial, Units units) {
        return new IgnoringX(smoother, trial.gainOver(smoother.heldOut(units), ROWS));
    }

    boolean clearlyLoses() {
        return gain.value() > CLEAR * gain.standardError();
    }

    boolean clearlyWins() {
        return gain.value() < -CLEAR * gain.standardError();
    }

    /** y's width, and then each column's when it is smoothed away. */
    double[] bandwidths(Rows rows) {
        double[] bandwidths = new double[1 + rows.columns()];
        Arrays.setAll(
                bandwidths, k -> k == 0 ? smoother.width() : rows.categorical()[k - 1] ? 1 : Double.POSITIVE_INFINITY);
        return bandwidths;
    }
}
