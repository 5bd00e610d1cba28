package dev.kcde.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Gaps, codes, dates, cycles and groups, from the flags of {@code fit} to the answers of {@code predict}. */
class TablesAsTheyComeTest {
    @TempDir
    private Path folder;

    @Test
    void gapsAreUsedAndAnsweredAndTheirCodeIsRemembered() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        Path data = Files.writeString(
                folder.resolve("gaps.csv"),
                Fixtures.table(
                        "a,b,y",
                        120,
                        row -> (row % 4 == 0 ? "-999" : random.nextDouble()) + "," + random.nextDouble() + ","
                                + (random.nextGaussian() + (row % 4 == 0 ? 10 : 0))));
        Path model = folder.resolve("gaps.kcde");
        JsonNode fit = Fixtures.fit(data, model, "--y y --missing -999 --json").json();
        Run run = Run.withInput("a,b\n0.5,0.5\n-999,0.5\n,0.5\n0.5,\n", "predict", model, "-");
        Answers answers = Answers.of(run);

        assertThat(fit.get("method").asText()).isEqualTo("auto");
        assertThat(fit.get("rows").asInt()).isEqualTo(120);
        assertThat(answers.texts("status")).containsExactly("ok", "partial", "partial", "missing");
        assertThat(answers.number("median", 1)).isCloseTo(10, within(1.5));
        assertThat(run.err()).contains("2 partial", "1 with a missing x");
        assertThat(Run.kcde("score", model, data, "--json")
                        .json()
                        .get("partial")
                        .asInt())
                .isEqualTo(30);
        assertThat(Run.kcde("info", model).succeeded().out()).contains("missing codes", "-999", "a (with gaps)");
    }

    @Test
    void anHourWrapsRoundAndADateIsNoCategory() throws IOException {
        SplittableRandom random = new SplittableRandom(2);
        Path data = Files.writeString(
                folder.resolve("hours.csv"),
                Fixtures.table(
                        "day,hour,y",
                        120,
                        row -> LocalDate.of(2020, 1, 1).plusDays(row) + "," + row * 5 % 24 + ","
                                + (Math.cos(row * 5 * Math.PI / 12) + 0.1 * random.nextGaussian())));
        Path model = Fixtures.model(data, "--y y --x day,hour --cyclic hour:24 --time day --method adaptive");
        Answers answers = Answers.of(Run.withInput("day,hour\n2020-02-01,1\n2020-02-01,25\n", "predict", model, "-"));
        JsonNode info = Run.kcde("info", model, "--json").json();

        assertThat(answers.number("mean", 1)).isCloseTo(answers.number("mean", 0), within(1e-9));
        assertThat(info.at("/dates/0").asText()).isEqualTo("day");
        assertThat(info.at("/cyclic/hour").asDouble()).isEqualTo(24);
        assertThat(info.get("levels")).isEmpty();
        assertThat(info.get("time").asText()).isEqualTo("day");
    }

    @Test
    void aGroupIsNoXAndTheSummarySaysHowItWasUsed() throws IOException {
        Run run = Fixtures.fit(Fixtures.visits(folder), folder.resolve("m.kcde"), "--y y --group patient --method rule")
                .succeeded();
        assertThat(run.out()).contains("'patient'", "Log-likelihood of groups left out");
        assertThat(run.err()).containsPattern("x columns: (visit, )?age\n");
    }
}
