package dev.kcde;

/**
 * Settings that turn a {@link Sample} into a {@link Model}. Immutable: each setter returns a new estimator.
 *
 * <p>On one machine, the same rows and seed give the same model to the bit, whatever the number of threads.
 */
public sealed interface Estimator permits AdaptiveEstimator, FixedEstimator, PaperEstimator, RuleEstimator {
    /**
     * Fits a model. Rows of weight 0 and constant columns are left out.
     *
     * @throws InvalidInputException if y is constant or outside its bounds, or there are too few rows
     * @throws java.util.concurrent.CancellationException if the calling thread is interrupted; its flag stays set
     */
    Model fit(Sample sample);

    /** Sets the seed of every random choice. */
    Estimator seed(long seed);

    /** Sets how many threads a fit may use; by default, one for each core. */
    Estimator threads(int threads);

    /** Sets who hears how far a fit has come. */
    Estimator progress(Progress progress);

    /** Confines y to an interval. An infinite end is no bound. */
    Estimator bounds(double lower, double upper);
}
