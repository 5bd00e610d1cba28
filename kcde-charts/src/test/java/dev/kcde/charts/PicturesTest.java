package dev.kcde.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kcde.ConditionalDistribution;
import dev.kcde.Interval;
import dev.kcde.InvalidInputException;
import dev.kcde.Kcde;
import dev.kcde.Kernel;
import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.charts.internal.Axis;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PicturesTest {
    private static final Sample SAMPLE = sample(1, 0);
    private static final Model MODEL =
            Kcde.fixed().bandwidths(0.3, 5, 0.3, 0.05).fit(SAMPLE);

    @TempDir
    Path folder;

    /** y follows the second column, and steps with the third. */
    private static Sample sample(double scale, double shift) {
        SplittableRandom random = new SplittableRandom(1);
        double[] noise = IntStream.range(0, 201).asDoubleStream().toArray();
        double[] x = random.doubles(201, 0, 10).toArray();
        String[] group = new String[201];
        double[] y = new double[201];
        for (int i = 0; i < y.length; i++) {
            group[i] = i % 3 == 0 ? "=a" : "b&c";
            y[i] = shift + scale * (x[i] + (i % 3 == 0 ? 1 : 0) + random.nextDouble());
            x[i] = shift + scale * x[i];
        }
        return Sample.builder()
                .numeric("noise", noise)
                .numeric("<b>", x)
                .categorical("group", group)
                .y("height", y)
                .build();
    }

    @Test
    void otherColumnsAreHeldAtStatedValues() {
        Pictures pictures = Pictures.of(MODEL).along("<b>");
        assertThat(pictures.curves(5).note()).startsWith("Held at noise = 100, group = b&c.");
        assertThat(pictures.holding("group", "=a")
                        .holding("noise", 2.5)
                        .heatMap(Band.NONE, 0.5)
                        .note())
                .startsWith("Held at noise = 2.5, group = =a.");
    }

    @Test
    void theColumnThatMattersMostVariesByDefault() throws IOException {
        assertThat(svg(Pictures.of(MODEL).curves(5))).contains("Density of height along &lt;b&gt;");
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "1e-6, 0", "1e6, 0", "1, 3.5e6"})
    void everyKindIsDrawnInAnyUnits(double scale, double shift) throws IOException {
        Sample sample = sample(scale, shift);
        Pictures pictures = Pictures.of(
                Kcde.fixed().bandwidths(0.3 * scale, 500, 0.3 * scale, 0.05).fit(sample));
        for (Picture picture : List.of(
                pictures.curves(3, shift + 40 * scale),
                pictures.along("group").curves(3),
                pictures.along("group").heatMap(Band.REGION, 0.9),
                pictures.rows(List.of(Pictures.Row.of("first", sample.x(0), sample.y(0)))),
                pictures.along("group").fan(0.9),
                pictures.fan(List.of(Pictures.Row.of("", sample.x(0), sample.y(0))), 0.9),
                pictures.predicted(sample.slice(0, 20), 0.9),
                pictures.pit(sample),
                pictures.coverage(sample, 0.9))) {
            assertThat(svg(picture)).contains("height").doesNotContain("NaN", "<b>");
        }
    }

    @Test
    void extrapolationIsMarked() throws IOException {
        Pictures pictures =
                Pictures.of(Kcde.fixed().bandwidths(0.3, 500, 0.3, 0.05).fit(SAMPLE));
        assertThat(svg(pictures.xRange(3, 7).curves(4))).doesNotContain("far from the data");
        assertThat(svg(pictures.xRange(3, 70).curves(4))).contains("far from the data");
        assertThat(svg(pictures.xRange(3, 70).heatMap(Band.INTERVAL, 0.9))).contains("far from the data");
    }

    @Test
    void anOutlierDoesNotSetTheRange() {
        double[] x = SAMPLE.column(1);
        x[7] = 1e6;
        Model model = Kcde.fixed().bandwidths(0.3, 0.3).fit(Sample.of(x, SAMPLE.y()));
        assertThat(new Slice(View.of(model), 1, 1).range().upper()).isBetween(9.0, 10.0);
    }

    @Test
    void aSpikeNarrowerThanACellKeepsItsMass() {
        ConditionalDistribution spike =
                ConditionalDistribution.mixture(Kernel.EPANECHNIKOV, 1e-6, new double[] {0.31}, new double[] {1});
        assertThat(YGrid.of(new Interval(0, 1), 4, spike).heights(spike))
                .containsExactly(new double[] {0, 4, 0, 0}, within(1e-9));
    }

    @Test
    void theHighlightedValueIsOneOfTheCurves() {
        assertThat(CurvesPicture.positions(new Interval(0, 10), 5, 6.5)).containsExactly(0.5, 2.5, 4.5, 6.5, 8.5);
        assertThat(CurvesPicture.positions(new Interval(0, 10), 2, -3)).containsExactly(-3, 2.5, 7.5);
    }

    @Test
    void aRegionThatSplitsIsOutlinedAroundItsGap() {
        double[][] outline = HeatMapPicture.outline(
                new double[] {0, 1},
                List.of(List.of(new Interval(0, 10)), List.of(new Interval(1, 4), new Interval(6, 9))));
        double gap = Double.NaN;
        assertThat(outline[0]).containsExactly(0, 1, gap, 1, 1, gap, 1, 0, gap);
        assertThat(outline[1]).containsExactly(0, 1, gap, 4, 6, gap, 9, 10, gap);
    }

    @Test
    void calibrationIsCountedFromThePit() {
        double[] pit = {0, 0.3, 0.45, 1};
        assertThat(CalibrationPictures.histogram(pit, 2)).containsExactly(1.5, 0.5);
        assertThat(CalibrationPictures.centralCoverage(pit, 0.5)).isEqualTo(0.5);
    }

    @Test
    void badChoicesAreRefusedByName() {
        Pictures pictures = Pictures.of(MODEL);
        Map<String, Runnable> refusals = Map.of(
                "no x column 'z'", () -> pictures.along("z"),
                "no level 'z'", () -> pictures.holding("group", "z"),
                "is categorical", () -> pictures.holding("group", 1),
                "must be finite", () -> pictures.holding("noise", Double.NaN),
                "both vary and be held",
                        () -> pictures.along("noise").holding("noise", 1).curves(3),
                "finite and rise", () -> pictures.yRange(2, 1),
                "between 0 and 1", () -> pictures.heatMap(Band.REGION, 95),
                "from 1 to 100", () -> pictures.curves(101),
                "from 1 to 8", () -> pictures.rows(List.of()));
        refusals.forEach((words, action) -> assertThatThrownBy(action::run)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(words));
    }

    @Test
    void aFanCountsTheRowsThatItHolds() throws IOException {
        ConditionalDistribution f = MODEL.given(SAMPLE.x(0));
        List<Pictures.Row> rows = DoubleStream.of(
                        f.quantile(0.04), f.quantile(0.06), f.median(), f.quantile(0.94), Double.NaN)
                .mapToObj(y -> Pictures.Row.of("", SAMPLE.x(0), y))
                .toList();
        Picture fan = Pictures.of(MODEL).fan(rows, 0.9);
        assertThat(fan.note()).contains("90% central interval holds 75.0% of 4 rows");
        assertThat(svg(fan)).contains("along row", "80% interval", "50% interval");
        assertThat(FanPicture.levels(0.68)).containsExactly(0.68, 0.5);
    }

    @Test
    void rowsStandInOrderAndShareTheirRoom() {
        RowPlaces places = RowPlaces.along(
                "day", Axis.linear("day"), new double[] {2, 1, Double.NaN, 1, 2, 9}, new Interval(0, 5));
        assertThat(places.rows()).containsExactly(1, 3, 0, 4);
        assertThat(places.track().places()).containsExactly(1, 1.5, 2, 2.5);
        assertThat(places.note()).contains("1 row with no day", "side by side");
    }

    @Test
    void aFanBreaksAtAGapInTheSeries() {
        double[] hours =
                IntStream.range(0, 48).mapToDouble(i -> i < 24 ? i : i + 96).toArray();
        Track track = RowPlaces.along("hour", Axis.linear("hour"), hours, null).track();
        assertThat(track.band("", i -> 0, i -> 1)).hasSize(2);
    }

    @Test
    void datesFarApartKeepOneTimeOfDay() {
        double[] hourly =
                IntStream.range(0, 24 * 365).mapToDouble(hour -> 3600.0 * hour).toArray();
        double day = 86_400;
        assertThat(Beat.of(hourly, new Interval(0, 10 * day), 240)).isEqualTo(Beat.NONE);
        assertThat(Beat.of(hourly, new Interval(0, 100 * day), 240).nearest(40.9 * day))
                .isEqualTo(40.5 * day);
        assertThat(Beat.of(hourly, new Interval(0, 365 * day), 12).note()).contains("each Wednesday at 12:00");
    }

    @Test
    void photoZStatesItsScores() throws IOException {
        Picture picture = PhotoZPicture.of(new double[] {1.02, 1.02, 1.02, 2}, new double[] {1, 1, 1, 1}, null);
        assertThat(svg(picture)).contains("4 objects", "bias 0.0100", "outliers 25.0%");
        assertThat(PhotoZPicture.counts(
                        new double[] {0.1, 0.2, 2, 3}, new double[] {1.5, 1.9, 2, 1}, new Interval(0, 2), 2))
                .isDeepEqualTo(new double[][] {{0, 2}, {0, 1}});
    }

    @Test
    void aLogarithmicAxisRefusesZero() {
        assertThatThrownBy(() -> Pictures.of(MODEL).logY().yRange(0, 9).fan(0.9))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("above 0");
    }

    private String svg(Picture picture) throws IOException {
        Path file = folder.resolve("picture.svg");
        picture.save(file);
        return Files.readString(file);
    }
}
