package dev.kcde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kcde.internal.run.Workers;
import dev.kcde.score.Scores;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class EstimatorTest {
    private static final Sample CURVE = Synthetic.curve(400, 1);

    static List<Named<Estimator>> all() {
        return List.of(
                Named.of("adaptive", Kcde.adaptive()),
                Named.of("fixed", Kcde.fixed()),
                Named.of("paper", Kcde.paper()),
                Named.of("rule", Kcde.rule()));
    }

    private static byte[] bytes(Model model) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        model.write(out);
        return out.toByteArray();
    }

    @Test
    void adaptiveComesWithinTwoHundredthsOfTheTruthDespiteIrrelevantColumns() {
        Model model = Kcde.adaptive().fit(Synthetic.bimodalSine(10_000, 3, 1));
        Sample test = Synthetic.bimodalSine(5_000, 3, 2);
        assertThat(Synthetic.trueLogLikelihoodOfSine(test) - Synthetic.logLikelihood(model, test))
                .isBetween(0.0, 0.02);
        assertThat(model.summary().importance().get("x1")).isGreaterThan(0.3);
        assertThat(model.summary().importance().get("x3")).isLessThan(0.02);
    }

    @ParameterizedTest
    @CsvSource({"80, 0.90", "300, 0.935"})
    @Tag("slow")
    void adaptiveIntervalsCoverNewRowsWhenThereAreFewRowsForEachColumn(int rows, double least) {
        double coverage = IntStream.rangeClosed(1, 8)
                .mapToDouble(seed -> Scores.of(
                                Kcde.adaptive().fit(Synthetic.wide(rows, seed)), Synthetic.wide(500, -seed))
                        .coverage()
                        .value())
                .average()
                .orElseThrow();
        assertThat(coverage).isBetween(least, 0.97);
    }

    @Test
    void adaptiveIsContinuousInX() {
        Model model = Kcde.adaptive().fit(CURVE);
        double previous = model.given(2, 0).density(0.8);
        for (int step = 1; step <= 3000; step++) {
            double density = model.given(2 + step * 1e-4, 0).density(0.8);
            assertThat(density).isCloseTo(previous, within(2e-3));
            previous = density;
        }
    }

    @ParameterizedTest
    @CsvSource({
        "GAUSSIAN, LIKELIHOOD, 1000, 3",
        "EPANECHNIKOV, LIKELIHOOD, 1000, 3",
        "GAUSSIAN, ISE, 1000, 1",
        "GAUSSIAN, LIKELIHOOD, 4000, 0"
    })
    void fixedFindsTheSineAndSmoothsTheRestAway(Kernel kernel, Criterion criterion, int rows, int irrelevant) {
        Map<String, Double> bandwidths = new HashMap<>(Kcde.fixed()
                .kernel(kernel)
                .criterion(criterion)
                .fit(Synthetic.bimodalSine(rows, irrelevant, 1))
                .summary()
                .bandwidthX());
        assertThat(bandwidths.remove("x1")).isBetween(0.1, kernel == Kernel.GAUSSIAN ? 0.35 : 1.5);
        assertThat(bandwidths.values()).allMatch(bandwidth -> bandwidth > 3);
    }

    @Test
    void fixedLeavesThePlateauThatHidesAFastWave() {
        SplittableRandom random = new SplittableRandom(1);
        double[] x = random.doubles(1500).toArray();
        double[] y = Arrays.stream(x)
                .map(value -> Math.sin(250 * value) + 0.3 * random.nextGaussian())
                .toArray();
        assertThat(Kcde.fixed().fit(Sample.of(x, y)).summary().bandwidthX().get("x1"))
                .isLessThan(0.003);
    }

    @ParameterizedTest
    @MethodSource("all")
    void aSeedGivesTheSameBitsOnAnyNumberOfThreads(Estimator estimator) throws IOException {
        assertThat(bytes(estimator.seed(3).threads(1).fit(CURVE)))
                .isEqualTo(bytes(estimator.seed(3).threads(5).fit(CURVE)));
    }

    @ParameterizedTest
    @MethodSource("all")
    void manyThreadsMayQueryOneModel(Estimator estimator) {
        Model model = estimator.fit(CURVE);
        double[] alone = IntStream.range(0, CURVE.size())
                .mapToDouble(row -> model.given(CURVE.x(row)).median())
                .toArray();
        double[] together = new double[alone.length];
        new Workers(6)
                .run(
                        alone.length,
                        row -> together[row] = model.given(CURVE.x(row)).median());
        assertThat(together).isEqualTo(alone);
    }

    @ParameterizedTest
    @MethodSource("all")
    void progressRisesWithinEachStageOnTheCallersThread(Estimator estimator) {
        Map<String, List<Double>> stages = new LinkedHashMap<>();
        Thread caller = Thread.currentThread();
        estimator
                .progress((stage, fraction) -> {
                    assertThat(Thread.currentThread()).isSameAs(caller);
                    stages.computeIfAbsent(stage, name -> new ArrayList<>()).add(fraction);
                })
                .fit(CURVE);
        assertThat(stages.values())
                .isNotEmpty()
                .allSatisfy(fractions ->
                        assertThat(fractions).isSorted().endsWith(1.0).allMatch(fraction -> fraction >= 0));
    }

    @ParameterizedTest
    @MethodSource("all")
    void anInterruptStopsAFitAndStaysSet(Estimator estimator) {
        Estimator interrupted =
                estimator.progress((stage, fraction) -> Thread.currentThread().interrupt());
        try {
            assertThatThrownBy(() -> interrupted.fit(CURVE)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void unusableDataIsRefusedWithItsCause(Estimator estimator) {
        assertRefused(() -> estimator.fit(CURVE.slice(0, 1)), "too few rows");
        assertRefused(() -> estimator.fit(Synthetic.mapped(CURVE, -1, y -> 2)), "'y' is constant");
        assertRefused(() -> estimator.fit(Sample.of(new double[400], CURVE.y())), "every x column is constant");
        assertRefused(() -> estimator.bounds(0, 9).fit(CURVE), "outside its bounds");
        assertRefused(() -> estimator.bounds(1, 1), "lower bound");
        assertRefused(() -> estimator.threads(0), "threads");
    }

    @Test
    void badSamplesAndSettingsAreRefusedWithTheirCause() {
        assertRefused(
                () -> Sample.of(new double[] {1, Double.NaN}, new double[] {1, 2}), "column 'x1' is NaN in row 2");
        assertRefused(() -> Sample.of(new double[] {1, 2}, new double[] {1}), "has 2 rows, but 'y' has 1");
        assertRefused(() -> Sample.of(new double[][] {{1, 2}, {1}}, new double[2]), "row 2 has 1 x values");
        assertRefused(() -> Sample.of(new double[0], new double[0]), "no rows");
        assertRefused(() -> Sample.builder().weights(new double[] {1, -1}), "negative in row 2");
        assertRefused(() -> Sample.builder().weights(new double[2]), "every weight is zero");
        assertRefused(() -> new BandwidthPair(1, 0), "h2 must be positive");
        assertRefused(() -> Kcde.fixed().bandwidths(-1, 1), "must be positive");
        assertRefused(() -> Kcde.fixed().bandwidths(1, 1, 0).fit(CURVE), "'x2' must be positive");
        assertRefused(() -> Kcde.fixed().bandwidths(1, 1).fit(CURVE), "1 x bandwidths for 2 x columns");
        assertRefused(
                () -> Kcde.fixed().bandwidths(1, 1, 1, 2, 1).fit(Reference.birthwt()), "'smoke' must be from 0 to 1");
        assertRefused(() -> Kcde.paper().fit(Reference.birthwt()), "'smoke' is categorical");
        Model model = Kcde.rule().fit(CURVE);
        assertRefused(() -> model.given(1), "needs 2 x values");
        assertRefused(() -> model.given(1, Double.NaN), "'x2' is NaN");
        assertRefused(() -> model.given(Map.of("x1", 1)), "'x2' has no value");
    }

    /** Tiny, tied and lopsided tables must end in a usable model or a refusal, never in a crash or NaN. */
    @Test
    void randomSmallTablesFitOrAreRefused() {
        int fitted = 0;
        for (int seed = 0; seed < 160; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int rows = random.nextInt(2, 40);
            Sample.Builder builder = Sample.builder()
                    .y("y", oddColumn(random, rows))
                    .numeric("a", oddColumn(random, rows))
                    .numeric("b", oddColumn(random, rows));
            if (random.nextBoolean()) {
                builder.categorical("c", random.ints(rows, 0, 3).toArray(), List.of("p", "q", "r"))
                        .weights(random.doubles(rows, -9, 9).map(Math::exp).toArray());
            }
            Sample sample = builder.build();
            Kernel kernel = Kernel.values()[seed / 8 % 2];
            Estimator estimator = List.of(
                            Kcde.adaptive(),
                            Kcde.fixed().kernel(kernel).criterion(Criterion.values()[seed / 4 % 2]),
                            Kcde.adaptive(),
                            seed % 8 == 3 ? Kcde.paper() : Kcde.rule().kernel(kernel))
                    .get(seed % 4);
            try {
                ConditionalDistribution f = estimator.threads(1).fit(sample).given(sample.x(0));
                assertThat(List.of(
                                f.mean(),
                                f.mode(),
                                f.crps(0),
                                f.narrowestInterval(0.9).width(),
                                f.highestDensityRegion(0.9).densityLevel()))
                        .as("seed %d", seed)
                        .allMatch(Double::isFinite);
                assertThat(f.cdf(f.quantile(0.3))).as("seed %d", seed).isCloseTo(0.3, within(1e-3));
                fitted++;
            } catch (InvalidInputException refusal) {
                assertThat(refusal.getMessage())
                        .as("seed %d", seed)
                        .containsAnyOf("too few rows", "constant", "paper method");
            }
        }
        assertThat(fitted).isGreaterThan(100);
    }

    private static double[] oddColumn(SplittableRandom random, int rows) {
        int kind = random.nextInt(5);
        double unit = Math.pow(10, random.nextInt(-8, 9));
        return IntStream.range(0, rows)
                .mapToDouble(row -> unit
                        * switch (kind) {
                            case 0 -> random.nextGaussian();
                            case 1 -> random.nextInt(2);
                            case 2 -> row == 0 ? 1 : 0;
                            case 3 -> Math.exp(6 * random.nextGaussian());
                            default -> 1e6 + row;
                        })
                .toArray();
    }

    private static void assertRefused(Runnable action, String cause) {
        assertThatThrownBy(action::run)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }
}
