package dev.kcde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kcde.score.Scores;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Kinds of data on which conditional density estimators are known to fail. */
@Tag("slow")
class AwkwardDataTest {
    private static final Sample TRAIN = Synthetic.curve(300, 1);
    private static final Sample TEST = Synthetic.curve(400, 2);
    private static final Model ADAPTIVE = Kcde.adaptive().fit(TRAIN);
    private static final double ADAPTIVE_SCORE = Synthetic.logLikelihood(ADAPTIVE, TEST);

    static List<Named<Estimator>> tuned() {
        return List.of(
                Named.of("adaptive", Kcde.adaptive()),
                Named.of("fixed", Kcde.fixed()),
                Named.of("fixed, Epanechnikov", Kcde.fixed().kernel(Kernel.EPANECHNIKOV)),
                Named.of("fixed, ISE", Kcde.fixed().criterion(Criterion.ISE)));
    }

    private static void assertSameCdfs(
            Model expected, Model actual, UnaryOperator<double[]> x, DoubleUnaryOperator y, double tolerance) {
        for (int row = 0; row < 30; row++) {
            assertThat(actual.given(x.apply(TEST.x(row))).cdf(y.applyAsDouble(TEST.y(row))))
                    .isCloseTo(expected.given(TEST.x(row)).cdf(TEST.y(row)), within(tolerance));
        }
    }

    private static Sample withOne(int column, double value) {
        return Synthetic.changed(TRAIN, (c, values) -> {
                    values[0] = c == column ? value : values[0];
                    return values;
                })
                .build();
    }

    private static Sample withLevels(String low, String high) {
        String[] levels = Arrays.stream(TRAIN.column(1))
                .mapToObj(value -> value < 0 ? low : high)
                .toArray(String[]::new);
        return Sample.builder()
                .categorical("sign", levels)
                .numeric("x1", TRAIN.column(0))
                .y("y", TRAIN.y())
                .build();
    }

    @ParameterizedTest
    @MethodSource("tuned")
    void roundedYDoesNotCollapseToSpikes(Estimator estimator) {
        Model model = estimator.fit(Synthetic.mapped(TRAIN, -1, y -> Math.rint(2 * y) / 2));
        double sd = model.summary().bandwidthY() * (model.kernel() == Kernel.GAUSSIAN ? 1 : Math.sqrt(0.2));
        assertThat(sd).isGreaterThanOrEqualTo(0.5 / Math.sqrt(12) - 1e-12);
        if (sd < 0.147 || model.method() == Method.ADAPTIVE) {
            assertThat(Synthetic.warnings(model)).contains(Warning.Kind.ROUNDED_RESPONSE);
        }
    }

    @Test
    void fixedSaysWhenItIsAtTheRoundingFloor() {
        Model model = Kcde.fixed().fit(Synthetic.mapped(TRAIN, -1, Math::rint));
        assertThat(model.summary().bandwidthY()).isCloseTo(1 / Math.sqrt(12), withinPercentage(0.1));
        assertThat(model.summary().warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("steps of 1,", "floor"));
    }

    @Test
    void roundedXPutsNoRippleInTheDefault() {
        Model model = Kcde.adaptive().fit(Reference.geyser());
        for (int waiting = 74; waiting < 90; waiting++) {
            double around =
                    (model.given(waiting).density(2) + model.given(waiting + 1).density(2)) / 2;
            assertThat(model.given(waiting + 0.5).density(2)).isCloseTo(around, withinPercentage(5));
        }
    }

    @Test
    void heapsInYLeaveTheDefaultSmooth() {
        ConditionalDistribution geyser = Kcde.adaptive().fit(Reference.geyser()).given(80);
        assertThat(geyser.modes()).hasSize(2);
        assertThat(geyser.density(geyser.mode())).isLessThan(2);
        Model capped = Kcde.adaptive().fit(Synthetic.mapped(TRAIN, -1, y -> Math.min(y, 0.5)));
        assertThat(capped.given(4.5, 0).modes()).hasSize(1);
        assertThat(capped.given(4.5, 0).narrowestInterval(0.95).width())
                .isCloseTo(2 * 1.96 * 0.3, withinPercentage(30));
    }

