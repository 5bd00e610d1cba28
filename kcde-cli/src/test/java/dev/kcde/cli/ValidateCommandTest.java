package dev.kcde.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidateCommandTest {
    private static final String NARROW = "--y y --x age --bandwidth-y 0.3 --bandwidth-x 0.3";

    @TempDir
    private Path folder;

    private static Run validate(String table, String flags, Object... more) {
        return Run.withInput(
                table,
                Stream.of(Stream.of("validate", "-"), Stream.of(flags.split(" ")), Stream.of(more))
                        .flatMap(words -> words)
                        .toArray());
    }

    @Test
    void eachRowIsAnsweredByAFitToTheOtherFolds() throws IOException {
        List<String> lines = Files.readAllLines(Fixtures.visits(folder));
        Path file = folder.resolve("held-out.csv");
        JsonNode scores = validate(String.join("\n", lines), NARROW + " --folds 3 --quantiles 0,0.9 --json -o", file)
                .json();
        Answers answers = Answers.of(file);
        int[] second = IntStream.range(0, 160)
                .filter(row -> answers.number("fold", row) == 2)
                .toArray();
        Path others = Files.write(
                folder.resolve("others.csv"),
                IntStream.rangeClosed(0, 160)
                        .filter(line -> Arrays.binarySearch(second, line - 1) < 0)
                        .mapToObj(lines::get)
                        .toList());
        Path model = Fixtures.model(others, NARROW);
        Answers expected = Answers.of(Run.kcde("predict", model, folder.resolve("visits.csv"), "--quantiles", "0,0.9"));

        assertThat(answers.header()).startsWith(expected.header().toArray(String[]::new));
        assertThat(second).hasSize(53);
        for (int row : second) {
            assertThat(answers.number("pdf", row)).isCloseTo(expected.number("pdf", row), within(1e-9));
        }
        assertThat(scores.get("log_likelihood").asDouble())
                .isCloseTo(Arrays.stream(answers.numbers("pdf")).map(Math::log).sum() / 160, within(1e-9));
        assertThat(Surface.ofJson(scores))
                .containsAll(Surface.ofJson(Run.kcde("score", model, others, "--quantiles", "0.9", "--json")
                        .json()));
    }

    @Test
    void groupsStayWholeAndNoLongerFlatter() throws IOException {
        String table = Files.readString(Fixtures.visits(folder));
        Path file = folder.resolve("held-out.csv");
        JsonNode grouped = validate(table, NARROW + " --group patient --keep patient --json -o", file)
                .json();
        Answers answers = Answers.of(file);

        assertThat(answers.texts("fold").stream().distinct()).hasSize(5);
        assertThat(IntStream.range(0, 160)
                        .mapToObj(row -> answers.texts("patient").get(row) + " "
                                + answers.texts("fold").get(row))
                        .distinct())
                .hasSize(40);
        assertThat(grouped.get("group").asText()).isEqualTo("patient");
        assertThat(grouped.get("crps").asDouble())
                .isGreaterThan(3
                        * validate(table, NARROW + " --json").json().get("crps").asDouble());
        assertThat(validate(table, NARROW + " --time visit").succeeded().out()).contains("blocks of 'visit'", "crps");
    }

    @Test
    void rowsThatNoFitCouldUseKeepTheirPlace() throws IOException {
        String table = Fixtures.table(
                "id,x,y",
                40,
                row -> row == 20
                        ? ",,"
                        : row + "," + (row == 3 ? "-99" : Math.sin(row)) + "," + (row == 7 ? "" : Math.cos(row)));
        Path data = Files.writeString(folder.resolve("gaps.csv"), table);
        Path file = folder.resolve("held-out.csv");
        JsonNode scores = Run.kcde(
                        "validate",
                        data,
                        "--y",
                        "y",
                        "--x",
                        "x",
                        "--method",
                        "rule",
                        "--missing",
                        "-99",
                        "--keep",
                        "id",
                        "--json",
                        "-o",
                        file)
                .json();
        Answers answers = Answers.of(file);

        assertThat(scores.get("rows").asInt()).isEqualTo(37);
        assertThat(answers.texts("id")).hasSize(40).endsWith("39");
        assertThat(IntStream.range(0, 40)
                        .filter(row -> answers.texts("status").get(row).equals("missing")))
                .containsExactly(3, 20);
        assertThat(answers.number("mean", 7)).isFinite();
        assertThat(answers.texts("pdf").get(7)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "--folds 1, at least 2",
        "--folds 41 --group patient, 40",
        "--grid 0:1:3, -o",
        "-o -, file name",
        "--quantiles 2, from 0 to 1"
    })
    void badArgumentsAreRefused(String flags, String words) throws IOException {
        assertThat(validate(Files.readString(Fixtures.visits(folder)), NARROW + " " + flags)
                        .refused(words)
                        .out())
                .isEmpty();
    }
}
