package dev.kcde.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kcde.ConditionalDistribution;
import dev.kcde.Interval;
import dev.kcde.Kcde;
import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.YType;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Pictures of point masses, counts, blanks and dates. */
class MassPicturesTest {
    private static final int ROWS = 60;
    private static final double[] NOISE = new SplittableRandom(1).doubles(ROWS).toArray();

    @Test
    void aPointMassIsDrawnApartFromTheDensity() throws IOException {
        Sample sample = Sample.builderWithGaps()
                .date(
                        "day",
                        IntStream.range(0, ROWS)
                                .mapToDouble(day -> 86_400.0 * day)
                                .toArray())
                .numeric(
                        "dose",
                        IntStream.range(0, ROWS)
                                .mapToDouble(i -> i % 3 == 0 ? Double.NaN : i % 7)
                                .toArray())
                .y("cost", Arrays.stream(NOISE).map(u -> Math.max(0, u - 0.5)).toArray())
                .build();
        Model model = Kcde.auto().fit(sample);
        ConditionalDistribution f = model.given(sample.x(0));
        double drawn =
                Arrays.stream(YGrid.of(new Interval(-1, 9), 100, f).heights(f)).sum() / 10;
        assertThat(f.mass(0)).isGreaterThan(0.2);
        assertThat(drawn).isCloseTo(f.cdf(9) - f.mass(0), within(1e-9));

        Pictures pictures = Pictures.of(model).along("day");
        assertThat(svg(pictures.curves(2))).contains("P(cost = 0)", "Jan 1970", "Held at dose = 3.");
        assertThat(svg(pictures.holdingBlank("dose").heatMap(Band.REGION, 0.9)))
                .contains("P(cost = 0)", "dose = (blank)");
        List<Pictures.Row> rows = List.of(Pictures.Row.of("first", sample.x(0), 0));
        assertThat(svg(pictures.fan(rows, 0.9))).contains("P(cost = 0)");
        assertThat(svg(pictures.rows(rows))).contains("probability", "first (an x is blank)");
    }

    @Test
    void aCountIsDrawnAsItsProbabilities() throws IOException {
        Sample sample = Sample.of(
                IntStream.range(0, ROWS).asDoubleStream().toArray(),
                Arrays.stream(NOISE).map(u -> Math.floor(6 * u * u)).toArray());
        Model model = Kcde.auto().yType(YType.DISCRETE).fit(sample);
        ConditionalDistribution f = model.given(30);
        YGrid each = YGrid.of(new Interval(0, 3.2), 200, f);
        assertThat(each.centres()).containsExactly(new double[] {0, 1, 2, 3}, within(1e-9));
        assertThat(each.heights(f))
                .containsExactly(IntStream.range(0, 4).mapToDouble(f::mass).toArray(), within(1e-9));
        assertThat(YGrid.of(new Interval(0, 4), 3, f).heights(f)[1])
                .isCloseTo((f.mass(2) + f.mass(3)) / 2, within(1e-9));
        assertThat(svg(Pictures.of(model).heatMap(Band.INTERVAL, 0.9)))
                .contains("probability")
                .doesNotContain("density");
    }

    private static String svg(Picture picture) throws IOException {
        String svg = new String(picture.figure().svg(), StandardCharsets.UTF_8);
        assertThat(svg.replaceAll("base64,[^\"]*", "")).doesNotContain("NaN");
        return svg;
    }
}