    @ParameterizedTest
    @MethodSource("tuned")
    void aColumnThatIsAlmostOneValueGetsAPositiveBandwidth(Estimator estimator) {
        Model model = estimator.fit(Synthetic.mapped(TRAIN, 1, x -> x > 2 ? x : 0));
        assertThat(model.summary().bandwidthX().get("x2")).isPositive();
        assertThat(model.given(1, 0).logDensity(1)).isBetween(-2.0, 1.0);
    }

    @ParameterizedTest
    @MethodSource("tuned")
    void aConstantColumnIsLeftOutAndNamed(Estimator estimator) {
        Model model = estimator.fit(Synthetic.changed(TRAIN, (c, values) -> values)
                .numeric("flat", new double[TRAIN.size()])
                .build());
        assertThat(model.summary().warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("'flat' is constant"));
        assertSameCdfs(estimator.fit(TRAIN), model, x -> new double[] {x[0], x[1], 7}, y -> y, 0);
    }

    @ParameterizedTest
    @MethodSource("tuned")
    void otherUnitsAndAnotherOrderGiveTheSameModel(Estimator estimator) {
        Model model = estimator.fit(TRAIN);
        Sample moved = Synthetic.mapped(Synthetic.mapped(TRAIN, 0, x -> x * 1e6), 1, x -> x + 3.5e6);
        assertSameCdfs(
                model,
                estimator.fit(Synthetic.mapped(moved, -1, y -> y * 1e-6)),
                x -> new double[] {x[0] * 1e6, x[1] + 3.5e6},
                y -> y * 1e-6,
                1e-3);
        assertSameCdfs(model, estimator.fit(Synthetic.mapped(TRAIN, -1, y -> y + 3.5e6)), x -> x, y -> y + 3.5e6, 1e-3);
        assertSameCdfs(model, estimator.fit(TRAIN.shuffled(9)), x -> x, y -> y, 0);
    }

    @ParameterizedTest
    @MethodSource("tuned")
    void namesOfLevelsDoNotMatterAndAnUnseenOneIsExtrapolated(Estimator estimator) {
        Model model = estimator.fit(withLevels("0", "1"));
        ConditionalDistribution renamed = estimator.fit(withLevels("1000", "0")).given(Map.of("x1", 2, "sign", "1000"));
        assertThat(renamed.mean())
                .isCloseTo(model.given(Map.of("x1", 2, "sign", "0")).mean(), within(1e-3));
        assertThat(renamed.mean()).isCloseTo(Math.sin(2) - 0.4, within(0.25));
        assertThat(renamed.isExtrapolated()).isFalse();
        ConditionalDistribution unseen = model.given(Map.of("x1", 2, "sign", "other"));
        assertThat(unseen.isExtrapolated()).isTrue();
        assertThat(unseen.mean()).isCloseTo(Math.sin(2), within(0.6));
    }

    @ParameterizedTest
    @MethodSource("tuned")
    void categoriesAloneAreEnough(Estimator estimator) {
        Sample both = withLevels("low", "high");
        String[] levels =
                Arrays.stream(both.column(0)).mapToObj(code -> "level " + code).toArray(String[]::new);
        Model model = estimator.fit(Sample.builder()
                .categorical("sign", levels)
                .y("y", TRAIN.column(1))
                .build());
        assertThat(Math.abs(model.given(0).mean() - model.given(1).mean())).isCloseTo(1.6, within(0.25));
        assertThat(model.given(Column.UNSEEN).logDensity(0.5)).isFinite();
    }

    @ParameterizedTest
    @CsvSource({"-1, 1e9", "-1, -12", "-1, 6", "0, 1e9", "1, -1e6"})
    void oneWildValueBarelyMovesTheDefault(int column, double value) {
        Model model = Kcde.adaptive().fit(withOne(column, value));
        assertThat(Synthetic.logLikelihood(model, TEST)).isCloseTo(ADAPTIVE_SCORE, within(0.04));
        assertThat(Scores.of(model, TEST).mse().value())
                .isCloseTo(Scores.of(ADAPTIVE, TEST).mse().value(), withinPercentage(10));
    }

