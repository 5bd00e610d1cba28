package dev.kcde;

import dev.kcde.internal.fit.Fitting;
import dev.kcde.internal.fit.Needs;
import dev.kcde.internal.fit.Options;
import dev.kcde.internal.method.AdaptiveTrainer;

/**
 * The quick estimator. It learns a distance over x, fits a near and a wide local line through the rows closest to a
 * query, and puts Gaussian kernels on their residuals, with widths that follow the local noise. A faint, broad
 * background keeps the density positive everywhere. All is learned from the conditional likelihood of rows left out.
 */
public final class AdaptiveEstimator implements Estimator {

    private final Options options;

    AdaptiveEstimator(Options options) {
        this.options = options;
    }

    @Override
    public Model fit(Sample sample) {
        return new Model(Fitting.fit(
                sample.observations(),
                Needs.completeRows(Method.ADAPTIVE, AdaptiveTrainer.LEAST_ROWS),
                options,
                new AdaptiveTrainer()));
    }

    @Override
    public AdaptiveEstimator seed(long seed) {
        return with(options.withSeed(seed));
    }

    @Override
    public AdaptiveEstimator threads(int threads) {
        return with(options.withThreads(threads));
    }

    @Override
    public AdaptiveEstimator progress(Progress progress) {
        return with(options.withProgress(progress));
    }

    @Override
    public AdaptiveEstimator bounds(double lower, double upper) {
        return with(options.withBounds(lower, upper));
    }

    private AdaptiveEstimator with(Options changed) {
        return new AdaptiveEstimator(changed);
    }
}
