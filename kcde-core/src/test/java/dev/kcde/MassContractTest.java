package dev.kcde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kcde.internal.distribution.Distribution;
import dev.kcde.internal.distribution.Lattice;
import dev.kcde.internal.distribution.PointMasses;
import dev.kcde.internal.kernel.KernelFunction;
import dev.kcde.internal.mixture.Blend;
import dev.kcde.internal.mixture.Bounds;
import dev.kcde.internal.mixture.Density;
import dev.kcde.internal.mixture.StudentT;
import dev.kcde.internal.stage.Answer;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold of every distribution with point masses, checked against sums over its atoms and a fine grid. */
class MassContractTest {
    private static final double ENDLESS = Double.POSITIVE_INFINITY;

    /** A distribution, and the same one by brute force: points in rising order, each an atom or a sliver of a density. */
    @SuppressWarnings("ArrayRecordComponent")
    record Case(ConditionalDistribution f, double[] values, double[] chances, boolean[] atoms, double step) {
        double sum(IntToDoubleFunction term) {
            return IntStream.range(0, values.length).mapToDouble(term).sum();
        }

        double held(Interval interval) {
            return sum(i -> interval.contains(values[i]) ? chances[i] : 0);
        }

        /** How much of a probability the slivers can misplace. */
        double slack() {
            return f.isDiscrete() ? 2e-6 : 1e-3;
        }
    }

    private static final List<Named<Case>> CASES = IntStream.range(0, 16)
            .mapToObj(seed -> Named.of("seed " + seed, random(seed)))
            .toList();

    static List<Named<Case>> all() {
        return CASES;
    }

    private static Case random(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int kernels = random.nextInt(1, 5);
        Density sum = KernelFunction.of(Kernel.values()[seed / 4 % 2])
                .sum(
                        random.nextDouble(0.3, 1.2),
                        random.doubles(kernels, 0, 7).toArray(),
                        random.doubles(kernels, 0.2, 1).toArray(),
                        kernels);
        Density latent = seed % 3 == 0
                ? new Blend(new Density[] {sum, new StudentT(3, 0.02)}, new double[] {0.999, 0.001})
                : sum;
        double step = new double[] {0, 1, 0.1, 0.002}[seed % 4];
        double[] values = random.ints(new int[] {1, 3, 0, 40, 2}[seed % 5] + (step == 0 ? 1 : 0), 0, 90)
                .mapToDouble(k -> step == 1 ? k / 10 : k / 10.0)
                .distinct()
                .sorted()
                .toArray();
        double[] shares = random.doubles(values.length, 0, (seed % 7 == 0 ? 1.0 : 0.5) / (values.length + 1))
                .toArray();
        double rest = 1 - Arrays.stream(shares).sum();
        double lowest = step > 0 && seed % 8 < 4 ? 0 : -ENDLESS;
        double highest = step > 0 && seed % 3 == 1 ? 9 : ENDLESS;
        PointMasses masses = new PointMasses(values, shares);
        Distribution distribution = step == 0
                ? Distribution.mixed(masses, latent)
                : Distribution.discrete(masses, new Lattice(0, step, lowest, highest), latent);

        TreeMap<Double, Double> points = new TreeMap<>();
        double width = step == 0 ? 0.001 : step;
        double from = Math.max(lowest, -8);
        double to = Math.min(highest, 16);
        double below = 0;
        for (long k = Math.round(from / width); k <= Math.round(to / width); k++) {
            double value = (k + (step == 0 ? 0.5 : 0)) / Math.rint(1 / width);
            double upTo = k == Math.round(to / width) ? 1 : latent.cdf(value + width / 2);
            points.put(value, rest * (upTo - below));
            below = upTo;
        }
        for (int i = 0; i < values.length; i++) {
            points.merge(values[i], shares[i], Double::sum);
        }
        double[] places =
                points.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        boolean[] atoms = new boolean[places.length];
        for (int i = 0; i < atoms.length; i++) {
            atoms[i] = step > 0 || Arrays.binarySearch(values, places[i]) >= 0;
        }
        return new Case(
                new ConditionalDistribution(new Answer(distribution, true, false), false),
                places,
                points.values().stream().mapToDouble(Double::doubleValue).toArray(),
                atoms,
                width);
    }