    @ParameterizedTest
    @CsvSource({"-1, GAUSSIAN", "-1, EPANECHNIKOV", "0, GAUSSIAN", "0, EPANECHNIKOV"})
    void fixedSurvivesAnOutlierAndWarns(int column, Kernel kernel) {
        Model model = Kcde.fixed().kernel(kernel).fit(withOne(column, 1e7));
        assertThat(model.summary().objective().orElseThrow()).isFinite();
        assertThat(Synthetic.warnings(model)).contains(Warning.Kind.OUTLIERS);
    }

    @ParameterizedTest
    @MethodSource("tuned")
    void aFarQueryGetsAProperDensityAndIsMarked(Estimator estimator) {
        Model model = estimator.fit(TRAIN);
        for (double far : new double[] {9, 1e3, -1e12, 1e300}) {
            ConditionalDistribution f = model.given(far, far);
            assertThat(f.isExtrapolated()).isTrue();
            assertThat(f.density(f.median())).isPositive().isFinite();
            assertThat(f.cdf(f.quantile(0.9))).isCloseTo(0.9, within(1e-9));
        }
        assertThat(model.given(3, 0).isExtrapolated()).isFalse();
    }

    @Test
    void aQueryInAHoleOfTheDataIsMarked() {
        Model model =
                Kcde.adaptive().fit(Synthetic.mapped(Synthetic.bimodalSine(1000, 0, 1), 0, x -> x > 6 ? x + 100 : x));
        assertThat(List.of(model.given(3).isExtrapolated(), model.given(55).isExtrapolated()))
                .containsExactly(false, true);
    }

    @ParameterizedTest
    @CsvSource({"-1, -9999, 'y'", "0, 99, 'x1'", "1, -99.99, 'x2'"})
    void aCodeForMissingIsPointedOut(int column, String code, String name) {
        Model model = Kcde.rule().fit(withOne(column, Double.parseDouble(code)));
        assertThat(model.summary().warnings())
                .anySatisfy(warning ->
                        assertThat(warning.message()).contains("'" + name + "' holds " + code + " in 1 row"));
    }

    @Test
    void ordinaryDataDrawsNoWarning() {
        Sample percentages = Synthetic.mapped(TRAIN, 0, x -> Math.rint(x * 16.5));
        for (Sample sample : List.of(TRAIN, percentages, Reference.birthwt())) {
            assertThat(Kcde.fixed().fit(sample).summary().warnings()).isEmpty();
        }
        // Its prices are capped at 50.
        assertThat(Synthetic.warnings(Kcde.fixed().fit(Reference.boston())))
                .containsExactly(Warning.Kind.SMOOTHED_MASSES);
    }

    @ParameterizedTest
    @MethodSource("tuned")
    void aBoundKeepsAllTheMassAndLeavesNoDip(Estimator estimator) {
        SplittableRandom random = new SplittableRandom(4);
        double[] y = IntStream.range(0, 1000)
                .mapToDouble(row -> Math.abs(random.nextGaussian()))
                .toArray();
        ConditionalDistribution f = estimator
                .bounds(0, Double.POSITIVE_INFINITY)
                .fit(Sample.of(random.doubles(1000).toArray(), y))
                .given(0.5);
        assertThat(List.of(f.density(-1e-9), f.cdf(0), f.quantile(0))).containsOnly(0.0);
        assertThat(Synthetic.integral(f::density, 0, 40, 4000)).isCloseTo(1, within(1e-4));
        assertThat(f.density(0)).isCloseTo(2 * Synthetic.normal(0), withinPercentage(17));
        assertThat(f.highestDensityRegion(0.8).intervals().get(0).lower()).isZero();
    }

