package dev.kcde.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kcde.Estimator;
import dev.kcde.Kcde;
import dev.kcde.Model;
import dev.kcde.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Scores are of rows that the model has not seen, or say that they are not. */
class ValidationTest {
    private static final Estimator QUICK = Kcde.fixed().bandwidths(0.5, 0.3);

    /** x and y are each uniform on so many values. */
    private static Sample.Builder table(int rows, int values, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return Sample.builder()
                .numeric(
                        "x",
                        random.ints(rows, 0, values)
                                .mapToDouble(k -> (double) k / values)
                                .toArray())
                .y(
                        "y",
                        random.ints(rows, 0, values)
                                .mapToDouble(k -> (double) k / values)
                                .toArray());
    }

    @Test
    void eachRowIsAnsweredByAModelThatSawNoneOfItsGroup() {
        int[] groups = IntStream.range(0, 60).map(row -> row % 11).toArray();
        Sample sample = table(60, 1 << 30, 1).groups("patient", groups).build();
        OutOfFold held = CrossValidation.of(4, 2).fit(QUICK, sample);
        List<Double> means = held.givenEach(2, (row, f) -> f.mean());
        for (int row = 0; row < 60; row++) {
            int fold = held.foldOf(row);
            assertThat(fold).isEqualTo(held.foldOf(groups[row]));
            Model without = QUICK.fit(sample.select(IntStream.range(0, 60)
                    .filter(other -> held.foldOf(other) != fold)
                    .toArray()));
            assertThat(means.get(row)).isEqualTo(without.given(sample.x(row)).mean());
        }
        assertThat(held.scores(Scoring.defaults()).mse().value())
                .isCloseTo(
                        IntStream.range(0, 60)
                                        .mapToDouble(row -> Math.pow(means.get(row) - sample.y(row), 2))
                                        .sum()
                                / 60,
                        within(1e-12));
        assertThatThrownBy(() -> CrossValidation.of(12, 1).split(sample))
                .hasMessageContaining("too few groups: 'patient' has 11");
    }

    @Test
    void timeIsLeftOutInRuns() {
        Sample sample = table(400, 1 << 30, 1)
                .time("t", IntStream.range(0, 400).asDoubleStream().toArray())
                .build();
        OutOfFold held = CrossValidation.of(5, 2).fit(QUICK, sample);
        assertThat(IntStream.range(1, 400)
                        .filter(row -> held.foldOf(row) != held.foldOf(row - 1))
                        .count())
                .isBetween(4L, 19L);
    }

    @Test
    void theTrainingRowsAreRecognisedWholeOrInPartAndFreshOnesNever() {
        for (int values : new int[] {2, 10, 30, 1 << 30}) {
            Sample sample = table(300, values, 0).build();
            Model model = QUICK.fit(sample);
            assertThat(isEvident(TrainingOverlap.ofRows(model), sample.shuffled(1)))
                    .isTrue();
            assertThat(isEvident(TrainingOverlap.ofRows(model), sample.slice(0, 100)))
                    .isEqualTo(values > 10);
            assertThat(isEvident(TrainingOverlap.ofX(model), sample)).isTrue();
            for (int seed = 1; seed < 30; seed++) {
                assertThat(isEvident(
                                TrainingOverlap.ofRows(model),
                                table(20 * seed, values, seed).build()))
                        .isFalse();
                assertThat(isEvident(
                                TrainingOverlap.ofX(model),
                                table(7 * seed, values, seed).build()))
                        .isFalse();
            }
        }
        Sample sample = table(80, 1 << 30, 0).build();
        Model half = QUICK.fit(sample.slice(0, 40));
        assertThat(Scores.of(half, sample).areTrainingRows()).isTrue();
        assertThat(Scores.of(half, sample.slice(40, 80)).areTrainingRows()).isFalse();
    }

    @Test
    void rowsThatAModelHasMergedStillCountAsChanceMatches() {
        Model model = Kcde.adaptive().fit(mostlyZeros(150, 1));
        assertThat(model.training().size()).isLessThan(120);
        assertThat(isEvident(TrainingOverlap.ofRows(model), mostlyZeros(150, 1)))
                .isTrue();
        assertThat(isEvident(TrainingOverlap.ofRows(model), mostlyZeros(2_000, 2)))
                .isFalse();
    }

    private static Sample mostlyZeros(int rows, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return Sample.of(
                random.ints(rows, 0, 100).asDoubleStream().toArray(),
                random.doubles(rows).map(u -> Math.max(0, u - 0.9)).toArray());
    }

    private static boolean isEvident(TrainingOverlap overlap, Sample sample) {
        IntStream.range(0, sample.size()).forEach(row -> overlap.add(sample.x(row), sample.y(row)));
        return overlap.isEvident();
    }

    @Test
    void pinballLossesAndExtrapolatedRowsAreCounted() {
        Model normal = Kcde.fixed().bandwidths(1, 1e-3).fit(Sample.of(new double[] {0, 1}, new double[] {0, 10}));
        Scores scores = Scores.of(
                normal,
                Sample.of(new double[] {0, 0, 3}, new double[] {2, -2, 10}),
                Scoring.defaults().probabilities(0.975, 0.5));
        double z = 1.959963985;
        assertThat(scores.pinball().keySet()).containsExactly(0.975, 0.5);
        assertThat(scores.pinball().get(0.975).value())
                .isCloseTo((0.975 * (2 - z) + 0.025 * (2 + 2 * z)) / 3, within(1e-8));
        assertThat(scores.extrapolated()).isEqualTo(1);
    }

    @Test
    void thePitOfAPointMassIsUniformAndFollowsItsRow() {
        SplittableRandom random = new SplittableRandom(1);
        double[] y = random.doubles(2000).map(u -> u < 0.7 ? 0 : 1).toArray();
        Sample sample = Sample.of(random.doubles(y.length).toArray(), y);
        double[] pit = pitOfACoin(sample);
        assertThat(Arrays.stream(pit).filter(u -> u < 0.25).count() / 2000.0).isCloseTo(0.25, within(0.03));
        assertThat(IntStream.range(0, y.length)).allMatch(row -> (pit[row] <= 0.7) == (y[row] == 0));
        assertThat(pitOfACoin(sample.select(
                        IntStream.range(0, 2000).map(row -> 1999 - row).toArray()))[0])
                .isEqualTo(pit[1999]);
    }

    private static double[] pitOfACoin(Sample sample) {
        List<RowScore> rows = Arrays.stream(sample.y())
                .mapToObj(y -> new RowScore(
                        0, 0, 0, 0, true, 1, y == 0 ? 0.7 : 1, y == 0 ? 0.7 : 0.3, new double[0], false, false, null))
                .toList();
        return new Scores(rows, sample, Scoring.defaults(), () -> false).pit();
    }
}
