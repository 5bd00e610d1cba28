package dev.kcde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold of every distribution, checked against plain numerical integration of its own density. */
class DistributionContractTest {
    private static final List<Named<ConditionalDistribution>> CASES = cases();

    private static List<Named<ConditionalDistribution>> cases() {
        List<Named<ConditionalDistribution>> cases = new ArrayList<>();
        for (int seed = 0; seed < 12; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int count = new int[] {1, 2, 5, 40, 300, 7}[seed / 2];
            double[] centres = random.doubles(count, -5, 5).toArray();
            cases.add(Named.of(
                    "random " + seed,
                    ConditionalDistribution.mixture(
                            Kernel.values()[seed % 2],
                            random.nextDouble(0.2, 1),
                            centres,
                            random.doubles(count, 0.1, 1).toArray())));
        }
        Sample geyser = Reference.geyser();
        for (Estimator estimator :
                List.of(Kcde.adaptive(), Kcde.fixed(), Kcde.paper(), Kcde.rule().kernel(Kernel.EPANECHNIKOV))) {
            for (double[] bounds : new double[][] {
                {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY}, {0.8, 5.5}, {0.8, Double.POSITIVE_INFINITY}
            }) {
                Model model = estimator.bounds(bounds[0], bounds[1]).fit(geyser);
                cases.add(Named.of(model.method() + " within " + Arrays.toString(bounds), model.given(80)));
                cases.add(Named.of(model.method() + " far away, within " + Arrays.toString(bounds), model.given(1e4)));
            }
        }
        return cases;
    }

    static List<Named<ConditionalDistribution>> all() {
        return CASES;
    }

    /** Over the whole support, on panels that are evenly spaced in the middle and widen into any long tails. */
    private static double integral(ConditionalDistribution f, DoubleUnaryOperator function) {
        double median = f.median();
        double from = f.quantile(1e-12) - median;
        double to = f.quantile(1 - 1e-12) - median;
        DoubleUnaryOperator stretched =
                t -> function.applyAsDouble(Math.max(f.quantile(0), Math.min(f.quantile(1), median + Math.sinh(t))))
                        * Math.cosh(t);
        return Synthetic.integral(stretched, Math.log(from + Math.hypot(from, 1)), 0, 1500)
                + Synthetic.integral(stretched, 0, Math.log(to + Math.hypot(to, 1)), 1500);
    }

    @ParameterizedTest
    @MethodSource("all")
    void integratesToOneWithItsStatedMoments(ConditionalDistribution f) {
        double mean = f.mean();
        assertThat(integral(f, f::density)).isCloseTo(1, within(2e-5));
        assertThat(integral(f, y -> y * f.density(y))).isCloseTo(mean, within(1e-4));
        assertThat(integral(f, y -> (y - mean) * (y - mean) * f.density(y)))
                .isCloseTo(f.variance(), withinPercentage(0.01));
        assertThat(f.expectation(Math::cos)).isCloseTo(integral(f, y -> Math.cos(y) * f.density(y)), within(1e-4));
        assertThat(f.expectation(Math::exp)).isBetween(Math.exp(mean), Math.exp(mean + 5));
        assertThat(f.integratedSquaredDensity())
                .isCloseTo(integral(f, y -> Math.pow(f.density(y), 2)), withinPercentage(0.01));
    }

    @ParameterizedTest
    @MethodSource("all")
    void cdfQuantilesAndLogDensityAgreeWithTheDensity(ConditionalDistribution f) {
        for (double p : new double[] {1e-9, 1e-4, 0.03, 0.4, 0.77, 0.999, 1 - 1e-9}) {
            double y = f.quantile(p);
            assertThat(f.cdf(y)).isCloseTo(p, within(1e-10));
            assertThat(f.survival(y)).isCloseTo(1 - p, within(1e-10));
            assertThat(f.mass(y)).isZero();
            assertThat(f.logDensity(y)).isCloseTo(Math.log(f.density(y)), within(1e-12));
        }
        assertThat(Synthetic.integral(f::density, f.quantile(0.1), f.quantile(0.7), 3000))
                .isCloseTo(0.6, within(1e-5));
        assertThat(List.of(f.cdf(f.quantile(0)), f.cdf(f.quantile(1)))).containsExactly(0.0, 1.0);
        assertThat(List.of(f.density(Double.NEGATIVE_INFINITY), f.density(1e200)))
                .containsOnly(0.0);
    }

