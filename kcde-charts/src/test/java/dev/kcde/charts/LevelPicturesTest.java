package dev.kcde.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kcde.Bands;
import dev.kcde.InvalidInputException;
import dev.kcde.Kcde;
import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.score.CrossValidation;
import dev.kcde.score.OutOfFold;
import dev.kcde.score.Scoring;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LevelPicturesTest {
    private static final Sample SAMPLE = Sample.builder()
            .numeric("x", IntStream.range(0, 200).asDoubleStream().toArray())
            .categoricalY(
                    "kind",
                    IntStream.range(0, 200)
                            .mapToObj(i -> i < 50 ? "<low>" : "high")
                            .toArray(String[]::new))
            .build();

    @Test
    void levelsAreDrawnByName() throws IOException {
        Model model = Kcde.fixed().bandwidths(0.01, 10).fit(SAMPLE);
        Pictures pictures = Pictures.of(model).bands(Bands.of(model, 2, 1, 1), 0.9);
        assertThat(svg(pictures.curves(12))).contains("&lt;low&gt;", "high", "90% error band");
        assertThat(svg(pictures.rows(List.of(Pictures.Row.of("first", SAMPLE.x(0), SAMPLE.y(0))))))
                .contains("&lt;low&gt;", "observed");
        assertThat(svg(pictures.reliability(SAMPLE))).contains("kind = high", "Brier score");
        assertThatThrownBy(() -> pictures.pit(SAMPLE))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("is categorical");
    }

    @Test
    void binsKeepEqualProbabilitiesTogether() {
        List<ReliabilityPicture.Forecast> forecasts = IntStream.range(0, 63)
                .mapToObj(i -> new ReliabilityPicture.Forecast(
                        List.of(i < 40 ? 0.25 : i < 60 ? 0.5 : 1), i % 4 == 0 ? "yes" : "no"))
                .toList();
        assertThat(ReliabilityPicture.bins(forecasts, 0, "yes"))
                .containsExactly(
                        new ReliabilityPicture.Bin(0.25, 10, 40), new ReliabilityPicture.Bin(13.0 / 23, 6, 23));
    }

    @Test
    void aReportSetsLevelsAgainstTheirShares(@TempDir Path folder) throws IOException {
        OutOfFold models = CrossValidation.of(5, 1).fit(Kcde.fixed().bandwidths(0.01, 5), SAMPLE);
        LevelAssessment.Shares shares =
                LevelAssessment.ignoringX(Validation.of(models, SAMPLE, models.scores(Scoring.defaults())));
        assertThat(shares.accuracy()).isCloseTo(0.75, within(1e-12));
        assertThat(shares.brier()).isCloseTo(2 * 0.25 * 0.75, within(0.01));
        assertThat(shares.logLoss()).isCloseTo(-0.25 * Math.log(0.25) - 0.75 * Math.log(0.75), within(0.015));
        Path file = folder.resolve("report.html");
        ValidationReport.of(models, SAMPLE, models.scores(Scoring.defaults())).save(file);
        assertThat(file)
                .content()
                .contains("Log loss", "less error than ignoring x")
                .doesNotContain("CRPS");
    }

    private static String svg(Picture picture) throws IOException {
        return new String(picture.figure().svg(), StandardCharsets.UTF_8);
    }
}
