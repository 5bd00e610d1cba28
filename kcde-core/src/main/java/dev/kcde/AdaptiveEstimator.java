package dev.kcde;

import dev.kcde.internal.adaptive.AdaptiveFit;
import dev.kcde.internal.adaptive.AdaptiveSmoother;
import dev.kcde.internal.data.Rows;
import java.util.OptionalDouble;

/**
 * The default estimator. It learns a distance over x, fits a near and a wide local line through the rows closest to a
 * query, and puts Gaussian kernels on their residuals, with widths that follow the local noise. A faint, broad
 * background keeps the density positive everywhere. All is learned from the leave-one-out conditional likelihood.
 */
public final class AdaptiveEstimator implements Estimator {
    private static final int LEAST_ROWS = 10;

    private final Options options;

    AdaptiveEstimator(Options options) {
        this.options = options;
    }

    @Override
    public Model fit(Sample sample) {
        Fitting fitting = new Fitting(sample, Method.ADAPTIVE, options, LEAST_ROWS);
        Rows distinct = fitting.mergedRows(false);
        Rows merged = fitting.mergedRows(true);
        fitting.warnOfCopies("they count as weights, and are left out together when the fit is scored");
        AdaptiveSmoother smoother = new AdaptiveFit(distinct, merged, options.bounds(), options.workers())
                .run(fitting.leastSd(), options.seed(), options.stage("fitting"));
        int wild = smoother.wildRows(merged.size());
        if (wild > 0) {
            fitting.warn(
                    Warning.Kind.OUTLIERS,
                    "'" + sample.yName() + "' has " + wild + (wild == 1 ? " outlier" : " outliers")
                            + " far from all other values; only the density's broad background accounts for such values");
        }
        return fitting.finish(Kernel.GAUSSIAN, smoother, smoother.typicalBandwidths(), OptionalDouble.empty());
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
