package dev.kcde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Masses, counts, skew, blanks, levels and weights together, on seeded tables. */
class AutoPropertyTest {
    private static final int ROWS = 90;

    private static final Map<String, DoubleUnaryOperator> KINDS = new TreeMap<>(Map.of(
            "plain", t -> t,
            "skewed", t -> Math.exp(2 * t),
            "zeros and an amount", t -> t < 0 ? 0 : Math.expm1(2 * t),
            "floor and cap", t -> Math.max(-0.7, Math.min(0.9, t)),
            "counts", t -> Math.floor(Math.exp(t)),
            "large counts", t -> Math.rint(Math.exp(6 + t)),
            "three values", t -> t < -0.5 ? 0.1 : t < 0.5 ? 1.7 : Math.PI));

    record Case(Sample sample, Model model) {
        List<double[]> queries() {
            return List.of(
                    sample.x(0), sample.x(1), new double[] {Double.NaN, 0, Column.UNSEEN}, new double[] {1e6, -1e6, 0});
        }
    }

    private static final List<Named<Case>> CASES =
            KINDS.keySet().stream().map(AutoPropertyTest::fit).toList();

    static List<Named<Case>> all() {
        return CASES;
    }

    private static Named<Case> fit(String kind) {
        SplittableRandom random = new SplittableRandom(kind.hashCode());
        double[] a = random.doubles(ROWS, -1.5, 1.5).toArray();
        int[] level = random.ints(ROWS, 0, 3).toArray();
        double[] y = new double[ROWS];
        Arrays.setAll(y, row -> KINDS.get(kind).applyAsDouble(a[row] + 0.3 * level[row] + 0.5 * random.nextGaussian()));
        Sample sample = Sample.builderWithGaps()
                .numeric(
                        "a",
                        Arrays.stream(a)
                                .map(value -> random.nextInt(6) == 0 ? Double.NaN : value)
                                .toArray())
                .numeric("b", random.doubles(ROWS).toArray())
                .categorical("level", level, List.of("p", "q", "r"))
                .y("y", y)
                .weights(random.doubles(ROWS, 0.5, 2).toArray())
                .build();
        return Named.of(kind, new Case(sample, Kcde.auto().threads(1).fit(sample)));
    }

    @ParameterizedTest
    @MethodSource("all")
    void probabilitiesSumToOne(Case c) {
        ConditionalDistribution f = c.model.given(c.sample.x(0));
        double sum = 0;
        if (f.isDiscrete()) {
            double last = f.quantile(1 - 1e-4);
            sum = f.survival(last)
                    + IntStream.rangeClosed(0, (int) last).mapToDouble(f::mass).sum();
        } else {
            for (double mass : f.masses().values()) {
                sum += mass;
            }
            // Panels between quantiles follow the density wherever it is.
            for (int panel = 0; panel < 400; panel++) {
                double from = f.quantile(Math.max(1e-5, panel / 400.0));
                double to = f.quantile(Math.min(1 - 1e-5, (panel + 1) / 400.0));
                sum += Synthetic.integral(y -> f.mass(y) > 0 ? 0 : f.density(y), from, to, panel % 399 == 0 ? 200 : 5);
            }
        }
        assertThat(sum).isCloseTo(1, within(f.isDiscrete() ? 1e-9 : 3e-3));
    }

    @ParameterizedTest
    @MethodSource("all")
    void cdfQuantilesIntervalsAndDrawsAgree(Case c) {
        SplittableRandom random = new SplittableRandom(1);
        boolean neverNegative = Arrays.stream(c.sample.y()).allMatch(y -> y >= 0);
        for (double[] x : c.queries()) {
            ConditionalDistribution f = c.model.given(x);
            double[] draws =
                    DoubleStream.generate(() -> f.sample(random)).limit(2000).toArray();
            for (double p : new double[] {1e-4, 0.025, 0.3, 0.5, 0.8, 0.999}) {
                double y = f.quantile(p);
                assertThat(p).isBetween(f.cdf(y) - f.mass(y) - 1e-7, f.cdf(y) + 1e-7);
                assertThat(f.cdf(y) + f.survival(y)).isCloseTo(1, within(1e-9));
                assertThat(Arrays.stream(draws).filter(draw -> draw <= y).count() / 2000.0)
                        .isCloseTo(f.cdf(y), within(0.045));
                assertThat(y)
                        .matches(value -> value >= 0 || !neverNegative)
                        .matches(value -> value == Math.rint(value) || !f.isDiscrete());
            }
            Interval interval = f.narrowestInterval(0.9);
            assertThat(f.cdf(interval.upper()) - f.cdf(interval.lower()) + f.mass(interval.lower()))
                    .isGreaterThan(0.9 - 1e-4);
            assertThat(f.mean() + f.variance() + f.crps(c.sample.y(0)) + f.logDensity(c.sample.y(0)))
                    .isFinite();
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void aSavedModelAndOneFromMoreThreadsAnswerToTheBit(Case c) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Kcde.auto().threads(3).fit(c.sample.shuffled(5)).write(bytes);
        Model other = Model.read(new ByteArrayInputStream(bytes.toByteArray()));
        for (double[] x : c.queries()) {
            assertThat(other.given(x).crps(c.sample.y(2)))
                    .isEqualTo(c.model.given(x).crps(c.sample.y(2)));
        }
    }
}
