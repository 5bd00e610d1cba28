package dev.kcde.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The flags of {@code score}, and the warnings that it shares with {@code predict}. */
class ScoreCommandTest {
    @TempDir
    private static Path folder;

    private static Path training;
    private static Path model;

    @BeforeAll
    static void fit() throws IOException {
        training = Fixtures.groups(folder);
        model = Fixtures.model(training, "--y y --method rule");
    }

    private static String fresh(double shift) {
        SplittableRandom random = new SplittableRandom(3);
        return Fixtures.table(
                "a,b,group,y,w",
                30,
                row -> (random.nextDouble(0.2, 0.8) + (row < 20 ? shift : 0)) + ",0.5,low," + random.nextDouble(2) + ","
                        + (row % 3));
    }

    @Test
    void theWeightedPinballLossFollowsFromThePredictedQuantiles() {
        Answers answers =
                Answers.of(Run.withInput(fresh(0), "predict", model, "-", "--keep", "y,w", "--quantiles", "0.1,0.5"));
        JsonNode scores = Run.withInput(
                        fresh(0), "score", model, "-", "--weights", "w", "--quantiles", "0.1,0.5", "--json")
                .json();
        double total = 0;
        for (double p : new double[] {0.1, 0.5}) {
            double loss = 0;
            for (int row = 0; row < 30; row++) {
                double excess = answers.number("y", row) - answers.number("q" + p, row);
                loss += answers.number("w", row) * Math.max(p * excess, (p - 1) * excess) / 30;
            }
            assertThat(scores.get("pinball_" + p).asDouble()).isCloseTo(loss, within(1e-12));
            total += loss;
        }
        assertThat(scores.get("pinball").asDouble()).isCloseTo(total / 2, within(1e-12));
        Run.withInput(fresh(0), "score", model, "-", "--quantiles", "1").refused("--quantiles");
    }

    @ParameterizedTest
    @CsvSource({"score", "predict"})
    void trainingRowsAndExtrapolatedRowsAreWarnedOfAndNoOthers(String command) {
        assertThat(Run.kcde(command, model, training).succeeded().err()).contains("warning: ", "kcde validate");
        assertThat(Run.withInput(fresh(50), command, model, "-").succeeded().err())
                .contains("warning: 20 of 30 rows are extrapolated");
        assertThat(Run.withInput(fresh(0), command, model, "-").succeeded().err())
                .doesNotContain("warning");
    }

    @ParameterizedTest
    @CsvSource({"adaptive", "rule"})
    void newRowsOfACoarseTableAreNotTakenForTrainingRows(String method) throws IOException {
        SplittableRandom random = new SplittableRandom(8);
        List<String> tables = Stream.generate(
                        () -> Fixtures.table("x,y", 200, row -> random.nextInt(8) + "," + random.nextInt(12)))
                .limit(2)
                .toList();
        Path coarse = Fixtures.model(
                Files.writeString(folder.resolve("coarse.csv"), tables.get(0)), "--y y --method " + method);

        assertThat(Run.withInput(tables.get(0), "score", coarse, "-")
                        .succeeded()
                        .err())
                .contains("kcde validate");
        assertThat(Run.withInput(tables.get(1), "score", coarse, "-")
                        .succeeded()
                        .err())
                .doesNotContain("kcde validate");
    }
}
