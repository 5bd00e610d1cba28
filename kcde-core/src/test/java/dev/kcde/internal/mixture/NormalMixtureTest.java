package dev.kcde.internal.mixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NormalMixtureTest {
    private static final StudentT TAIL = new StudentT(0.5, 3);

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    /** From one normal to sixty, alike or a thousand times apart in width. */
    private static Normals normals(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int count = new int[] {1, 2, 12, 60}[seed % 4];
        double variety = new double[] {0.01, 1, 3.5}[seed % 3];
        Normals normals = new Normals();
        for (int k = 0; k < count; k++) {
            normals.add(
                    random.nextDouble(0.1, 2) / count,
                    variety * random.nextGaussian(),
                    Math.exp(variety * random.nextDouble(-1.5, 0.5)));
        }
        return normals;
    }

    private static void assertTableFollows(Density density) {
        CdfTable table = density.table();
        for (int piece = 0; piece < table.pieces(); piece++) {
            assertThat(table.cdf(piece, 0.45)).isCloseTo(density.cdf(table.y(piece, 0.45)), within(5e-5));
        }
        assertThat(table.massBefore(table.pieces()) - table.massBefore(0)).isCloseTo(1, within(1e-6));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void valuesAreSumsOverTheNormalsAndTheTail(int seed) {
        Normals normals = normals(seed);
        NormalMixture mixture = new NormalMixture(normals, TAIL, 0.01);
        TDistribution t = new TDistribution(null, 4);
        for (double y : new double[] {-40, -1, 0.2, 3}) {
            double density = 0.01 * t.density((y - 0.5) / 3) / 3;
            double cdf = 0.01 * t.cumulativeProbability((y - 0.5) / 3);
            for (int k = 0; k < normals.count; k++) {
                NormalDistribution normal = new NormalDistribution(null, normals.centres[k], normals.widths[k]);
                density += 0.99 * normals.weights[k] / normals.total() * normal.density(y);
                cdf += 0.99 * normals.weights[k] / normals.total() * normal.cumulativeProbability(y);
            }
            assertThat(mixture.at(y)).isCloseTo(density, withinPercentage(1e-8));
            assertThat(mixture.cdf(y)).isCloseTo(cdf, within(1e-12));
            assertThat(mixture.survival(y)).isCloseTo(1 - cdf, within(1e-12));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void tablesAreWithinTheirStatedError(int seed) {
        NormalMixture mixture = new NormalMixture(normals(seed), TAIL, seed % 2 == 0 ? 1e-4 : 0.03);
        assertTableFollows(mixture);
        assertThat(Integrals.expectation(mixture.table(), y -> y)).isCloseTo(mixture.mean(), within(1e-4));
        assertTableFollows(new LogScale(seed % 5 < 3 ? 1 : -1, 2, 0.1, 500, 2, 1.2).restore(mixture));
        assertTableFollows(
                new Punctured(mixture, new double[] {Double.NEGATIVE_INFINITY, -0.2, -0.1, Double.POSITIVE_INFINITY}));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void cutsAreDifferencesOfTheCdfInEveryForm(int seed) {
        double end = Double.POSITIVE_INFINITY;
        Normals normals = normals(seed);
        Density mixture = new NormalMixture(normals, TAIL, 1e-4);
        Density folded = new Bounds(-1, end).confine(mixture);
        double[] edges = DoubleStream.concat(
                        new SplittableRandom(seed).doubles(7L * seed, -6, 6),
                        DoubleStream.of(-end, -1e300, -1, -1, -0.0, normals.centres[0], 2, 1e300, end))
                .sorted()
                .skip(seed % 3)
                .limit(7L * seed + 4 + seed % 6)
                .toArray();
        for (Density density : List.of(
                mixture,
                folded,
                new Bounds(-end, 2).confine(mixture),
                new Bounds(-1, 2).confine(mixture),
                new LogScale(seed % 3 - 1, 2, 0.1, 500, 2, 1.2).restore(mixture),
                new Punctured(mixture, new double[] {-end, -1, -0.1, 2}),
                new Leaking(folded, mixture, new Bounds(-1, end)),
                new Blend(new Density[] {folded, TAIL}, new double[] {0.7, 0.3}))) {
            double[] parts = density.cut(edges);
            double below = 0;
            for (int i = 0; i < edges.length; i++) {
                below += parts[i];
                assertThat(below).isCloseTo(density.cdf(edges[i]), within(1e-11));
            }
            assertThat(Arrays.stream(parts).min().orElseThrow()).isNotNegative();
            assertThat(Arrays.stream(parts).sum()).isCloseTo(1, within(1e-11));
        }
    }

    @Test
    void cutsKeepTheirDigitsInBothTailsAndBetweenModes() {
        Density mixture = new NormalMixture(new Normals().add(0.25, -20, 1).add(0.75, 20, 1), TAIL, 1e-300);
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        double far = normal.cumulativeProbability(-11);
        double near = normal.cumulativeProbability(-10) - far;
        double[] expected = {far / 4, near / 4, 0.25, near / 4, far, near * 0.75, 0.75, near * 0.75, far * 0.75};
        double[] parts = mixture.cut(new double[] {-31, -30, -10, -9, 9, 10, 30, 31});
        for (int i = 0; i < expected.length; i++) {
            assertThat(parts[i]).isCloseTo(expected[i], withinPercentage(1e-8));
        }
    }

    @Test
    void kernelsOnAGridKeepTheirMeanAndVariance() {
        SplittableRandom random = new SplittableRandom(1);
        double[] centres = random.doubles(2000).map(u -> 5 * u * u).toArray();
        double[] amounts = random.doubles(2000).toArray();
        Normals all = new Normals();
        for (int i = 0; i < centres.length; i++) {
            all.add(amounts[i], centres[i], 0.3);
        }
        Normals few = new Normals().addKernels(1, 0.3, centres, amounts, centres.length);
        assertThat(few.count).isLessThan(20);
        assertThat(few.mean()).isCloseTo(all.mean(), within(1e-12));
        assertThat(few.variance()).isCloseTo(all.variance(), withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 0, 1})
    void aScaleIsUndoneByItsInverseAndHasItsSlope(int sign) {
        LogScale scale = new LogScale(sign, 2, 0.1, 50, 2, 1.2);
        for (double y : new double[] {-100, -3, 1.9, 2.05, 30, 100}) {
            assertThat(scale.invert(scale.apply(y))).isCloseTo(y, within(1e-9));
            assertThat(scale.slope(y))
                    .isCloseTo((scale.apply(y + 1e-6) - scale.apply(y - 1e-6)) / 2e-6, withinPercentage(1e-3));
        }
    }

    @Test
    void aTableWhoseKnotsAllRoundToOneStillHasAQuantile() {
        CdfTable.Builder builder = new CdfTable.Builder(2);
        builder.addKnot(1e20, 0, 0, 0, 1);
        builder.addKnot(1e20 + 1, 1, 0, 0, 1);
        assertThat(builder.build().quantile(0.3)).isCloseTo(1e20, withinPercentage(1e-12));
    }
}
