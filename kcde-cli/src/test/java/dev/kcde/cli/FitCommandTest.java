package dev.kcde.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kcde.FitSummary;
import dev.kcde.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitCommandTest {
    @TempDir
    private Path folder;

    private Path geyser;
    private Path model;

    @BeforeEach
    void writeTable() throws IOException {
        geyser = Fixtures.geyser(folder);
        model = folder.resolve("out.kcde");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "adaptive", "fixed", "paper", "rule"})
    void jsonDescribesTheSavedModel(String method) throws IOException {
        JsonNode json = Fixtures.fit(geyser, model, "--y duration --json --method " + method)
                .json();
        FitSummary saved = Model.load(model).summary();

        assertThat(json.get("method").asText()).isEqualTo(method);
        assertThat(json.get("rows").asInt()).isEqualTo(299);
        assertThat(json.get("dropped_rows").asInt()).isZero();
        assertThat(json.get("mean_y").asDouble()).isCloseTo(3.460814, within(1e-6));
        assertThat(json.get("bandwidth_y").asDouble()).isEqualTo(saved.bandwidthY());
        assertThat(json.at("/bandwidth_x/waiting").asDouble())
                .isEqualTo(saved.bandwidthX().get("waiting"));
        assertThat(json.get("loo_log_likelihood").asDouble())
                .isEqualTo(saved.leaveOneOut().value());
        assertThat(json.get("seconds").asDouble()).isPositive();
        assertThat(Run.kcde("info", model, "--json").json().get("bandwidth_x")).isEqualTo(json.get("bandwidth_x"));
    }

    @Test
    void theSummarySaysWhatWasDroppedAndWhy() {
        String table = Fixtures.table(
                "x,w,y",
                60,
                row -> (row < 2 ? "NA" : row) + "," + (row == 9 ? 0 : 1) + "," + (row == 5 ? "" : Math.sin(row)));
        Run run = Run.withInput(table, "fit", "-", "--y", "y", "--weights", "w", "-o", model, "--method", "adaptive")
                .succeeded();

        assertThat(run.out())
                .contains(
                        "56 rows",
                        "3 rows dropped",
                        "2 in x",
                        "1 in y",
                        "1 row dropped for a weight of 0",
                        "importance",
                        "Leave-one-out");
        assertThat(run.err()).contains("x columns: x");
    }

    @Test
    void aGoodRunPrintsNothingOnStandardError() throws IOException {
        assertThat(Fixtures.fit(Fixtures.groups(folder), model, "--y y --x a --method rule")
                        .succeeded()
                        .err())
                .isEmpty();
    }

    @Test
    void importanceTellsTheColumnsApart() throws IOException {
        JsonNode importance = Fixtures.fit(Fixtures.groups(folder), model, "--y 4 --json --method adaptive")
                .json()
                .get("importance");
        assertThat(importance.get("a").asDouble()).isGreaterThan(0.5);
        assertThat(importance.get("group").asDouble()).isGreaterThan(0.5);
        assertThat(importance.get("b").asDouble()).isLessThan(0.1);
        assertThat(Run.kcde("info", model).succeeded().out()).contains("adaptive", "levels of group", "high");
    }

    @Test
    void threadsDoNotChangeTheModel() throws IOException {
        Path data = Fixtures.groups(folder);
        Run one = Run.kcde("predict", Fixtures.model(data, "--y y --threads 1 --method adaptive"), data)
                .succeeded();
        assertThat(Run.kcde("predict", Fixtures.model(data, "--y y --threads 3 --method adaptive"), data)
                        .out())
                .isEqualTo(one.out());
    }

    @Test
    void thePrintedBandwidthsGiveTheSameFixedModel() throws IOException {
        Path data = Fixtures.groups(folder);
        String summary = Fixtures.fit(data, model, "--y y --x group,b,a --method fixed")
                .succeeded()
                .out();
        Path again = Fixtures.model(
                data,
                "--y y --x group,b,a "
                        + summary.substring(summary.indexOf("--bandwidth-y")).strip());

        Answers expected = Answers.of(Run.kcde("predict", model, data));
        assertThat(Answers.of(Run.kcde("predict", again, data)).numbers("pdf"))
                .containsExactly(expected.numbers("pdf"), within(1e-12));
    }

    @Test
    void thePapersBandwidthsAreInTheDatasUnitsToo() {
        JsonNode json = Fixtures.fit(
                        geyser, model, "--y duration --method paper --bandwidth-y 0.7 --bandwidth-x 12 --json")
                .json();
        assertThat(json.get("bandwidth_y").asDouble()).isCloseTo(0.7, within(1e-12));
        assertThat(json.at("/bandwidth_x/waiting").asDouble()).isCloseTo(12, within(1e-12));
    }

    @Test
    void bothSearchesChooseAmongTheSameDrawsAndGiveTheirCost() {
        String flags = "--y duration --method paper --json";
        JsonNode plain = Fixtures.fit(geyser, model, flags).json();
        JsonNode all = Fixtures.fit(geyser, model, flags + " --search exhaustive --draws 200")
                .json();
        JsonNode race = Fixtures.fit(geyser, model, flags + " --search racing").json();
        assertThat(all.get("bandwidth_x")).isEqualTo(plain.get("bandwidth_x"));
        double best = all.get("objective").asDouble();
        assertThat(race.get("objective").asDouble()).isBetween(best - 0.01, best);
        assertThat(race.get("kernel_evaluations").asLong())
                .isBetween(1L, all.get("kernel_evaluations").asLong() / 2);
        assertThat(race.get("search_seconds").asDouble()).isPositive();
    }

    @Test
    void aMissingCodeIsDroppedOrWarnedOf() {
        String table = Fixtures.table(
                "mag,y", 200, row -> (row % 40 == 0 ? -9999 : 20 + Math.sin(row)) + "," + Math.cos(row * 0.7));
        Run warned = Run.withInput(table, "fit", "-", "--y", "y", "-o", model, "--method", "rule")
                .succeeded();
        assertThat(warned.err()).contains("warning: ", "mag", "-9999", "--missing");

        Run dropped = Run.withInput(
                table, "fit", "-", "--y", "y", "-o", model, "--method", "rule", "--missing", "-9999,-99", "--json");
        assertThat(dropped.json().get("dropped_rows").asInt()).isEqualTo(5);
        assertThat(dropped.err()).doesNotContain("-9999", "--missing", "outlier");
    }

    @Test
    void aConstantColumnIsNamedAndItsBandwidthIsAString() {
        String table = Fixtures.table("x,flat,y", 50, row -> Math.sin(row) + ",7," + Math.cos(row * 0.7));
        Run run = Run.withInput(table, "fit", "-", "--y", "y", "--x", "x,flat", "-o", model, "--json");
        assertThat(run.json().at("/bandwidth_x/flat").textValue()).isEqualTo("Infinity");
        assertThat(run.err()).contains("warning: ", "flat");
    }

    @Test
    void weightTwoIsTheRowGivenTwice() throws IOException {
        IntFunction<String> row = i -> Math.sin(i) + "," + Math.cos(i * 0.7);
        Path weighted = Files.writeString(
                folder.resolve("w.csv"), Fixtures.table("x,y,w", 40, i -> row.apply(i) + (i < 10 ? ",2" : ",1")));
        Path doubled = Files.writeString(folder.resolve("d.csv"), Fixtures.table("x,y", 50, i -> row.apply(i % 40)));
        String flags = "--y y --bandwidth-y 0.3 --bandwidth-x 0.4";

        double[] expected = Answers.of(Run.kcde("predict", Fixtures.model(doubled, flags), doubled))
                .numbers("pdf");
        assertThat(Answers.of(Run.kcde("predict", Fixtures.model(weighted, flags + " --weights w"), doubled))
                        .numbers("pdf"))
                .containsExactly(expected, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "--y duraton | duration",
                "--y duration --bandwidth-y 1 | both --bandwidth-y and --bandwidth-x",
                "--y duration --bandwidth-y 1 --bandwidth-x 1,2 | one for each of: waiting",
                "--y duration --bandwidth-y 0 --bandwidth-x 1 | positive",
                "--y duration --bandwidth-y NaN --bandwidth-x 1 | 'NaN' is not a number",
                "--y duration --bandwidth-y 2d --bandwidth-x 1 | '2d' is not a number",
                "--y duration --method adaptive --criterion ise | use --method fixed",
                "--y duration --method paper --kernel gaussian | does not apply to --method paper",
                "--y duration --method forest | paper, rule, auto but was 'forest'",
                "--y duration --method fixed --search racing | use --method paper",
                "--y duration --draws 0 | --draws must be at least 1",
                "--y duration --draws 9 --bandwidth-y 1 --bandwidth-x 1 | skips the search",
                "--y duration --method auto --bandwidth-y 1 --bandwidth-x 1 | does not apply to --method auto",
                "--y duration --method fixed --y-type discrete | use --method auto",
                "--y duration --cyclic waiting | COL:PERIOD",
                "--y duration --cyclic waiting:0 | must be positive",
                "--y duration --group wating | waiting",
                "--y duration --seed x | not a whole number",
                "--y duration --lower 3 --upper 1 | --lower must be below --upper",
                "--y duration --lower 3 | bound",
                "--y duration --threads 0 | --threads",
                "--y duration --encoding klingon | not a known encoding",
                "--y duration --wieghts w | --weights",
                "--x waiting | --y"
            })
    void badArgumentsAreRefusedAndLeaveAnEarlierModelWhole(String flags, String words) throws IOException {
        Files.writeString(model, "earlier");
        Fixtures.fit(geyser, model, flags).refused(words);
        assertThat(model).hasContent("earlier");
    }

    @Test
    void unusableTablesAreRefused() {
        Run.withInput(Fixtures.table("x,y", 30, row -> Math.sin(row) + ",5"), "fit", "-", "--y", "y", "-o", model)
                .refused("'y'");
        Run.withInput("x,y\n1.5,2\n", "fit", "-", "--y", "y", "-o", model).refused("row");
        Run.withInput("x,y\n1.5,NA\nNA,2\n", "fit", "-", "--y", "y", "-o", model)
                .refused("row");
        Run.withInput(
                        Fixtures.table("x,y,w", 30, row -> Math.sin(row) + "," + row + ",-1"),
                        "fit",
                        "-",
                        "--y",
                        "y",
                        "--weights",
                        "w",
                        "-o",
                        model)
                .refused("negative");
        assertThat(model).doesNotExist();
    }

    @Test
    void unusablePathsAreRefused() throws IOException {
        String before = Files.readString(geyser);
        Fixtures.fit(folder.resolve("absent.csv"), model, "--y 2").refused("absent.csv", "no such file");
        Fixtures.fit(folder, model, "--y 2").refused("folder");
        Fixtures.fit(geyser, folder.resolve("absent/out.kcde"), "--y 2").refused("folder does not exist");
        Fixtures.fit(geyser, geyser, "--y 2").refused("would overwrite the input");
        Run.kcde("info", geyser).refused("model");
        assertThat(geyser).hasContent(before);
    }

    /** Real files as people save them, each with its number of usable rows and its mean. */
    @Test
    void realInputsGiveTheirKnownRowsAndMeans() throws IOException {
        Path inputs = Path.of(System.getenv().getOrDefault("KCDE_INPUTS_DIR", "absent"));
        Assumptions.assumeTrue(
                Files.exists(inputs.resolve("expected.tsv")), "KCDE_INPUTS_DIR does not hold expected.tsv");
        List<String> lines = Files.readAllLines(inputs.resolve("expected.tsv"));
        assertThat(lines).hasSizeGreaterThan(1);
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split("\t", -1);
            String flags = "--method rule --json --y " + cells[1] + " --x " + cells[2]
                    + (cells[3].isEmpty() ? "" : " --missing " + cells[3]);
            JsonNode json = Fixtures.fit(inputs.resolve(cells[0]), model, flags).json();
            assertThat(json.get("rows").asText()).as(cells[0]).isEqualTo(cells[4]);
            assertThat(json.get("mean_y").asDouble())
                    .as(cells[0])
                    .isCloseTo(Double.parseDouble(cells[5]), withinPercentage(1e-4));
        }
    }
}
