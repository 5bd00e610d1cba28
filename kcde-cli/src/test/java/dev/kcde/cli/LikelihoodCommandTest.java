package dev.kcde.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LikelihoodCommandTest {
    @TempDir
    private Path folder;

    private Run likelihood(String flags) throws IOException {
        return Run.kcde(Stream.concat(
                        Stream.of("likelihood", Fixtures.geyser(folder), "--y", "duration"),
                        Stream.of(flags.split(" ")))
                .toArray());
    }

    /** The value is from numpy. */
    @ParameterizedTest
    @CsvSource({
        "naive, 1e-10",
        "exact, 1e-10",
        "deterministic --epsilon 0.01, 0.01",
        "probabilistic --epsilon 0.02, 0.05"
    })
    void everyEngineComesWithinItsTolerance(String engine, double tolerance) throws IOException {
        JsonNode json =
                likelihood("--h1 0.8 --h2 0.8 --json --engine " + engine).json();
        assertThat(json.get("value").asDouble()).isCloseTo(-2.0884246066193639, within(tolerance));
        assertThat(json.get("seconds").asDouble()).isPositive();
        assertThat(json.get("kernel_evaluations").asLong()).isPositive();
    }

    @Test
    void minusInfinityIsAStringInJson() throws IOException {
        assertThat(likelihood("--h1 0.05 --h2 0.05 --json").json().get("value").textValue())
                .isEqualTo("-Infinity");
    }

    @Test
    void repeatsChangeNeitherTheValueNorTheCounts() throws IOException {
        JsonNode once =
                likelihood("--h1 2 --h2 2 --engine probabilistic --json").json();
        JsonNode repeated = likelihood("--h1 2 --h2 2 --engine probabilistic --json --repeat 4")
                .json();
        assertThat(repeated.get("value")).isEqualTo(once.get("value"));
        assertThat(repeated.get("kernel_evaluations")).isEqualTo(once.get("kernel_evaluations"));
    }

    @Test
    void badSettingsAreRefused() throws IOException {
        likelihood("--h1 0 --h2 1").refused("positive");
        likelihood("--h1 1 --h2 1 --repeat 0").refused("--repeat");
        likelihood("--h1 1 --h2 1 --engine deterministic --epsilon -1").refused("-1");
    }
}