    @ParameterizedTest
    @MethodSource("all")
    void massesCdfSurvivalAndQuantilesAgree(Case c) {
        ConditionalDistribution f = c.f;
        double below = 0;
        for (int i = 0; i < c.values.length - 1; i++) {
            double y = c.values[i];
            double chance = c.chances[i];
            below += chance;
            if (i > 0 && (chance > 2e-3 || i % 97 == 0)) {
                assertThat(f.mass(y)).isCloseTo(c.atoms[i] ? chance : 0, within(1e-11));
                assertThat(f.density(y))
                        .isCloseTo(
                                c.atoms[i] && !f.isDiscrete() ? chance : chance / c.step,
                                within(f.isDiscrete() ? 1e-8 : 2e-3));
                assertThat(Math.exp(f.logDensity(y))).isCloseTo(f.density(y), within(1e-12));
                assertThat(f.cdf(y)).isCloseTo(below, within(c.atoms[i] ? 1e-11 : c.slack()));
                assertThat(f.cdf(y) + f.survival(y)).isCloseTo(1, within(1e-12));
                if (c.atoms[i] && chance > 1e-9) {
                    assertThat(List.of(f.quantile(f.cdf(y)), f.quantile(below - 0.99 * chance)))
                            .containsOnly(y);
                }
            }
        }
        for (double p : new double[] {1e-9, 0.03, 0.4, 0.77, 0.999, 1 - 1e-9}) {
            double y = f.quantile(p);
            assertThat(p).isBetween(f.cdf(y) - f.mass(y) - 1e-10, f.cdf(y) + 1e-10);
            assertThat(y).isBetween(f.quantile(0), f.quantile(1));
        }
        assertThat(List.of(
                        f.cdf(-ENDLESS), f.cdf(f.quantile(1)), f.survival(ENDLESS), f.density(1e200), f.mass(0.0123)))
                .containsExactly(0.0, 1.0, 0.0, 0.0, 0.0);
        f.masses().forEach((y, mass) -> assertThat(mass).isPositive().isEqualTo(f.mass(y)));
        assertThat(f.masses()).isNotEmpty().hasSizeLessThanOrEqualTo(1000);
    }

    @ParameterizedTest
    @MethodSource("all")
    void aBinHoldsItsLowerEdgeAndTheLastBinBoth(Case c) {
        double[] edges = {0, 1, 2, 3, 4, 5, 6};
        double[] expected = new double[edges.length + 1];
        for (int i = 0; i < c.values.length; i++) {
            double y = Math.rint(c.values[i] * 1e9) / 1e9;
            expected[y < 0 ? 0 : y > 6 ? 7 : Math.min(6, (int) y + 1)] += c.chances[i];
        }
        double[] parts = c.f.binProbabilities(edges);
        assertThat(parts).containsExactly(expected, within(c.slack()));
        assertThat(Arrays.stream(parts).sum()).isCloseTo(1, within(1e-14));
        assertThatThrownBy(() -> c.f.binProbabilities(1, 1)).isInstanceOf(InvalidInputException.class);
    }

