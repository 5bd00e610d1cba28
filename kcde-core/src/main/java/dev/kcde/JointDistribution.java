package dev.kcde;

import dev.kcde.internal.data.Observations;
import dev.kcde.internal.data.Require;
import dev.kcde.internal.distribution.Distribution;
import dev.kcde.internal.joint.Chain;
import dev.kcde.internal.joint.Projections;
import dev.kcde.internal.stage.Answer;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * The distribution of several responses at one x. Immutable and thread-safe. Responses count from 0, in the order of
 * {@link JointModel#responseNames()}.
 *
 * <p>The density and the draws are exact. So are the marginals and conditionals of a fixed model. Those of any other are
 * integrated from its chain, at the cost of tens to hundreds of queries each: keep the result.
 */
public final class JointDistribution {
    /** Given values that lie this far in a tail are unlike the training rows. */
    private static final double FAR_TAIL = 1e-4;

    private final Chain chain;
    private final Projections projections;
    private final boolean partial;

    JointDistribution(Chain chain, Projections projections, boolean partial) {
        this.chain = chain;
        this.projections = projections;
        this.partial = partial;
    }

    /** Returns the number of responses. */
    public int responses() {
        return chain.responses();
    }

    /**
     * Returns the joint density: the product of each response's {@linkplain ConditionalDistribution#density density} given those before it.
     *
     * @throws InvalidInputException unless y has a finite value for each response
     */
    public double density(double... y) {
        return Math.exp(logDensity(y));
    }

    /**
     * Returns the log of the joint density, which stays finite where that underflows.
     *
     * @throws InvalidInputException unless y has a finite value for each response
     */
    public double logDensity(double... y) {
        return chain.logDensity(0, checked(y, responses()));
    }

    /** Returns one random draw of all responses. */
    public double[] sample(RandomGenerator random) {
        return chain.walk((distribution, k) -> distribution.draw(random));
    }

    /**
     * Returns the distribution of the response that follows the given ones: with none given, of the first.
     *
     * @throws InvalidInputException if a value is not finite, or no response is left
     */
    public ConditionalDistribution next(double... earlier) {
        return new ConditionalDistribution(
                chain.link(earlier.length, checked(earlier, Math.min(earlier.length, responses() - 1))), partial);
    }

    /**
     * Returns the distribution of one response, whatever the others are.
     *
     * @throws IndexOutOfBoundsException if there is no such response
     */
    public ConditionalDistribution marginal(int response) {
        return Objects.checkIndex(response, responses()) == 0
                ? next()
                : answer(projections.marginal(response), isExtrapolated());
    }

    /**
     * Returns the distribution of one response, given all the others.
     *
     * @param y a value for each response, of which this one's is ignored and may be NaN
     * @throws InvalidInputException if another value is not finite, or the model gives those values no probability
     * @throws IndexOutOfBoundsException if there is no such response
     */
    public ConditionalDistribution conditional(int response, double... y) {
        double[] all = y.clone();
        if (Objects.checkIndex(response, responses()) < all.length) {
            all[response] = 0;
        }
        Distribution distribution = projections.conditional(response, checked(all, responses()));
        all[response] = distribution.quantile(0.5);
        Answer last = chain.link(all.length - 1, all);
        double value = all[all.length - 1];
        boolean far = Math.min(
                        last.distribution().cdf(value),
                        last.distribution().survival(value)
                                + last.distribution().mass(value))
                < FAR_TAIL;
        return answer(distribution, far || last.extrapolated());
    }

    private ConditionalDistribution answer(Distribution distribution, boolean extrapolated) {
        return new ConditionalDistribution(
                new Answer(distribution, chain.link(0).hasNeighbours(), extrapolated), partial);
    }

    /**
     * Returns an unbiased estimate of the energy score {@code E|Y - y| - E|Y - Y'| / 2} (Gneiting and Raftery 2007), with
     * Euclidean distances in the responses' own units. Lower is better.
     *
     * @throws InvalidInputException if there are under two draws, or y lacks a finite value for a response
     */
    public double energyScore(double[] y, int draws, RandomGenerator random) {
        checked(y, responses());
        List<double[]> drawn = Stream.generate(() -> sample(random))
                .limit(Require.atLeast("the number of draws", draws, 2))
                .toList();
        double sum = 0;
        for (int i = 0; i < draws; i++) {
            sum += distance(drawn.get(i), y);
            for (int j = 0; j < i; j++) {
                sum -= distance(drawn.get(i), drawn.get(j)) / (draws - 1);
            }
        }
        return sum / draws;
    }

    private static double distance(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += (a[k] - b[k]) * (a[k] - b[k]);
        }
        return Math.sqrt(sum);
    }

    /** Returns whether x is {@linkplain ConditionalDistribution#isExtrapolated unlike the training rows}. */
    public boolean isExtrapolated() {
        return chain.link(0).extrapolated();
    }

    /** Returns whether x had a gap. */
    public boolean isPartial() {
        return partial;
    }

    private double[] checked(double[] y, int length) {
        if (y.length != length) {
            throw new InvalidInputException(
                    "the model has " + responses() + " responses, but got " + y.length + " values");
        }
        for (int k = 0; k < length; k++) {
            if (!(Math.abs(y[k]) <= Observations.MAX_MAGNITUDE)) {
                throw new InvalidInputException("response " + (k + 1) + " is " + y[k] + "; it must be finite");
            }
        }
        return y;
    }
}
