package dev.kcde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kcde.score.Scores;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code auto} makes of small tables whose truth is known. {@code kcde check} has larger ones. */
class AutoTest {
    private static final Sample TRAIN = Synthetic.curve(200, 1);
    private static final Sample TEST = Synthetic.curve(400, 2);
    private static final Model PLAIN = Kcde.auto().fit(TRAIN);
    private static final double PLAIN_SCORE = Synthetic.logLikelihood(PLAIN, TEST);

    /** Four rows for each subject, whose own effect has an SD of 1, and the noise one of 0.3. */
    private static Sample.Builder panel(int subjects, long seed, boolean named) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] ages = random.doubles(subjects, 20, 80).toArray();
        double[] weights = random.doubles(subjects, 50, 110).toArray();
        double[] effects =
                DoubleStream.generate(random::nextGaussian).limit(subjects).toArray();
        int[] subject = IntStream.range(0, 4 * subjects).map(row -> row / 4).toArray();
        Sample.Builder builder = Sample.builder()
                .numeric(
                        "age",
                        Arrays.stream(subject)
                                .mapToDouble(s -> named ? random.nextDouble(20, 80) : ages[s])
                                .toArray())
                .y(
                        "y",
                        Arrays.stream(subject)
                                .mapToDouble(s -> effects[s] + 0.3 * random.nextGaussian())
                                .toArray());
        return named
                ? builder.categorical(
                        "subject",
                        Arrays.stream(subject).mapToObj(s -> seed + "-" + s).toArray(String[]::new))
                : builder.numeric(
                        "weight",
                        Arrays.stream(subject).mapToDouble(s -> weights[s]).toArray());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void intervalsWidenForANewSubjectAndStaySharpForAKnownOne(boolean named) {
        Sample train = panel(60, 1, named).build();
        Model model = Kcde.auto().fit(train);
        assertThat(Scores.of(model, panel(150, 2, named).build()).coverage().value())
                .isBetween(0.9, 0.995);
        assertThat(model.given(train.x(0)).narrowestInterval(0.95).width()).isLessThan(1.8);
        assertThat(Synthetic.warnings(model)).contains(Warning.Kind.DEPENDENT_ROWS);
    }

    @Test
    void withGroupsTheReportedScoreIsThatOfNewSubjects() {
        Model model = Kcde.auto()
                .fit(panel(60, 1, false)
                        .groups(
                                "subject",
                                IntStream.range(0, 240).map(row -> row / 4).toArray())
                        .build());
        double unseen = Synthetic.logLikelihood(model, panel(300, 2, false).build());
        assertThat(unseen).isCloseTo(-0.5 * Math.log(2 * Math.PI * Math.E * 1.09), within(0.1));
        // Sixty subjects have a spread of their own. Trusting twins would score about -0.4.
        double ignoringX = -0.5
                * Math.log(2
                        * Math.PI
                        * Math.E
                        * StatUtils.variance(model.training().y()));
        assertThat(model.summary().leaveOneOut().value()).isCloseTo(ignoringX, within(0.1));
        assertThat(model.summary().warnings()).isEmpty();
    }

    @Test
    void intervalsWidenWithTheDistanceIntoTheFuture() {
        SplittableRandom random = new SplittableRandom(3);
        double[] walk = DoubleStream.iterate(0, level -> level + random.nextGaussian())
                .limit(200)
                .toArray();
        Model model = Kcde.auto()
                .fit(Sample.of(IntStream.range(0, 200).asDoubleStream().toArray(), walk));
        assertThat(Math.sqrt(model.given(100.5).variance())).isLessThan(1.2);
        assertThat(Math.sqrt(model.given(224).variance())).isBetween(0.6 * 5, 3.0 * 5);
    }

    @Test
    void aSmoothSeriesWithADateIsForecastFromItsCalendar() {
        double[] hours = IntStream.range(0, 280).asDoubleStream().toArray();
        DoubleUnaryOperator daily = hour -> 3 * Math.sin(Math.PI * hour / 12);
        SplittableRandom random = new SplittableRandom(5);
        Model model = Kcde.auto()
                .fit(Sample.builder()
                        .date(
                                "date",
                                Arrays.stream(hours)
                                        .map(hour -> 1.6e9 + 3600 * hour)
                                        .toArray())
                        .y(
                                "y",
                                Arrays.stream(hours)
                                        .map(hour -> daily.applyAsDouble(hour)
                                                + 0.5 * Math.sin(hour / 7)
                                                + 0.3 * Math.sin(hour / 17)
                                                + 0.02 * random.nextGaussian())
                                        .toArray())
                        .build());
        assertThat(Synthetic.warnings(model)).contains(Warning.Kind.DEPENDENT_ROWS);
        for (int hour = 400; hour < 424; hour += 5) {
            ConditionalDistribution f = model.given(1.6e9 + 3600 * hour);
            assertThat(f.median()).isCloseTo(daily.applyAsDouble(hour), within(1.2));
            assertThat(Math.sqrt(f.variance())).isGreaterThan(0.3);
        }
    }

    @Test
    void anXThatSaysNothingCostsAlmostNothing() {
        SplittableRandom random = new SplittableRandom(4);
        Sample[] noise = new Sample[2];
        Arrays.setAll(
                noise,
                k -> Synthetic.changed(
                                Synthetic.bimodalSine(150 + 850 * k, 5, k),
                                (c, values) -> c >= 0
                                        ? values
                                        : DoubleStream.generate(random::nextGaussian)
                                                .limit(values.length)
                                                .toArray())
                        .build());
        assertThat(Synthetic.logLikelihood(Kcde.auto().fit(noise[0]), noise[1]))
                .isCloseTo(-0.5 * Math.log(2 * Math.PI * Math.E), within(0.08));
    }

    @Test
    void otherUnitsGiveTheSameModel() {
        Sample moved = Synthetic.changed(
                        TRAIN,
                        (c, values) -> Arrays.stream(values)
                                .map(value -> c < 0 ? value * 1e-6 : c == 0 ? value * 1e6 : value + 3.5e6)
                                .toArray())
                .build();
        Model model = Kcde.auto().fit(moved);
        for (int row = 0; row < 30; row++) {
            assertThat(model.given(TEST.x(row)[0] * 1e6, TEST.x(row)[1] + 3.5e6).cdf(TEST.y(row) * 1e-6))
                    .isCloseTo(PLAIN.given(TEST.x(row)).cdf(TEST.y(row)), within(1e-3));
        }
    }

    @ParameterizedTest
    @CsvSource({"-1, 1e9", "-1, -12", "0, 1e9"})
    void oneWildValueBarelyMovesTheScore(int column, double value) {
        Model model = Kcde.auto()
                .fit(Synthetic.changed(TRAIN, (c, values) -> {
                            values[0] = c == column ? value : values[0];
                            return values;
                        })
                        .build());
        assertThat(Synthetic.logLikelihood(model, TEST)).isGreaterThan(PLAIN_SCORE - 0.03);
    }

    @Test
    void copiesDoNotShrinkTheIntervals() {
        Model fiveTimes = Kcde.auto()
                .fit(TRAIN.select(IntStream.range(0, 1000).map(row -> row % 200).toArray()));
        assertThat(Synthetic.logLikelihood(fiveTimes, TEST)).isCloseTo(PLAIN_SCORE, within(0.01));
        assertThat(Synthetic.warnings(fiveTimes)).containsExactly(Warning.Kind.DUPLICATE_ROWS);
        Model oneOften = Kcde.auto()
                .fit(TRAIN.select(
                        IntStream.range(0, 1200).map(row -> row < 200 ? row : 0).toArray()));
        assertThat(Synthetic.logLikelihood(oneOften, TEST)).isCloseTo(PLAIN_SCORE, within(0.1));
    }

    @Test
    void weightsAreFollowed() {
        Sample sine = Synthetic.bimodalSine(500, 0, 3);
        double[] weights = Arrays.stream(sine.y()).map(y -> y < 0 ? 4 : 1).toArray();
        Model model = Kcde.auto()
                .fit(Synthetic.changed(sine, (c, values) -> values)
                        .weights(weights)
                        .build());
        assertThat(model.given(Math.PI / 2).cdf(0)).isCloseTo(0.5, within(0.15));
    }

    @Test
    void heapsLeaveTwoSmoothModes() {
        ConditionalDistribution geyser = Kcde.auto().fit(Reference.geyser()).given(80);
        assertThat(geyser.modes()).hasSize(2);
        assertThat(geyser.density(geyser.mode())).isLessThan(2);
    }

    @Test
    void aBoundKeepsAllTheMassAndLeavesNoDip() {
        SplittableRandom random = new SplittableRandom(4);
        double[] y = DoubleStream.generate(() -> Math.abs(random.nextGaussian()))
                .limit(1500)
                .toArray();
        ConditionalDistribution f = Kcde.auto()
                .bounds(0, Double.POSITIVE_INFINITY)
                .fit(Sample.of(random.doubles(1500).toArray(), y))
                .given(0.5);
        assertThat(List.of(f.density(-1e-9), f.cdf(0), f.quantile(0))).containsOnly(0.0);
        assertThat(f.density(0)).isCloseTo(2 * Synthetic.normal(0), withinPercentage(20));
    }

    @Test
    void ordinaryRowsDrawNoWarningAndFarOnesAreMarked() {
        assertThat(PLAIN.summary().warnings()).isEmpty();
        assertThat(List.of(PLAIN.given(3, 0).isExtrapolated(), PLAIN.given(9, 9).isExtrapolated()))
                .containsExactly(false, true);
        assertThat(PLAIN.given(1e300, -1e300).variance())
                .isFinite()
                .isGreaterThan(4 * PLAIN.given(3, 0).variance());
    }

    /** Poisson counts whose mean rises from 0.2 to 4. */
    static Sample counts(int rows, long seed) {
        double[] x = new SplittableRandom(seed).doubles(rows).toArray();
        Well19937c random = new Well19937c(seed);
        return Sample.of(
                x,
                Arrays.stream(x)
                        .map(at -> new PoissonDistribution(random, 0.2 * Math.exp(3 * at), 1e-12, 1000).sample())
                        .toArray());
    }

    @Test
    void smoothCountsGetPoissonsChances() {
        double error = IntStream.rangeClosed(1, 3)
                .mapToObj(seed -> Kcde.auto().fit(counts(2_000, seed)))
                .flatMapToDouble(model -> DoubleStream.iterate(0.01, x -> x < 1, x -> x + 0.02)
                        .map(x -> Math.abs(model.given(x).mass(0) - Math.exp(-0.2 * Math.exp(3 * x)))))
                .average()
                .orElseThrow();
        assertThat(error).isLessThan(0.03);
    }

    @Test
    void treesDoNotTakeOverASmoothNoisyMean() {
        SplittableRandom random = new SplittableRandom(1);
        double[] x = random.doubles(1_000).toArray();
        double[] y = Arrays.stream(x).map(at -> at + random.nextGaussian()).toArray();
        assertThat(Kcde.auto().fit(Sample.of(x, y)).summary().findings())
                .anyMatch(line -> line.contains("a Gaussian process"));
    }

    @Test
    void theTypeOfYCanBeOverridden() {
        Sample counts = Synthetic.mapped(TRAIN.slice(0, 60), -1, y -> Math.floor(Math.exp(y)));
        assertThat(Kcde.auto().yType(YType.CONTINUOUS).fit(counts).given(3, 0).masses())
                .isEmpty();
        assertThatThrownBy(() -> Kcde.auto().yType(YType.DISCRETE).fit(TRAIN))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("not evenly spaced");
    }
}
