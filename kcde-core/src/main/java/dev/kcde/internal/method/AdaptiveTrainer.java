package dev.kcde.internal.method;

import dev.kcde.Kernel;
import dev.kcde.Warning;
import dev.kcde.YType;
import dev.kcde.internal.adaptive.AdaptiveSmoother;
import dev.kcde.internal.adaptive.train.AdaptiveFit;
import dev.kcde.internal.data.Copies;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Units;
import dev.kcde.internal.fit.Assessment;
import dev.kcde.internal.fit.DataWarnings;
import dev.kcde.internal.fit.HeldOutTrial;
import dev.kcde.internal.fit.Notes;
import dev.kcde.internal.fit.Options;
import dev.kcde.internal.fit.Trained;
import dev.kcde.internal.fit.Trainer;
import dev.kcde.internal.fit.Training;
import dev.kcde.internal.stage.Smoother;
import dev.kcde.internal.stage.SmootherStage;
import java.util.Optional;
import java.util.OptionalDouble;

/** Fits the adaptive smoother, with copies merged into weights. */
public final class AdaptiveTrainer implements Trainer {
    public static final int LEAST_ROWS = 10;

    private static final int CROWDED_TRIAL_ROWS = 1_000;

    @Override
    public Trained train(Training training, Notes notes) {
        Options options = training.options();
        Copies copies = training.copies();
        notes.warn(DataWarnings.copies(
                training, copies, "they count as weights, and are left out together when the fit is scored"));
        Rows merged = training.encoding().apply(copies.merged());
        Units units = copies.units(training.units());
        AdaptiveFit fit = new AdaptiveFit(
                merged.withWeights(copies.distinct().weights()), merged, units, options.bounds(), options.workers());
        AdaptiveSmoother smoother = fit.run(training.ties().leastSd(), options.seed(), options.progress("fitting"));
        notes.warn(DataWarnings.wildResponses(training, smoother.outliers()));
        double[] bandwidths = smoother.typicalBandwidths();
        notes.warn(DataWarnings.rounding(training, bandwidths[0], true));
        Smoother.HeldOut heldOut = smoother.heldOut(units);
        HeldOutTrial trial = fit.isCrowded()
                ? new HeldOutTrial(heldOut, merged, units, options, CROWDED_TRIAL_ROWS)
                : new HeldOutTrial(heldOut, merged, units, options);
        notes.warn(MethodWarnings.of(training, trial, heldOut));
        Optional<IgnoringX> rival =
                IgnoringX.against(trial, merged, units, training).filter(marginal -> !marginal.clearlyLoses());
        if (rival.isPresent()) {
            HeldOutTrial without =
                    new HeldOutTrial(rival.get().smoother().heldOut(units), merged, units, options, trial.rows());
            if (without.score(0).value() > trial.score(0).value()) {
                notes.warn(
                        Warning.Kind.WORSE_THAN_MARGINAL,
                        "on rows left out, the fit did worse than ignoring x, so the model ignores x: every query gets the same answer");
                return trained(rival.get().smoother(), rival.get().bandwidths(merged), without, copies, training);
            }
        }
        return trained(smoother, bandwidths, trial, copies, training);
    }

    private static Trained trained(
            Smoother smoother, double[] bandwidths, HeldOutTrial trial, Copies copies, Training training) {
        return new Trained(
                new SmootherStage(smoother, trial.reach()),
                Kernel.GAUSSIAN,
                YType.CONTINUOUS,
                copies.merged(),
                new Assessment(trial.score(training.rows().size()), bandwidths, trial.importance(training)),
                OptionalDouble.empty());
    }
}
