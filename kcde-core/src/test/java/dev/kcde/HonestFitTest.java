package dev.kcde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kcde.score.Scores;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The methods that are one smoother do not flatter themselves, and say when a table is not for them. */
class HonestFitTest {
    /** Four rows a patient, each with a level that x does not tell. */
    private static Sample.Builder visits(int patients, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] own = IntStream.range(0, patients)
                .mapToObj(i -> new double[] {random.nextDouble(), random.nextDouble(), random.nextGaussian()})
                .toArray(double[][]::new);
        return Sample.builder()
                .numeric(
                        "age",
                        IntStream.range(0, 4 * patients)
                                .mapToDouble(row -> own[row / 4][0])
                                .toArray())
                .numeric(
                        "weight",
                        IntStream.range(0, 4 * patients)
                                .mapToDouble(row -> own[row / 4][1])
                                .toArray())
                .y(
                        "y",
                        IntStream.range(0, 4 * patients)
                                .mapToDouble(row -> 3 * own[row / 4][0] + own[row / 4][2] + 0.2 * random.nextGaussian())
                                .toArray());
    }

    @Test
    void twinsDrawAWarningAndTheirGroupsGiveHonestIntervalsAndScores() {
        Sample grouped = visits(70, 1)
                .groups("patient", IntStream.range(0, 280).map(row -> row / 4).toArray())
                .build();
        for (Estimator estimator : List.of(Kcde.adaptive(), Kcde.fixed())) {
            assertThat(Synthetic.warnings(estimator.fit(visits(70, 1).build())))
                    .containsExactly(Warning.Kind.DEPENDENT_ROWS);
            Model model = estimator.fit(grouped);
            Scores scores = Scores.of(model, visits(100, 2).build());
            assertThat(Synthetic.warnings(model)).doesNotContain(Warning.Kind.DEPENDENT_ROWS);
            assertThat(scores.coverage().value()).isGreaterThan(0.85);
            assertThat(model.summary().leaveOneOut().value())
                    .isCloseTo(scores.logLikelihood().value(), within(0.3));
        }
    }

    @Test
    void countsAndHeapsDrawAWarning() {
        Sample curve = Synthetic.curve(200, 1);
        assertThat(Kcde.rule()
                        .fit(Synthetic.mapped(curve, -1, y -> Math.max(0, y)))
                        .summary()
                        .warnings())
                .anyMatch(warning -> warning.kind() == Warning.Kind.SMOOTHED_MASSES
                        && warning.message().contains("exactly 0 in"));
        assertThat(Kcde.rule()
                        .fit(Synthetic.mapped(curve, -1, y -> Math.floor(Math.exp(y))))
                        .summary()
                        .warnings())
                .anyMatch(warning -> warning.kind() == Warning.Kind.SMOOTHED_MASSES
                        && warning.message().contains("is a count"));
        assertThat(Synthetic.warnings(Kcde.rule().fit(Synthetic.mapped(curve, -1, y -> Math.rint(170 + 10 * y)))))
                .doesNotContain(Warning.Kind.SMOOTHED_MASSES);
    }

    @Test
    void aFitThatWouldDoWorseThanIgnoringXIgnoresIt() {
        SplittableRandom random = new SplittableRandom(3);
        double[][] x = IntStream.range(0, 40)
                .mapToObj(row -> random.doubles(12).toArray())
                .toArray(double[][]::new);
        Sample noise = Sample.of(
                x,
                IntStream.range(0, 40).mapToDouble(row -> random.nextGaussian()).toArray());
        Model model = Kcde.adaptive().fit(noise);
        assertThat(Synthetic.warnings(model)).contains(Warning.Kind.WORSE_THAN_MARGINAL);
        assertThat(model.given(x[0]).mean()).isEqualTo(model.given(x[1]).mean());
        assertThat(ModelFileTest.reloaded(model).given(x[0]).cdf(0.3))
                .isEqualTo(model.given(x[0]).cdf(0.3));
        assertThat(Synthetic.warnings(Kcde.fixed().bandwidths(0.03, 0.05, 0.05).fit(Synthetic.curve(100, 1))))
                .contains(Warning.Kind.WORSE_THAN_MARGINAL);
    }

    @Test
    void rowsOfNextToNoWeightChangeNothingAndOnlyRatiosOfWeightsMatter() {
        Sample curve = Synthetic.curve(20, 1);
        Sample wild = Synthetic.changed(Synthetic.curve(23, 1), (c, values) -> {
                    for (int row = 20; c < 0 && row < 23; row++) {
                        values[row] = 1e3 * row;
                    }
                    return values;
                })
                .weights(IntStream.range(0, 23)
                        .mapToDouble(row -> row < 20 ? 1 : 1e-12)
                        .toArray())
                .build();
        double[] tiny = new double[20];
        Arrays.fill(tiny, 1e-310);
        for (Estimator estimator : List.of(Kcde.adaptive().threads(1), Kcde.rule())) {
            double variance = estimator.fit(curve).given(2, 0).variance();
            assertThat(estimator.fit(wild).given(2, 0).variance()).isCloseTo(variance, within(1e-6));
            assertThat(estimator
                            .fit(Synthetic.changed(curve, (c, values) -> values)
                                    .weights(tiny)
                                    .build())
                            .given(2, 0)
                            .variance())
                    .isCloseTo(variance, within(1e-6));
        }
    }

    @Test
    void aQueryAwayFromAConstantColumnsValueIsExtrapolated() {
        Model model = Kcde.rule().fit(Synthetic.mapped(Synthetic.curve(60, 1), 1, value -> 7));
        assertThat(model.given(2, 7).isExtrapolated()).isFalse();
        assertThat(model.given(2, 7.5).isExtrapolated()).isTrue();
    }

    @Test
    void thousandsOfRowsOfABinaryXAreFittedInStagesAsWellAsTheyCanBe() {
        SplittableRandom random = new SplittableRandom(1);
        double[] x = random.ints(4_500, 0, 2).asDoubleStream().toArray();
        Model model = Kcde.adaptive()
                .fit(Sample.of(
                        x,
                        Arrays.stream(x)
                                .map(flag -> flag + (1 + flag) * random.nextGaussian())
                                .toArray()));
        assertThat(model.summary().leaveOneOut().count()).isEqualTo(1_000);
        assertThat(model.given(0).quantile(0.975)).isCloseTo(1.96, within(0.15));
        assertThat(model.given(1).quantile(0.975)).isCloseTo(4.92, within(0.3));
    }
}
