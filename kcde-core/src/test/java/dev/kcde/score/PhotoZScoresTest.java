package dev.kcde.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kcde.InvalidInputException;
import dev.kcde.Kcde;
import dev.kcde.Model;
import dev.kcde.Sample;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PhotoZScoresTest {
    @Test
    void agreesWithAWorkedExample() {
        // dz is 0.01, -0.02, 0.05, 0.2 and -0.5; about the median 0.01 that is 0, 0.03, 0.04, 0.19 and 0.51.
        PhotoZScores scores = PhotoZScores.of(new double[] {0.01, 0.96, 3.2, 1.4, 1}, new double[] {0, 1, 3, 1, 3});
        assertThat(scores.bias().value()).isCloseTo(0.01, within(1e-12));
        assertThat(scores.nmad().value()).isCloseTo(1.4826 * 0.04, within(1e-12));
        assertThat(scores.outlierRate().value()).isCloseTo(0.4, within(1e-12));
    }

    @Test
    void normalErrorsGiveTheKnownValuesAndStandardErrors() {
        int n = 200_000;
        double sigma = 0.1;
        SplittableRandom random = new SplittableRandom(3);
        double[] z = random.doubles(n, 0, 4).toArray();
        double[] estimates = Arrays.stream(z)
                .map(truth -> truth + (1 + truth) * sigma * random.nextGaussian())
                .toArray();
        PhotoZScores scores = PhotoZScores.of(estimates, z);

        assertThat(scores.bias().value()).isCloseTo(0, within(1e-3));
        assertThat(scores.nmad().value()).isCloseTo(sigma, within(1e-3));
        assertThat(scores.outlierRate().value()).isCloseTo(0.1336, within(3e-3));
        assertThat(scores.bias().standardError()).isCloseTo(1.2533 * sigma / Math.sqrt(n), withinPercentage(12));
        assertThat(scores.nmad().standardError()).isCloseTo(1.1664 * sigma / Math.sqrt(n), withinPercentage(12));
    }

    @Test
    void scoresAModelByItsModesAndMatchesColumnsByName() {
        SplittableRandom random = new SplittableRandom(5);
        double[] colour = random.doubles(150).toArray();
        double[] noise = random.doubles(150).toArray();
        double[] z = Arrays.stream(colour)
                .map(c -> 2 * c + 0.1 * random.nextDouble())
                .toArray();
        Sample training = Sample.builder()
                .numeric("colour", colour)
                .numeric("noise", noise)
                .y("z", z)
                .build();
        Sample swapped = Sample.builder()
                .numeric("noise", noise)
                .numeric("colour", colour)
                .y("z", z)
                .build();
        Model model = Kcde.rule().fit(training);
        double[] modes = IntStream.range(0, 150)
                .mapToDouble(row -> model.given(training.x(row)).mode())
                .toArray();

        assertThat(PhotoZScores.of(model, swapped).nmad())
                .isEqualTo(PhotoZScores.of(modes, z).nmad());
    }

    @Test
    void refusesWhatHasNoScaledError() {
        assertThatThrownBy(() -> PhotoZScores.of(new double[] {1}, new double[] {-1}))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("above -1");
        assertThatThrownBy(() -> PhotoZScores.of(new double[] {Double.NaN}, new double[] {1}))
                .hasMessageContaining("NaN in row 1");
        assertThatThrownBy(() -> PhotoZScores.of(new double[] {1, 2}, new double[] {1}))
                .hasMessageContaining("2 and 1");
    }
}