    @ParameterizedTest
    @EnumSource(Kernel.class)
    void aWeightOfTwoIsTheRowTwiceAndZeroIsNoRow(Kernel kernel) {
        double[] weights =
                IntStream.range(0, TRAIN.size()).mapToDouble(row -> row % 3).toArray();
        Sample repeated = TRAIN.select(IntStream.range(0, TRAIN.size())
                .flatMap(row -> IntStream.range(0, row % 3).map(copy -> row))
                .toArray());
        FixedEstimator estimator = Kcde.fixed().kernel(kernel).bandwidths(0.3, 0.6, 0.8);
        Model weighted = estimator.fit(
                Synthetic.changed(TRAIN, (c, values) -> values).weights(weights).build());
        assertSameCdfs(estimator.fit(repeated), weighted, x -> x, y -> y, 1e-12);
        assertThat(weighted.summary().rows()).isEqualTo(200);
    }

    @Test
    void theDefaultFollowsTheWeights() {
        Sample sine = Synthetic.bimodalSine(1000, 0, 3);
        double[] weights = Arrays.stream(sine.y()).map(y -> y < 0 ? 4 : 1).toArray();
        Model model = Kcde.adaptive()
                .fit(Synthetic.changed(sine, (c, values) -> values)
                        .weights(weights)
                        .build());
        assertThat(model.given(Math.PI / 2).cdf(0)).isCloseTo(0.5, within(0.12));
    }

    @Test
    void copiesDoNotShrinkTheDefaultsBandwidths() {
        Model fiveTimes = Kcde.adaptive()
                .fit(TRAIN.select(IntStream.range(0, 1500).map(row -> row % 300).toArray()));
        assertThat(Synthetic.logLikelihood(fiveTimes, TEST)).isCloseTo(ADAPTIVE_SCORE, within(0.01));
        assertThat(Synthetic.warnings(fiveTimes)).containsExactly(Warning.Kind.DUPLICATE_ROWS);
        assertThat(fiveTimes.summary().rows()).isEqualTo(1500);

        Sample geyser = Reference.geyser();
        double once = Kcde.adaptive().fit(geyser).summary().bandwidthY();
        assertThat(Kcde.adaptive()
                        .fit(geyser.select(IntStream.range(0, 299 * 8)
                                .map(row -> row % 299)
                                .toArray()))
                        .summary()
                        .bandwidthY())
                .isCloseTo(once, withinPercentage(5));
    }

    @ParameterizedTest
    @MethodSource("tuned")
    void thousandsOfCopiesOfOneRowStillFit(Estimator estimator) {
        Model model = estimator.fit(TRAIN.select(
                IntStream.range(0, 1300).map(row -> row < 300 ? row : 0).toArray()));
        assertThat(model.given(TRAIN.x(0)).median()).isCloseTo(TRAIN.y(0), within(0.1));
        assertThat(Synthetic.warnings(model)).contains(Warning.Kind.DUPLICATE_ROWS);
    }

    @Test
    void rowsThatAreEqualByChanceAreNotCopies() {
        Sample coarse = Synthetic.changed(
                        Synthetic.curve(2000, 5),
                        (c, values) -> Arrays.stream(values)
                                .map(value -> Math.rint(c < 0 ? 4 * value : value))
                                .toArray())
                .build();
        Model model = Kcde.adaptive().fit(coarse);
        assertThat(Synthetic.warnings(model)).doesNotContain(Warning.Kind.DUPLICATE_ROWS);
        assertThat(model.given(2, 0).mean()).isCloseTo(4 * Math.sin(2), within(0.4));
        assertThat(model.given(2, 0).modes()).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource(Kernel.class)
    void printedBandwidthsGiveTheSameModelBack(Kernel kernel) {
        Sample birthwt = Reference.birthwt();
        Model chosen = Kcde.fixed().kernel(kernel).fit(birthwt);
        double[] x = chosen.summary().bandwidthX().values().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        Model given = Kcde.fixed()
                .kernel(kernel)
                .bandwidths(chosen.summary().bandwidthY(), x)
                .fit(birthwt);
        assertThat(Synthetic.logLikelihood(given, birthwt)).isEqualTo(Synthetic.logLikelihood(chosen, birthwt));
    }
}