    @ParameterizedTest
    @MethodSource("all")
    void crpsIsItsIntegral(ConditionalDistribution f) {
        double y = f.quantile(0.3);
        double expected = Synthetic.integral(t -> Math.pow(f.cdf(t), 2), f.quantile(1e-5), y, 1500)
                + Synthetic.integral(t -> Math.pow(1 - f.cdf(t), 2), y, f.quantile(1 - 1e-5), 1500);
        assertThat(f.crps(y)).isCloseTo(expected, within(1e-5));
        assertThat(f.crps(1e6 + 1) - f.crps(1e6)).isCloseTo(1, within(1e-6));
    }

    @ParameterizedTest
    @MethodSource("all")
    void noIntervalOfTheSameMassIsNarrower(ConditionalDistribution f) {
        for (double level : new double[] {0.1, 0.5, 0.95}) {
            Interval narrowest = f.narrowestInterval(level);
            assertThat(f.cdf(narrowest.upper()) - f.cdf(narrowest.lower())).isCloseTo(level, within(1e-6));
            for (int step = 0; step <= 200; step++) {
                double below = (1 - level) * step / 200;
                assertThat(f.quantile(Math.min(1, below + level)) - f.quantile(below))
                        .isGreaterThan(narrowest.width() - 1e-4);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void drawsFollowTheCdfAndThePapersSampledIntervalIsAsNarrow(ConditionalDistribution f) {
        SplittableRandom random = new SplittableRandom(3);
        double[] draws = IntStream.range(0, 40_000)
                .mapToDouble(i -> f.sample(random))
                .sorted()
                .toArray();
        for (int i = 2000; i < draws.length; i += 2000) {
            assertThat(f.cdf(draws[i])).isCloseTo((double) i / draws.length, within(0.01));
        }
        int inside = draws.length * 95 / 100;
        double sampled = IntStream.range(0, draws.length - inside)
                .mapToDouble(i -> draws[i + inside] - draws[i])
                .min()
                .orElseThrow();
        assertThat(f.narrowestInterval(0.95).width()).isCloseTo(sampled, withinPercentage(3));
    }

    @ParameterizedTest
    @MethodSource("all")
    void regionsAreOrderedLevelSetsOfTheRightMass(ConditionalDistribution f) {
        for (double level : new double[] {0.05, 0.5, 0.95, 1}) {
            Region region = f.highestDensityRegion(level);
            assertThat(region.intervals().stream()
                            .flatMap(piece -> Stream.of(piece.lower(), piece.upper()))
                            .toList())
                    .isSorted();
            assertThat(region.intervals().stream()
                            .mapToDouble(piece -> f.cdf(piece.upper()) - f.cdf(piece.lower()))
                            .sum())
                    .isCloseTo(level, within(2e-6));
            for (int step = 1; step < 300; step++) {
                double y = f.quantile(step / 300.0 + 1e-4);
                double above = f.density(y) - region.densityLevel();
                assertThat(region.contains(y) ? above : -above).isGreaterThan(-1e-4);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void modesArePeaksAndTheModeIsTheHighest(ConditionalDistribution f) {
        assertThat(f.modes()).contains(f.mode()).isSorted();
        for (double mode : f.modes()) {
            assertThat(f.density(mode))
                    .isGreaterThanOrEqualTo(Math.max(f.density(mode - 1e-3), f.density(mode + 1e-3)) - 1e-7);
        }
        for (int step = 1; step < 500; step++) {
            assertThat(f.density(f.quantile(step / 500.0))).isLessThan(f.density(f.mode()) + 1e-6);
        }
    }
}
