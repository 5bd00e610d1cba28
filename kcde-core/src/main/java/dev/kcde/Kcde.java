package dev.kcde;

import dev.kcde.internal.fit.Options;
import dev.kcde.internal.fit.Version;
import dev.kcde.internal.simd.LoopChoice;

/**
 * Where to start: each factory returns an {@link Estimator} with its defaults.
 *
 * <pre>{@code
 * Model model = Kcde.auto().seed(7).fit(Sample.of(x, y));
 * ConditionalDistribution f = model.given(80.0);
 * Interval likely = f.narrowestInterval(0.95);
 * }</pre>
 */
public final class Kcde {
    /** The seed of everything that is not given another. */
    public static final long DEFAULT_SEED = 1;

    private Kcde() {}

    /** Returns the estimator to use unless there is a reason not to. It needs no tuning. */
    public static AutoEstimator auto() {
        return new AutoEstimator(Options.defaults(DEFAULT_SEED), YType.AUTO);
    }

    /** Returns the quick estimator, for complete and independent rows of a continuous y. It needs no tuning. */
    public static AdaptiveEstimator adaptive() {
        return new AdaptiveEstimator(Options.defaults(DEFAULT_SEED));
    }

    /** Returns the classic estimator, with one bandwidth for each column, as in R's np and statsmodels. */
    public static FixedEstimator fixed() {
        return new FixedEstimator(
                Options.defaults(DEFAULT_SEED), Kernel.GAUSSIAN, Criterion.LIKELIHOOD, new double[0], 0);
    }

    /** Returns the estimator of Holmes, Gray and Isbell (2007). It is for replaying their work, not for analysis. */
    public static PaperEstimator paper() {
        return new PaperEstimator(Options.defaults(DEFAULT_SEED));
    }

    /** Returns the estimator whose bandwidths come from Silverman's rule of thumb: a baseline. */
    public static RuleEstimator rule() {
        return new RuleEstimator(Options.defaults(DEFAULT_SEED), Kernel.GAUSSIAN, null);
    }

    /** Returns this library's version. */
    public static String version() {
        return Version.CURRENT;
    }

    /** Returns whether the inner loops use the Vector API, which needs {@code --add-modules jdk.incubator.vector}. */
    public static boolean isVectorised() {
        return LoopChoice.isVectorised();
    }

    /** Returns a phrase that says which inner loops are in use and, for the plain ones, why. */
    public static String vectorStatus() {
        return LoopChoice.status();
    }
}