    @ParameterizedTest
    @MethodSource("all")
    void momentsAndScoresAreTheirSums(Case c) {
        ConditionalDistribution f = c.f;
        double mean = c.sum(i -> c.chances[i] * c.values[i]);
        assertThat(f.mean()).isCloseTo(mean, within(1e-5));
        assertThat(f.variance()).isCloseTo(c.sum(i -> c.chances[i] * Math.pow(c.values[i] - mean, 2)), within(5e-5));
        assertThat(f.expectation(Math::cos)).isCloseTo(c.sum(i -> c.chances[i] * Math.cos(c.values[i])), within(1e-5));
        assertThat(f.integratedSquaredDensity())
                .isCloseTo(
                        c.sum(i -> c.chances[i] * c.chances[i] / (c.atoms[i] && !f.isDiscrete() ? 1 : c.step)),
                        withinPercentage(0.01));
        for (double y : new double[] {-7.5, 0, 2.34567, f.median(), 15}) {
            // E|Y - y| - E|Y - Y'| / 2
            double crps = 0;
            double below = 0;
            for (int i = 0; i < c.values.length; i++) {
                crps += c.chances[i] * (Math.abs(c.values[i] - y) - c.values[i] * (2 * below + c.chances[i] - 1));
                below += c.chances[i];
            }
            // Long runs of cells are summed by a rule for quintics, and a squared cubic is one degree more.
            assertThat(f.crps(y)).as("at %s", y).isCloseTo(crps, within(2e-5));
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void noIntervalOfTheSameMassIsNarrower(Case c) {
        for (double level : new double[] {0.1, 0.5, 0.8, 0.95}) {
            double shortest = ENDLESS;
            double held = 0;
            int first = 0;
            for (int last = 0; last < c.values.length; last++) {
                held += c.chances[last];
                while (held - c.chances[first] >= level) {
                    held -= c.chances[first++];
                }
                shortest = held >= level ? Math.min(shortest, c.values[last] - c.values[first]) : shortest;
            }
            Interval interval = c.f.narrowestInterval(level);
            assertThat(c.held(interval)).isGreaterThan(level - 2 * c.slack());
            assertThat(interval.width()).isCloseTo(shortest, within(c.step > 0.01 ? 1e-9 : 1.5 * c.step));
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void regionsHoldTheLikeliestValuesAndNoMoreThanTheyMust(Case c) {
        for (double level : new double[] {0.05, 0.5, 0.95}) {
            Region region = c.f.highestDensityRegion(level);
            assertThat(region.intervals().stream()
                            .flatMap(piece -> Stream.of(piece.lower(), piece.upper()))
                            .toList())
                    .isSorted();
            double held = 0;
            double leastInside = ENDLESS;
            double mostOutside = 0;
            for (int i = 0; i < c.values.length; i++) {
                // Beside a density, any atom ranks above any sliver.
                double rank = c.chances[i] + (c.atoms[i] ? 1 : 0);
                boolean inside = region.contains(c.values[i]);
                held += inside ? c.chances[i] : 0;
                leastInside = inside ? Math.min(leastInside, rank) : leastInside;
                mostOutside = inside ? mostOutside : Math.max(mostOutside, rank);
            }
            assertThat(leastInside).isGreaterThan(mostOutside - 1e-6);
            assertThat(held).isBetween(level - 2 * c.slack(), level + leastInside % 1 + 2 * c.slack());
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void modesArePeaksAndDrawsFollowTheCdf(Case c) {
        ConditionalDistribution f = c.f;
        assertThat(f.modes()).contains(f.mode()).isSorted();
        if (f.isDiscrete()) {
            assertThat(f.mass(f.mode()))
                    .isCloseTo(Arrays.stream(c.chances).max().orElseThrow(), within(1e-7));
            for (double mode : f.modes()) {
                assertThat(f.density(mode))
                        .isGreaterThan(Math.max(f.density(mode - c.step), f.density(mode + c.step)) - 1e-5);
            }
        } else {
            f.masses().forEach((y, mass) -> assertThat(f.modes().contains(y)).isEqualTo(mass >= 0.05));
        }
        SplittableRandom random = new SplittableRandom(3);
        double[] draws = IntStream.range(0, 5_000)
                .mapToDouble(i -> f.sample(random))
                .sorted()
                .toArray();
        for (int i = 250; i < draws.length; i += 250) {
            assertThat((double) i / draws.length)
                    .isBetween(f.cdf(draws[i]) - f.mass(draws[i]) - 0.03, f.cdf(draws[i]) + 0.03);
            assertThat(!f.isDiscrete() || Arrays.binarySearch(c.values, draws[i]) >= 0)
                    .isTrue();
        }
    }

    @Test
    void aLatticeOfBillionsOfCellsAnswersAsItsLatentDensity() {
        Density latent = new StudentT(5e8, 1e8);
        Distribution smooth = Distribution.continuous(latent);
        Distribution f = Distribution.discrete(PointMasses.NONE, new Lattice(0, 1, -ENDLESS, ENDLESS), latent);
        assertThat(f.quantile(0.9)).isEqualTo(Math.rint(smooth.quantile(0.9)));
        assertThat(f.mean()).isCloseTo(5e8, withinPercentage(1e-4));
        assertThat(f.crps(6e8)).isCloseTo(smooth.crps(6e8), withinPercentage(1e-4));
        assertThat(f.density(6e8)).isCloseTo(latent.at(6e8), withinPercentage(1e-6));
        assertThat(f.narrowestInterval(0.9).width())
                .isCloseTo(smooth.narrowestInterval(0.9).width(), withinPercentage(1e-3));
        assertThat(f.highestDensityRegion(0.9).intervals().get(0).lower())
                .isCloseTo(smooth.quantile(0.05), withinPercentage(1e-2));
        assertThat(f.modes(0.05))
                .singleElement()
                .satisfies(mode -> assertThat(mode).isCloseTo(5e8, withinPercentage(0.1)));
    }

    @Test
    void farTailsKeepTheirDigits() {
        Density normal = KernelFunction.GAUSSIAN.sum(1, new double[] {0}, new double[] {1}, 1);
        Distribution counts = Distribution.discrete(PointMasses.NONE, new Lattice(0, 1, 0, ENDLESS), normal);
        double tail = 0.5 * Erf.erfc(19.5 / Math.sqrt(2));
        assertThat(counts.survival(19)).isCloseTo(tail, withinPercentage(1e-8));
        assertThat(counts.mass(20)).isCloseTo(tail, withinPercentage(1e-6));
        assertThat(counts.logDensity(100)).isBetween(-5100.0, -4900.0);
        assertThat(Distribution.continuous(new Bounds(0, ENDLESS).confine(normal))
                        .survival(19.5))
                .isCloseTo(2 * tail, withinPercentage(1e-8));
    }

    @Test
    void massesThatLeaveNoShareAreTheWholeDistribution() {
        PointMasses coin = new PointMasses(new double[] {0, 1}, new double[] {0.25, 0.75});
        Density unused = new StudentT(40, 1);
        for (Distribution f : List.of(
                Distribution.mixed(coin, unused), Distribution.discrete(coin, new Lattice(0, 1, 0, ENDLESS), unused))) {
            assertThat(List.of(f.quantile(0), f.quantile(0.25), f.quantile(0.26), f.quantile(1), f.mode()))
                    .containsExactly(0.0, 0.0, 1.0, 1.0, 1.0);
            assertThat(f.crps(0)).isCloseTo(0.5625, within(1e-12));
            assertThat(f.variance()).isCloseTo(0.1875, within(1e-12));
            assertThat(f.narrowestInterval(0.95)).isEqualTo(new Interval(0, 1));
            assertThat(f.highestDensityRegion(1).contains(40)).isFalse();
        }
    }
}
