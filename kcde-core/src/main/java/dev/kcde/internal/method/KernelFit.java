package dev.kcde.internal.method;

import dev.kcde.InvalidInputException;
import dev.kcde.Kernel;
import dev.kcde.Warning;
import dev.kcde.YType;
import dev.kcde.internal.data.Require;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Text;
import dev.kcde.internal.data.Variable;
import dev.kcde.internal.fit.Assessment;
import dev.kcde.internal.fit.DataWarnings;
import dev.kcde.internal.fit.HeldOutTrial;
import dev.kcde.internal.fit.Notes;
import dev.kcde.internal.fit.Options;
import dev.kcde.internal.fit.Trained;
import dev.kcde.internal.fit.Training;
import dev.kcde.internal.fixed.KernelSmoother;
import dev.kcde.internal.fixed.LevelSmoother;
import dev.kcde.internal.kernel.KernelFunction;
import dev.kcde.internal.kernel.LevelKernel;
import dev.kcde.internal.stage.LevelStage;
import dev.kcde.internal.stage.Smoother;
import dev.kcde.internal.stage.SmootherStage;
import java.util.OptionalDouble;

/** The end of every fit of equation 1, however its bandwidths were chosen. */
public final class KernelFit {
    private KernelFit() {}

    /** Takes y's bandwidth and then each encoded column's. */
    public static Trained at(
            double[] bandwidths, Kernel kernel, OptionalDouble objective, Training training, Notes notes) {
        Rows rows = training.rows();
        Options options = training.options();
        KernelFunction function = KernelFunction.of(kernel);
        Require.resolvable(bandwidths[0], rows.y());
        Smoother smoother = new KernelSmoother(rows, function, bandwidths, options.bounds(), options.workers());
        notes.warn(DataWarnings.rounding(training, bandwidths[0] * function.sdPerWidth(), false));
        Smoother.HeldOut heldOut = smoother.heldOut(training.units());
        HeldOutTrial trial = new HeldOutTrial(heldOut, rows, training.units(), options);
        notes.warn(MethodWarnings.of(training, trial, heldOut));
        if (IgnoringX.against(trial, rows, training.units(), training)
                .filter(IgnoringX::clearlyWins)
                .isPresent()) {
            notes.warn(
                    Warning.Kind.WORSE_THAN_MARGINAL,
                    "on rows left out, these bandwidths do worse than ignoring x altogether");
        }
        return new Trained(
                new SmootherStage(smoother, trial.reach()),
                kernel,
                YType.CONTINUOUS,
                training.observations().rows(),
                new Assessment(trial.score(rows.size()), bandwidths, trial.importance(training)),
                objective);
    }

    /** The same for a categorical y, whose bandwidth is its λ. */
    static Trained ofLevels(double[] bandwidths, Kernel kernel, OptionalDouble objective, Training training) {
        Rows rows = training.rows();
        LevelKernel levels = levelKernel(training, bandwidths[0]);
        Smoother smoother = LevelSmoother.of(
                rows,
                KernelFunction.of(kernel),
                levels,
                bandwidths,
                training.options().workers());
        HeldOutTrial trial =
                new HeldOutTrial(smoother.heldOut(training.units()), rows, training.units(), training.options());
        return new Trained(
                new LevelStage(levels.levels(), new SmootherStage(smoother, trial.reach())),
                kernel,
                YType.CATEGORICAL,
                training.observations().rows(),
                new Assessment(trial.score(rows.size()), bandwidths, trial.importance(training)),
                objective);
    }

    static LevelKernel levelKernel(Training training, double lambda) {
        Variable y = training.observations().response();
        double most = y.isOrdered() ? 1 : 1 - 1.0 / y.levels().size();
        // A printed bandwidth may have been rounded up.
        if (lambda > most * (1 + 1e-3)) {
            throw new InvalidInputException("the bandwidth (lambda) of the categorical response '" + y.name()
                    + "' must be at most " + Text.brief(most) + ", but is " + lambda);
        }
        return LevelKernel.ofBandwidth(y.levels().size(), y.isOrdered(), Math.min(most, lambda));
    }
}
