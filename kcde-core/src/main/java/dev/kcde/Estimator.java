package dev.kcde;

/**
 * Settings that turn a {@link Sample} into a {@link Model}. Immutable: each setter returns a new estimator.
 *
 * <p>On one machine, the same rows and seed give the same model to the bit, whatever the number of threads.
 */
public sealed interface Estimator
        permits AdaptiveEstimator, AutoEstimator, FixedEstimator, PaperEstimator, RuleEstimator {
    /**
     * Fits a model. Rows of next to no weight and constant columns are left out. If the sample has groups or times,
     * tuning and the summary's score leave out whole groups or blocks of time.
     *
     * @throws InvalidInputException if y is constant or outside its bounds, or there are too few rows, groups or times
     * @throws java.util.concurrent.CancellationException if the calling thread is interrupted; its flag stays set
     */
    Model fit(Sample sample);

    /**
     * Fits a model of several responses as a chain, f(a, b | x) = f(a | x) f(b | a, x), with these settings for each link.
     *
     * @throws InvalidInputException as {@link #fit} does, or if a response is a linear function of others
     * @throws java.util.concurrent.CancellationException if the calling thread is interrupted; its flag stays set
     */
    default JointModel fitJoint(JointSample sample) {
        return JointModel.chained(this, sample);
    }

    /** Sets the seed of every random choice. */
    Estimator seed(long seed);

    /**
     * Sets how many threads a fit may use; by default, one for each core.
     *
     * @throws InvalidInputException if that is under 1
     */
    Estimator threads(int threads);

    /** Sets who hears how far a fit has come. */
    Estimator progress(Progress progress);

    /**
     * Confines y to an interval. An infinite end is no bound.
     *
     * @throws InvalidInputException unless {@code lower < upper}
     */
    Estimator bounds(double lower, double upper);
}
