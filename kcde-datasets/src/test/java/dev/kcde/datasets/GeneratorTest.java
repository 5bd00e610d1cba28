package dev.kcde.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kcde.InvalidInputException;
import dev.kcde.Sample;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratorTest {
    /** The least mean squared error: 1 + 2.5² · 0.64 / 2; 32² / 12; and, for the series, a figure from a long run. */
    @ParameterizedTest
    @CsvSource({"bimodal-sine, 3.0", "uniform, 85.33", "decay-series, 1.58"})
    void rowsFollowTheTruth(String id, double bestError) {
        Generator generator = Generator.byId(id);
        Sample sample = generator.sample(40_000, 3);
        double squaredError = 0;
        for (int row = 0; row < sample.size(); row++) {
            squaredError +=
                    Math.pow(sample.y(row) - generator.truth(sample.x(row)).mean(), 2);
        }
        assertThat(squaredError / sample.size()).isCloseTo(bestError, withinPercentage(3));
    }

    @ParameterizedTest
    @EnumSource(Generator.class)
    void theDensityIntegratesToOneAndHasTheMean(Generator generator) {
        TrueDistribution truth = generator.truth(generator.sample(1, 5).x(0));
        double step = 1e-3;
        double mass = 0;
        double moment = 0;
        for (int i = -100_000; i < 100_000; i++) {
            double y = (i + 0.5) * step;
            mass += truth.density(y) * step;
            moment += y * truth.density(y) * step;
        }
        assertThat(mass).isCloseTo(1, within(1e-9));
        assertThat(moment).isCloseTo(truth.mean(), within(1e-8));
    }

    @ParameterizedTest
    @EnumSource(Generator.class)
    void aSeedFixesTheRowsWhateverTheSizeAndTheNoise(Generator generator) {
        Sample small = generator.sample(20, 7);
        Sample large = generator.sample(50, 3, 7);
        assertThat(large.y())
                .startsWith(small.y())
                .isNotEqualTo(generator.sample(50, 3, 8).y());
        assertThat(large.x(19)).hasSize(small.columns().size() + 3).startsWith(small.x(19));
    }

    @ParameterizedTest
    @EnumSource(Generator.class)
    void theNarrowestIntervalCoversItsShareOfRows(Generator generator) {
        Sample sample = generator.sample(3000, 11);
        long covered = IntStream.range(0, sample.size())
                .filter(row ->
                        generator.truth(sample.x(row)).narrowestInterval(0.8).contains(sample.y(row)))
                .count();
        assertThat(covered / 3000.0).isCloseTo(0.8, within(0.025));
    }

    @Test
    void whereTheSineIsZeroTheIntervalIsTheNormalOne() {
        assertThat(Generator.BIMODAL_SINE.truth(0).narrowestInterval(0.95).upper())
                .isCloseTo(1.959964, within(1e-5));
    }

    @Test
    void theSeriesHasItsPastAsX() {
        Sample series = Generator.DECAY_SERIES.sample(8, 1);
        assertThat(series.x(7))
                .isEqualTo(IntStream.rangeClosed(1, 7)
                        .mapToDouble(lag -> series.y(7 - lag))
                        .toArray());
    }

    @Test
    void refusesBadArguments() {
        assertThatThrownBy(() -> Generator.UNIFORM.sample(5, -1, 1)).hasMessageContaining("irrelevant columns");
        assertThatThrownBy(() -> Generator.UNIFORM.truth(1, 2)).hasMessageContaining("4 finite x values");
        assertThatThrownBy(() -> Generator.BIMODAL_SINE.truth(Double.NaN)).isInstanceOf(InvalidInputException.class);
    }
}
