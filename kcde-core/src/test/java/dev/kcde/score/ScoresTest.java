package dev.kcde.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kcde.Estimate;
import dev.kcde.FixedEstimator;
import dev.kcde.Kcde;
import dev.kcde.Model;
import dev.kcde.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ScoresTest {
    /** Answers N(0, 1) at x = 0 and N(10, 1) at x = 1. */
    private static final Model NORMALS =
            Kcde.fixed().bandwidths(1, 1e-3).fit(Sample.of(new double[] {0, 1}, new double[] {0, 10}));

    private static Sample draws(int rows, double sd) {
        SplittableRandom random = new SplittableRandom(1);
        double[] x = random.ints(rows, 0, 2).asDoubleStream().toArray();
        return Sample.of(
                x,
                Arrays.stream(x)
                        .map(value -> 10 * value + sd * random.nextGaussian())
                        .toArray());
    }

    private static void assertWithinError(Estimate estimate, double expected) {
        assertThat(estimate.value()).isCloseTo(expected, within(3.5 * estimate.standardError()));
    }

    @Test
    void twoRowsScoreAsTheFormulasSay() {
        Scores scores = Scores.of(NORMALS, Sample.of(new double[] {0, 1}, new double[] {0, 12}));
        double peak = 1 / Math.sqrt(2 * Math.PI);
        assertThat(scores.logLikelihood().value()).isCloseTo(Math.log(peak) - 1, within(1e-12));
        assertThat(scores.logLikelihood().standardError()).isCloseTo(1, within(1e-12));
        assertThat(scores.cdeLoss().value())
                .isCloseTo(0.5 / Math.sqrt(Math.PI) - peak * (1 + Math.exp(-2)), within(1e-7));
        assertThat(scores.crps().value()).isCloseTo((0.233695 + 1.452792) / 2, within(1e-6));
        assertThat(scores.mse()).isEqualTo(new Estimate(2, 2, 2));
        assertThat(scores.coverage().value()).isEqualTo(0.5);
        assertThat(scores.intervalWidth().value()).isCloseTo(3.919928, within(1e-5));
        assertThat(scores.pit()).containsExactly(new double[] {0.5, 0.977249868}, within(1e-9));
        assertThat(scores.pitKs().value()).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void theTrueModelScoresItsExpectationsAndAWrongOneShowsInThePit() {
        Scores scores = Scores.of(NORMALS, draws(5000, 1), 0.8, 2);
        assertWithinError(scores.logLikelihood(), -0.5 * Math.log(2 * Math.PI * Math.E));
        assertWithinError(scores.crps(), 1 / Math.sqrt(Math.PI));
        assertWithinError(scores.cdeLoss(), -0.5 / Math.sqrt(Math.PI));
        assertWithinError(scores.coverage(), 0.8);
        assertWithinError(scores.pitKs(), 0.87 / Math.sqrt(5000));
        assertThat(scores.mse().standardError()).isCloseTo(Math.sqrt(2.0 / 5000), withinPercentage(10));
        assertThat(Scores.of(NORMALS, draws(5000, 2)).pitKs().value()).isCloseTo(0.161, within(0.02));
    }

    @Test
    void weightsCountAsRepeats() {
        Sample weighted = Sample.builder()
                .numeric("x1", new double[] {0, 1, 0})
                .y("y", new double[] {1, 8, 1e9})
                .weights(new double[] {2, 1, 0})
                .build();
        Scores expected = Scores.of(NORMALS, Sample.of(new double[] {0, 0, 1}, new double[] {1, 1, 8}));
        assertThat(Scores.of(NORMALS, weighted).crps().value())
                .isCloseTo(expected.crps().value(), within(1e-12));
        assertThat(Scores.of(NORMALS, weighted).pitKs().value())
                .isCloseTo(expected.pitKs().value(), within(1e-12));
    }

    @Test
    void columnsAndLevelsAreMatchedByName() {
        Model model = Kcde.fixed()
                .bandwidths(1, 0)
                .fit(Sample.builder()
                        .categorical("c", new String[] {"a", "b"})
                        .y("y", new double[] {0, 10})
                        .build());
        Sample other = Sample.builder()
                .numeric("extra", new double[2])
                .categorical("c", new int[] {0, 0}, List.of("b"))
                .y("y", new double[] {10, 10})
                .build();
        assertThat(Scores.of(model, other).mse().value()).isZero();
        assertThatThrownBy(() -> Scores.of(NORMALS, other)).hasMessageContaining("needs the column 'x1'");
    }

    @Test
    void foldsHoldEachRowOutOnce() {
        Sample sample = draws(103, 1);
        List<CrossValidation.Fold> folds = CrossValidation.of(10, 4).split(sample);
        assertThat(folds.stream()
                        .flatMapToDouble(fold -> Arrays.stream(fold.test().y()))
                        .toArray())
                .containsExactlyInAnyOrder(sample.y());
        assertThat(folds).allSatisfy(fold -> {
            assertThat(fold.train().y())
                    .hasSize(103 - fold.test().size())
                    .doesNotContain(fold.test().y());
            assertThat(fold.test().size()).isBetween(10, 11);
        });
        assertThatThrownBy(() -> CrossValidation.of(200, 1).split(sample)).hasMessageContaining("too few rows");
    }

    @Test
    void asManyFoldsAsRowsIsLeaveOneOut() {
        Sample sample = draws(40, 1);
        FixedEstimator estimator = Kcde.fixed().bandwidths(0.5, 0.3);
        assertThat(CrossValidation.of(40, 1)
                        .score(estimator, sample)
                        .logLikelihood()
                        .value())
                .isCloseTo(estimator.objective(sample), within(1e-9));
    }
}
