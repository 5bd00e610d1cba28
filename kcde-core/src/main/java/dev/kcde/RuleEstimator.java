package dev.kcde;

import dev.kcde.internal.fit.Fitting;
import dev.kcde.internal.fit.Needs;
import dev.kcde.internal.fit.Options;
import dev.kcde.internal.method.RuleTrainer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Equation 1 with Silverman's reference bandwidths, {@code h = SD · (C / n)^(1 / (d + 4))}, for y and for x apart.
 * Instant, and too smooth for anything but near-normal data. With weights, n is the effective number of rows.
 */
public final class RuleEstimator implements Estimator {
    private final Options options;
    private final Kernel kernel;
    private final @Nullable Kernel constant;

    RuleEstimator(Options options, Kernel kernel, @Nullable Kernel constant) {
        this.options = options;
        this.kernel = kernel;
        this.constant = constant;
    }

    /** Sets the kernel, for x and y alike; Gaussian by default. */
    public RuleEstimator kernel(Kernel kernel) {
        return new RuleEstimator(options, Objects.requireNonNull(kernel), constant);
    }

    /** Sets whose constant C the rule takes; by default the kernel's own. The paper's figures fit the Gaussian's. */
    public RuleEstimator constant(Kernel constant) {
        return new RuleEstimator(options, kernel, constant);
    }

    @Override
    public Model fit(Sample sample) {
        return new Model(Fitting.fit(
                sample.observations(),
                Needs.completeRows(Method.RULE, 2),
                options,
                new RuleTrainer(kernel, constant == null ? kernel : constant)));
    }

    @Override
    public RuleEstimator seed(long seed) {
        return with(options.withSeed(seed));
    }

    @Override
    public RuleEstimator threads(int threads) {
        return with(options.withThreads(threads));
    }

    @Override
    public RuleEstimator progress(Progress progress) {
        return with(options.withProgress(progress));
    }

    @Override
    public RuleEstimator bounds(double lower, double upper) {
        return with(options.withBounds(lower, upper));
    }

    private RuleEstimator with(Options changed) {
        return new RuleEstimator(changed, kernel, constant);
    }
}
