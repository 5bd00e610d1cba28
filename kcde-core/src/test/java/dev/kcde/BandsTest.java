package dev.kcde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BandsTest {
    /** So smooth that its median is the mean of y, whose standard error is known. */
    private static final Estimator MEAN = Kcde.fixed().bandwidths(50, Double.POSITIVE_INFINITY);

    /** Each of 50 standard normal values comes in four rows. */
    private static Sample.Builder repeated() {
        SplittableRandom random = new SplittableRandom(1);
        double[] values =
                IntStream.range(0, 50).mapToDouble(i -> random.nextGaussian()).toArray();
        return Sample.builder()
                .numeric("x", random.doubles(200).toArray())
                .y(
                        "y",
                        IntStream.range(0, 200)
                                .mapToDouble(row -> values[row / 4])
                                .toArray());
    }

    @Test
    void aBandOnAMeanIsItsConfidenceIntervalOverRowsOrSavedGroups() {
        Sample rows = repeated().build();
        double error = Estimate.ofMean(rows.y()).standardError();
        assertThat(Bands.of(MEAN.fit(rows), 100, 1, 2)
                        .given(0.5)
                        .quantile(0.5, 0.9)
                        .width())
                .isCloseTo(2 * 1.66 * error, withinPercentage(20));
        Model grouped = ModelFileTest.reloaded(MEAN.fit(repeated()
                .groups(
                        "name",
                        IntStream.range(0, 200)
                                .mapToObj(row -> "person " + row / 4)
                                .toArray(String[]::new))
                .build()));
        assertThat(Bands.of(grouped, 100, 1, 2).given(0.5).quantile(0.5, 0.9).width())
                .isCloseTo(4 * 1.69 * error, withinPercentage(20));
        assertThat(grouped.training().groupLabels()).hasSize(50).noneMatch(label -> label.contains("person"));
    }

    @Test
    void bandsHoldTheEstimateStayInRangeAndIgnoreThreads() {
        Model model = Kcde.rule()
                .bounds(0, Double.POSITIVE_INFINITY)
                .fit(Synthetic.mapped(Synthetic.curve(40, 1), -1, Math::exp));
        Band band = Bands.of(model, 5, 1, 2).given(3, 0);
        assertThat(band.quantile(0.01, 0.9999).lower()).isZero();
        assertThat(band.density(1, 0.9).contains(model.given(3, 0).density(1))).isTrue();
        assertThat(band.density(9, 0.9999).lower()).isZero();
        assertThat(band.density(1, 0.9))
                .isEqualTo(Bands.of(model, 5, 1, 1).given(3, 0).density(1, 0.9));
        assertThatThrownBy(() -> Bands.of(Kcde.rule().fit(Synthetic.curve(3, 1)), 5, 1, 1))
                .hasMessageContaining("half of its rows");
    }
}
