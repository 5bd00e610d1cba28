package dev.kcde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kcde.score.CrossValidation;
import dev.kcde.score.LevelScores;
import dev.kcde.score.Scores;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A categorical y, and ordered levels in x and y. */
class LevelsTest {
    private static final List<String> VISITS = List.of("none", "one", "more");
    private static final List<Reference.Row> BIRTHS = Reference.rows("birthwt");
    private static final int[] CODES =
            BIRTHS.stream().mapToInt(row -> VISITS.indexOf(row.text("visits"))).toArray();

    private static Sample births(boolean ordered) {
        Sample.Builder x = Reference.birthwt("age", "lwt", "smoke");
        return (ordered ? x.orderedY("visits", CODES, VISITS) : x.categoricalY("visits", CODES, VISITS)).build();
    }

    @Test
    void fixedGivesWhatNpGives() {
        Model unordered =
                ModelFileTest.reloaded(Kcde.fixed().bandwidths(0.15, 4, 30, 0.4).fit(births(false)));
        Model ordered =
                ModelFileTest.reloaded(Kcde.fixed().bandwidths(0.3, 4, 30, 0.4).fit(births(true)));
        Sample weights = Reference.birthwt("age", "smoke")
                .ordered("visits", CODES, VISITS)
                .build();
        Model orderedX =
                ModelFileTest.reloaded(Kcde.fixed().bandwidths(250, 4, 0.4, 0.3).fit(weights));
        List<Reference.Row> expected = Reference.rows("birthwt_np_levels");
        for (Reference.Row np : expected) {
            int row = (int) np.number("row");
            double[] x = births(false).x(row);
            // np's ordered kernel spills past the first and last level, so its values sum to less than 1.
            double sum = expected.stream()
                    .filter(other -> other.number("row") == row)
                    .mapToDouble(other -> other.number("ordered_y"))
                    .sum();
            assertThat(unordered.given(x).probabilities().get(np.text("level")))
                    .isCloseTo(np.number("unordered_y"), withinPercentage(1e-8));
            assertThat(ordered.given(x).probabilities().get(np.text("level")))
                    .isCloseTo(np.number("ordered_y") / sum, withinPercentage(1e-8));
            assertThat(orderedX.given(x[0], x[2], VISITS.indexOf(np.text("level")))
                            .density(weights.y(row)))
                    .isCloseTo(np.number("ordered_x"), withinPercentage(1e-8));
        }
        assertThat(orderedX.given(Map.of("age", 25, "smoke", "no", "visits", "many"))
                        .isExtrapolated())
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theSearchEndsAtAPeakOfTheHeldOutLikelihood(boolean ordered) {
        Sample sample = stripes(200, ordered, 1);
        FitSummary found = Kcde.fixed().fit(sample).summary();
        double best = found.objective().orElseThrow();
        assertThat(found.leaveOneOut().value()).isCloseTo(best, within(1e-6));
        double inX = found.bandwidthX().get("x");
        double inGrade = found.bandwidthX().get("grade");
        assertThat(Kcde.fixed().bandwidths(found.bandwidthY(), inX, inGrade).objective(sample))
                .isCloseTo(best, within(1e-9));
        for (double step : new double[] {0.9, 1.1}) {
            assertThat(Kcde.fixed()
                            .bandwidths(step * found.bandwidthY(), inX, inGrade)
                            .objective(sample))
                    .isLessThan(best + 1e-7);
            assertThat(Kcde.fixed()
                            .bandwidths(found.bandwidthY(), step * inX, inGrade)
                            .objective(sample))
                    .isLessThan(best);
            assertThat(Kcde.fixed()
                            .bandwidths(found.bandwidthY(), inX, step * inGrade)
                            .objective(sample))
                    .isLessThan(best);
        }
    }

    /** The level is the third of the range that x plus a grade falls in, but in one row of five it is random. */
    private static Sample stripes(int rows, boolean ordered, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = random.doubles(rows).toArray();
        int[] grades = random.ints(rows, 0, 4).toArray();
        int[] codes = IntStream.range(0, rows)
                .map(row ->
                        random.nextDouble() < 0.2 ? random.nextInt(3) : (int) (3 * (x[row] + 0.1 * grades[row]) / 1.3))
                .toArray();
        Sample.Builder builder = Sample.builder().numeric("x", x).ordered("grade", grades, List.of("d", "c", "b", "a"));
        List<String> levels = List.of("low", "middle", "high", "never");
        return (ordered ? builder.orderedY("y", codes, levels) : builder.categoricalY("y", codes, levels)).build();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void autoLearnsTheLevelsAndLeavesNoneImpossible(boolean ordered) {
        Model model = Kcde.auto().fit(stripes(150, ordered, 1));
        assertThat(model.yType()).isEqualTo(YType.CATEGORICAL);
        assertThat(Scores.of(model, stripes(150, ordered, 2))
                        .levels()
                        .orElseThrow()
                        .logLoss()
                        .value())
                .isLessThan(0.9);
        ConditionalDistribution f = model.given(0.95, 3);
        assertThat(f.likeliestLevel()).isEqualTo("high");
        assertThat(f.probabilities().get("never")).isStrictlyBetween(0.0, 0.1);
        assertThat(f.probabilities().values().stream().mapToDouble(p -> p).sum())
                .isCloseTo(1, within(1e-12));
        assertThat(ModelFileTest.reloaded(model).given(0.95, 3).probabilities()).isEqualTo(f.probabilities());
    }

    private static Sample.Builder alongX(int rows) {
        return Sample.builder()
                .numeric("x", IntStream.range(0, rows).asDoubleStream().toArray());
    }

    @Test
    void scoresFollowTheirFormulasAndMatchLevelsByName() {
        Model model = Kcde.fixed()
                .bandwidths(0.2, 1e-3)
                .fit(alongX(3).categoricalY("y", new String[] {"a", "b", "a"}).build());
        LevelScores scores = Scores.of(
                        model,
                        alongX(2).categoricalY("y", new String[] {"b", "b"}).build())
                .levels()
                .orElseThrow();
        assertThat(scores.logLoss().value()).isCloseTo(-Math.log(0.2 * 0.8) / 2, within(1e-12));
        assertThat(scores.brier().value()).isCloseTo((2 * 0.64 + 2 * 0.04) / 2, within(1e-12));
        assertThat(scores.accuracy().value()).isEqualTo(0.5);
        assertThatThrownBy(() -> Scores.of(
                        model, alongX(1).categoricalY("y", new String[] {"c"}).build()))
                .hasMessageContaining("level 'c', which the model has not seen");
    }

    @Test
    void numbersBecomeLevelsWhenAutoIsToldSo() {
        Sample sample = alongX(24)
                .y(
                        "y",
                        IntStream.range(0, 24)
                                .mapToDouble(row -> row < 12 ? 10 : 2.5)
                                .toArray())
                .build();
        Estimator estimator = Kcde.auto().yType(YType.CATEGORICAL);
        assertThat(estimator.fit(sample).response().levels()).containsExactly("2.5", "10");
        assertThat(CrossValidation.of(2, 1)
                        .score(estimator, sample)
                        .levels()
                        .orElseThrow()
                        .accuracy()
                        .value())
                .isGreaterThan(0.7);
    }

    @Test
    void whatCannotBeFittedIsRefusedWithItsCause() {
        String[] same = new String[12];
        Arrays.fill(same, "a");
        assertThatThrownBy(
                        () -> Kcde.auto().fit(alongX(12).categoricalY("y", same).build()))
                .hasMessageContaining("only one level ('a'");
        Arrays.setAll(same, row -> "id" + row);
        assertThatThrownBy(() ->
                        Kcde.fixed().fit(alongX(12).categoricalY("y", same).build()))
                .hasMessageContaining("another level in each row");
        assertThatThrownBy(() -> Kcde.adaptive().fit(births(false))).hasMessageContaining("use auto or fixed");
        assertThatThrownBy(() -> Kcde.fixed().bounds(0, 5).fit(births(false)))
                .hasMessageContaining("cannot have bounds");
        assertThatThrownBy(() -> Kcde.fixed().bandwidths(0.9, 1, 1, 1).fit(births(false)))
                .hasMessageContaining("must be at most 0.6");
    }
}
