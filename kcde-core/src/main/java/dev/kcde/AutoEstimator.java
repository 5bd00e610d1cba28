package dev.kcde;

import dev.kcde.internal.auto.train.AutoTrainer;
import dev.kcde.internal.auto.train.LevelTrainer;
import dev.kcde.internal.data.Observations;
import dev.kcde.internal.data.Text;
import dev.kcde.internal.fit.Fitting;
import dev.kcde.internal.fit.Needs;
import dev.kcde.internal.fit.Options;
import java.util.Objects;

/**
 * The estimator for a table as it comes. Immutable.
 *
 * <p>A Gaussian process, boosted trees and a network learn the mean, and kernels the shape. Counts and point masses get
 * probabilities, a skewed y a better scale, and a query that is unlike the training rows a wider answer. It alone uses and
 * answers rows that have gaps in x. {@link FitSummary#findings} says what a fit found and chose.
 */
public final class AutoEstimator implements Estimator {
    private final Options options;
    private final YType yType;

    AutoEstimator(Options options, YType yType) {
        this.options = options;
        this.yType = yType;
    }

    /** Says what kind of values y takes, in place of what the rows show. */
    public AutoEstimator yType(YType yType) {
        return new AutoEstimator(options, Objects.requireNonNull(yType));
    }

    @Override
    public Model fit(Sample sample) {
        Observations table = yType == YType.CATEGORICAL ? sample.observations().withYAsLevels() : sample.observations();
        boolean levels = table.response().isCategorical();
        if (levels && yType != YType.AUTO && yType != YType.CATEGORICAL) {
            throw new InvalidInputException(
                    "'" + table.yName() + "' holds levels, so it cannot be " + Text.name(yType));
        }
        return new Model(Fitting.fit(
                table,
                new Needs(Method.AUTO, AutoTrainer.LEAST_ROWS, true),
                options,
                levels ? new LevelTrainer() : new AutoTrainer(yType)));
    }

    @Override
    public JointModel fitJoint(JointSample sample) {
        if (yType == YType.CATEGORICAL) {
            throw new InvalidInputException("several responses must be numeric, and cannot be categorical");
        }
        return Estimator.super.fitJoint(sample);
    }

    @Override
    public AutoEstimator seed(long seed) {
        return with(options.withSeed(seed));
    }

    @Override
    public AutoEstimator threads(int threads) {
        return with(options.withThreads(threads));
    }

    @Override
    public AutoEstimator progress(Progress progress) {
        return with(options.withProgress(progress));
    }

    @Override
    public AutoEstimator bounds(double lower, double upper) {
        return with(options.withBounds(lower, upper));
    }

    private AutoEstimator with(Options changed) {
        return new AutoEstimator(changed, yType);
    }
}
