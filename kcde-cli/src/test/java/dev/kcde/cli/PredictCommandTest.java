package dev.kcde.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.kcde.ConditionalDistribution;
import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.datasets.DataFolder;
import dev.kcde.datasets.Dataset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PredictCommandTest {
    @TempDir
    private static Path folder;

    private static Path geyser;
    private static Path geyserModel;
    private static Path groupsModel;

    @BeforeAll
    static void fit() throws IOException {
        geyser = Fixtures.geyser(folder);
        geyserModel = Fixtures.model(geyser, "--y duration --bandwidth-y 0.2 --bandwidth-x 4");
        groupsModel = Fixtures.model(Fixtures.groups(folder), "--y y --method adaptive");
    }

    private static Run predict(Path model, String table, String... flags) {
        return Run.withInput(
                table,
                Stream.concat(Stream.of("predict", model, "-"), Stream.of(flags))
                        .toArray());
    }

    @Test
    void withoutTheSummaryOnlyTheStatusAndTheValuesAtYRemain() throws IOException {
        ConditionalDistribution f = Model.load(geyserModel).given(80.0);
        assertThat(predict(geyserModel, "waiting,duration\n80,2.1\n,3\n", "--no-summary")
                        .out()
                        .lines())
                .containsExactly(
                        "status,pdf,cdf,mass", "ok," + f.density(2.1) + "," + f.cdf(2.1) + ",0.0", "missing,,,");
    }

    @Test
    void everyNumberReadsBackAsTheLibrarys() throws IOException {
        Answers answers = Answers.of(predict(
                geyserModel,
                "waiting,duration\n80,2.1\n",
                "--quantiles",
                "0.05,0.50",
                "--level",
                "0.9",
                "--keep",
                "waiting"));
        ConditionalDistribution f = Model.load(geyserModel).given(80.0);

        assertThat(String.join(",", answers.header()))
                .isEqualTo("waiting,mean,median,mode,modes,lower,upper,q0.05,q0.5,status,pdf,cdf,mass");
        Map<String, Double> expected = Map.of(
                "mean",
                f.mean(),
                "median",
                f.median(),
                "mode",
                f.mode(),
                "modes",
                2.0,
                "lower",
                f.narrowestInterval(0.9).lower(),
                "upper",
                f.narrowestInterval(0.9).upper(),
                "q0.05",
                f.quantile(0.05),
                "pdf",
                f.density(2.1),
                "cdf",
                f.cdf(2.1));
        expected.forEach((column, value) ->
                assertThat(answers.number(column, 0)).as(column).isEqualTo(value));
    }

    @Test
    void theGridHoldsEquationOne() throws IOException {
        Answers answers = Answers.of(predict(geyserModel, "waiting\n80\n", "--grid", "-1:6:71"));
        Sample sample = DataFolder.locate(folder).load(Dataset.GEYSER);
        double weighted = 0;
        double total = 0;
        for (int row = 0; row < sample.size(); row++) {
            double weight = Math.exp(-0.5 * Math.pow((sample.x(row)[0] - 80) / 4, 2));
            weighted +=
                    weight * Math.exp(-0.5 * Math.pow((sample.y(row) - 4.3) / 0.2, 2)) / (0.2 * Math.sqrt(2 * Math.PI));
            total += weight;
        }
        assertThat(answers.header())
                .hasSize(7 + 71)
                .contains("pdf_-1", "pdf_0", "pdf_0.3", "pdf_6")
                .doesNotContain("pdf");
        assertThat(answers.number("pdf_4.3", 0)).isCloseTo(weighted / total, within(1e-10));
    }

    @Test
    void binsAndTailsAreDifferencesOfTheCdf() throws IOException {
        Answers answers = Answers.of(
                predict(geyserModel, "waiting\n80\n", "--no-summary", "--bins", "2:5:3", "--above", "3.0,-1,3,9"));
        ConditionalDistribution f = Model.load(geyserModel).given(80.0);

        assertThat(String.join(",", answers.header()))
                .isEqualTo("status,above_3,above_-1,above_9,bin_1,bin_2,bin_3,bin_below,bin_above");
        assertThat(Stream.of("bin_below", "bin_1", "bin_2", "bin_3", "bin_above", "above_3")
                        .mapToDouble(name -> answers.number(name, 0))
                        .toArray())
                .containsExactly(
                        new double[] {
                            f.cdf(2),
                            f.cdf(3) - f.cdf(2),
                            f.cdf(4) - f.cdf(3),
                            f.cdf(5) - f.cdf(4),
                            1 - f.cdf(5),
                            1 - f.cdf(3)
                        },
                        within(1e-12));
        assertThat(answers.number("above_9", 0)).isPositive().isLessThan(1e-30);
    }

    @ParameterizedTest
    @CsvSource({"0:6:5, true", "0:6:61, false", "2:4:21, false", "20:30:3, false"})
    void onlyAGridThatMissesThePeaksIsWarnedOf(String grid, boolean isWarned) {
        String err = predict(geyserModel, "waiting\n80\n55\n", "--grid", grid)
                .succeeded()
                .err();
        assertThat(err.contains("--bins")).as(err).isEqualTo(isWarned);
    }

    @Test
    void rowsNeverShiftWhateverTheirStatus() {
        String ordinary = "0.5,0.5,low,1\n";
        Run run = predict(
                groupsModel, "a,b,group,y\n" + ordinary + "NA,0.5,low,1\n1e9,0.5,low,1\n0.5,0.5,new,1\n0.5,0.5,low,\n");
        Answers answers = Answers.of(run);

        assertThat(answers.texts("status")).containsExactly("ok", "missing", "extrapolated", "extrapolated", "ok");
        assertThat(answers.rows().get(0))
                .isEqualTo(Answers.of(predict(groupsModel, "a,b,group,y\n" + ordinary))
                        .rows()
                        .get(0));
        assertThat(answers.rows().get(1)).containsOnly("", "missing");
        for (int row : new int[] {2, 3}) {
            assertThat(answers.number("pdf", row)).isPositive().isFinite();
            assertThat(answers.number("upper", row)).isFinite().isGreaterThan(answers.number("lower", row));
        }
        assertThat(answers.texts("pdf").get(4)).isEmpty();
        assertThat(run.err()).contains("2 extrapolated", "1 with a missing x");
    }

    @Test
    void columnsAreFoundByName() {
        assertThat(predict(groupsModel, "Group,extra,B,a\nhigh,words,0.25,0.75\n")
                        .succeeded()
                        .out())
                .isEqualTo(predict(groupsModel, "a,b,group\n0.75,0.25,high\n").out());
        predict(groupsModel, "a,group\n0.75,high\n").refused("'b'");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 1023, 1024, 1025, 3100})
    void outputIsInInputOrderOnAnyThreads(int rows) {
        String table = Fixtures.table("id,waiting", rows, row -> row + "," + (row % 7 == 3 ? "NA" : 45 + row % 60));
        Run one = predict(geyserModel, table, "--keep", "id", "--threads", "1");
        assertThat(Answers.of(one).numbers("id"))
                .containsExactly(IntStream.range(0, rows).asDoubleStream().toArray());
        assertThat(predict(geyserModel, table, "--keep", "id", "--threads", "3").out())
                .isEqualTo(one.out());
    }

    @Test
    void keptCellsComeOutAsTheyWentInUnlessTheyAreFormulas() {
        List<String> plain = List.of(
                "1237648720693755918", "-1237648720693755918", "007", "-1.50", "+2e-3", "a, \"b\"", "<b>", "Ångström");
        List<String> formulas = List.of("=1+2", "+A1", "-2+3", "@SUM(A1)");
        List<String> cells = Stream.concat(plain.stream(), formulas.stream()).toList();
        String table = Fixtures.table(
                "=id,waiting", cells.size(), row -> '"' + cells.get(row).replace("\"", "\"\"") + "\",80");

        assertThat(Answers.of(predict(geyserModel, table, "--keep", "=id")).texts("'=id"))
                .isEqualTo(Stream.concat(plain.stream(), formulas.stream().map(cell -> "'" + cell))
                        .toList());
    }

    @Test
    void aKeptColumnGivesWayToAnAnswerOfItsName() {
        Run run = predict(geyserModel, "mode,waiting\n1,80\n", "--keep", "mode");
        assertThat(Answers.of(run).header()).startsWith("input_mode", "mean").doesNotHaveDuplicates();
        assertThat(run.err()).contains("input_mode");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", "/dev/stdout"})
    void standardOutputMayBeNamed(String name) {
        assertThat(predict(geyserModel, "waiting\n80\n", "-o", name).succeeded().out())
                .startsWith("mean,");
    }

    @Test
    void aBoundEndsQuantilesRegionsAndTheGrid() throws IOException {
        SplittableRandom random = new SplittableRandom(2);
        String table = Fixtures.table(
                "x,y",
                400,
                row -> random.nextDouble() + ","
                        + (row % 3 == 0 ? 9 + 0.5 * random.nextGaussian() : random.nextExponential()));
        Path model = Fixtures.model(
                Files.writeString(folder.resolve("bounded.csv"), table),
                "--y y --lower 0 --bandwidth-y 0.4 --bandwidth-x 1");
        Answers answers = Answers.of(predict(model, "x\n0.5\n", "--quantiles", "0,1", "--hdr", "--grid", "-1:1:3"));

        assertThat(answers.number("q0", 0)).isZero();
        assertThat(answers.texts("q1")).containsExactly("Infinity");
        assertThat(answers.number("pdf_-1", 0)).isZero();
        assertThat(answers.number("pdf_0", 0)).isGreaterThan(answers.number("pdf_1", 0));
        double[][] pieces = new ObjectMapper().readValue(answers.texts("hdr").get(0), double[][].class);
        assertThat(answers.texts("hdr_pieces")).containsExactly("2");
        assertThat(new double[] {pieces[0][0], pieces[0][1], pieces[1][0], pieces[1][1]})
                .startsWith(0)
                .isSorted();
        ConditionalDistribution f = Model.load(model).given(0.5);
        assertThat(Arrays.stream(pieces)
                        .mapToDouble(piece -> f.cdf(piece[1]) - f.cdf(piece[0]))
                        .sum())
                .isCloseTo(0.95, within(1e-4));
    }

    @Test
    void aBadRowLateInTheTableLeavesAnEarlierOutputWhole(@TempDir Path own) throws IOException {
        Path output = Files.writeString(own.resolve("out.csv"), "earlier");
        String table = Fixtures.table("waiting", 3000, row -> row == 2900 ? "eighty" : "80");
        predict(geyserModel, table, "-o", output.toString(), "--threads", "1").refused("eighty", "2902");
        assertThat(own.toFile().list()).containsExactly("out.csv");
        assertThat(output).hasContent("earlier");
    }

    @ParameterizedTest
    @CsvSource({
        "--level, 95, between 0 and 1",
        "--quantiles, 1.5, from 0 to 1",
        "--quantiles, 1e-999999999, out of range",
        "--grid, 0:1, LO:HI:N",
        "--grid, 1:0:5, below",
        "--grid, 0:1:1, from 2 to 100000",
        "--grid, 0:1:99999999999999, from 2 to 100000",
        "--grid, 1:1.00000000000000001:5, too close",
        "--bins, 0:1:0, from 1 to 100000 bins",
        "--above, high, not a number",
        "--keep, wating, waiting"
    })
    void badArgumentsAreRefusedBeforeAnyOutput(String flag, String value, String words) {
        assertThat(Run.kcde("predict", geyserModel, geyser, flag, value)
                        .refused(words)
                        .out())
                .isEmpty();
    }

    @Test
    void drawsFollowTheDistributionAndTheSeedAlone() throws IOException {
        String table = "waiting\n80\nNA\n80\n";
        Run run = Run.withInput(table, "sample", geyserModel, "-", "--draws", 4000, "--threads", 1);
        Answers answers = Answers.of(run);
        ConditionalDistribution f = Model.load(geyserModel).given(80.0);
        double[] pit = Arrays.stream(answers.rows().get(0), 0, 4000)
                .mapToDouble(draw -> f.cdf(Double.parseDouble(draw)))
                .sorted()
                .toArray();

        for (int i = 0; i < pit.length; i += 100) {
            assertThat(pit[i]).isCloseTo(i / 4000.0, within(0.03));
        }
        assertThat(answers.texts("status")).containsExactly("ok", "missing", "ok");
        assertThat(answers.rows().get(2))
                .containsOnlyOnce("ok")
                .doesNotContain(answers.texts("draw2").get(0));
        assertThat(Run.withInput(table, "sample", geyserModel, "-", "--draws", 4000, "--threads", 3)
                        .out())
                .isEqualTo(run.out());
        assertThat(Run.withInput(table, "sample", geyserModel, "-", "--draws", 4000, "--seed", 99)
                        .out())
                .isNotEqualTo(run.out());
        Run.kcde("sample", geyserModel, geyser, "--draws", 0).refused("--draws");
    }

    @Test
    void scoresAgreeWithThePredictions() {
        Answers answers = Answers.of(Run.kcde("predict", geyserModel, geyser, "--keep", "duration", "--level", "0.8"));
        JsonNode scores = Run.kcde("score", geyserModel, geyser, "--level", "0.8", "--photo-z", "--json")
                .json();
        double[] y = answers.numbers("duration");
        Map<String, IntToDoubleFunction> byRow = Map.of(
                "log_likelihood", row -> Math.log(answers.number("pdf", row)),
                "mse", row -> Math.pow(answers.number("mean", row) - y[row], 2),
                "interval_width", row -> answers.number("upper", row) - answers.number("lower", row),
                "coverage",
                        row -> answers.number("lower", row) <= y[row] && y[row] <= answers.number("upper", row) ? 1 : 0,
                "outlier_rate", row -> Math.abs(answers.number("mode", row) - y[row]) > 0.15 * (1 + y[row]) ? 1 : 0);

        assertThat(scores.get("rows").asInt()).isEqualTo(299);
        byRow.forEach((name, score) -> assertThat(scores.get(name).asDouble())
                .as(name)
                .isCloseTo(IntStream.range(0, 299).mapToDouble(score).sum() / 299, within(1e-9)));
        for (String name : List.of("crps", "cde_loss", "pit_ks", "bias", "nmad")) {
            assertThat(scores.get(name + "_se").asDouble()).as(name).isPositive();
        }
        assertThat(Run.kcde("score", geyserModel, geyser).succeeded().out())
                .contains("crps", "+/-")
                .doesNotContain("nmad");
        Run.withInput("waiting\n80\n", "score", geyserModel, "-").refused("duration");
    }
}
