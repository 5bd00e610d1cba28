package dev.kcde.cli;

import static dev.kcde.cli.Run.kcde;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kcde.Bands;
import dev.kcde.JointDistribution;
import dev.kcde.JointModel;
import dev.kcde.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Several responses, levels in y, ordered levels and bands. */
class ResponsesTest {
    private Path folder;
    private Path table;
    private Path file;

    @BeforeEach
    void writeTable(@TempDir Path temporary) throws IOException {
        folder = temporary;
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder csv = new StringBuilder("x,a,b,size,stage,age,\"a,x\"\n");
        for (int row = 0; row < 40; row++) {
            double x = random.nextDouble();
            double a = x + 0.3 * random.nextGaussian();
            csv.append(x + "," + a + "," + (a + 0.3 * random.nextGaussian()) + ","
                    + (a < 0.3 ? "small" : a < 0.7 ? "medium" : "large") + "," + (8 + row % 3) + ","
                    + List.of("<18", "18-64", ">64", "5-9").get(row % 4) + "," + a * x + "\n");
        }
        table = Files.writeString(folder.resolve("table.csv"), csv);
        file = folder.resolve("model.kcde");
    }

    private Run fit(String... flags) {
        return kcde(
                Stream.concat(Stream.of("fit", table, "-o", file, "--method", "fixed", "--json"), Arrays.stream(flags))
                        .toArray());
    }

    @Test
    void severalResponsesGetTheirOwnColumnsAJointDensityAndJointDraws() throws IOException {
        JsonNode fit = fit("--y", "a,b", "--x", "x").json();
        assertThat(fit.get("y").toString()).isEqualTo("[\"a\",\"b\"]");
        JointDistribution f = JointModel.load(file).given(0.5);
        String query = "x,b,a\n0.5,0.2,0.4\n0.5,0.2,\n";
        Answers answers = Answers.of(Run.withInput(query, "predict", file, "-", "--quantiles", "0.05"));
        assertThat(answers.number("pdf", 0)).isEqualTo(f.density(0.4, 0.2));
        assertThat(answers.texts("pdf").get(1)).isEmpty();
        assertThat(answers.number("b_q0.05", 1)).isEqualTo(f.marginal(1).quantile(0.05));
        assertThat(Answers.of(Run.withInput(query, "predict", file, "-", "--given", "b"))
                        .numbers("a_mean"))
                .containsOnly(f.conditional(0, 0, 0.2).mean());
        assertThat(Answers.of(Run.withInput(query, "predict", file, "-", "--given", "a"))
                        .texts("status"))
                .containsExactly("ok", "missing");
        assertThat(Answers.of(kcde("sample", file, table, "--draws", 2)).header())
                .containsExactly("a_draw1", "b_draw1", "a_draw2", "b_draw2", "status");
        JsonNode scores = kcde("score", file, table, "--json").json();
        assertThat(scores.get("energy_score").asDouble())
                .isBetween(
                        scores.get("b_crps").asDouble(),
                        scores.get("a_crps").asDouble() + scores.get("b_crps").asDouble());
        assertThat(kcde("info", file).succeeded().out())
                .contains(
                        "b, given x and a",
                        "--bandwidth-y " + fit.at("/bandwidth_y/a") + "," + fit.at("/bandwidth_y/b"));
    }

    @Test
    void severalResponsesAreValidatedTogether() throws IOException {
        Path out = folder.resolve("held.csv");
        JsonNode scores = kcde(
                        "validate",
                        table,
                        "--y",
                        "a,b",
                        "--x",
                        "x",
                        "--bandwidth-y",
                        "0.2,0.2",
                        "--bandwidth-x",
                        0.2,
                        "--json",
                        "-o",
                        out)
                .json();
        assertThat(Arrays.stream(Answers.of(out).numbers("pdf")).map(Math::log).sum() / 40)
                .isCloseTo(scores.get("log_likelihood").asDouble(), within(1e-12));
    }

    @Test
    void aNameWithACommaWinsAndBadResponsesAreRefused() {
        assertThat(fit("--y", "a,x", "--x", "b").json().get("y").asText()).isEqualTo("a,x");
        fit("--y", "a,a").refused("'a' is chosen twice");
        fit("--y", "a,size", "--x", "x").refused("'size'", "is not a number");
        fit("--y", "a,b", "--x", "x", "--bandwidth-y", "1", "--bandwidth-x", "1")
                .refused("needs one for each response");
        Run.withInput("x,y\n1,low\n2,2.5\n3,4\n", "fit", "-", "--y", "y", "-o", file)
                .refused("'low' is not a number");
        Run.withInput("x,y\n1,2.5\n2,low\n3,4\n", "fit", "-", "--y", "y", "-o", file)
                .refused("'low' is not a number");
    }

    @Test
    void aYOfTextGetsAProbabilityForEachLevel() {
        assertThat(fit("--y", "size", "--x", "x").json().get("y_type").asText()).isEqualTo("categorical");
        Run run = Run.withInput("x,size\n0,small\n1,huge\n", "predict", file, "-");
        Answers answers = Answers.of(run);
        assertThat(answers.header()).containsExactly("mode", "p_large", "p_medium", "p_small", "status", "pdf", "mass");
        assertThat(answers.texts("mode")).startsWith("small");
        assertThat(answers.texts("mass"))
                .containsExactly(answers.texts("p_small").get(0), "");
        assertThat(run.err()).contains("a level that the model has not seen");
        assertThat(Run.withInput("x,size\n0,small\n", "score", file, "-", "--json")
                        .json()
                        .get("log_loss")
                        .asDouble())
                .isCloseTo(-Math.log(answers.number("p_small", 0)), within(1e-12));
        Run.withInput("x,size\n1,huge\n", "score", file, "-").refused("level 'huge'");
        kcde("predict", file, table, "--quantiles", 0.5).refused("have no order");
        assertThat(Answers.of(kcde("sample", file, table)).texts("draw1")).containsOnly("small", "medium", "large");
        assertThat(fit("--y", "stage", "--x", "x", "--y-type", "categorical")
                        .json()
                        .get("y_levels"))
                .hasSize(3);
    }

    @Test
    void levelsAreOrderedByValueBySenseOrAsGiven() throws IOException {
        assertThat(fit("--y", "size", "--x", "stage,age", "--ordered", "size,stage,age")
                        .succeeded()
                        .err())
                .contains("'size:small<medium<large'", "'age:5-9<\\<18<18-64<>64'")
                .doesNotContain("'stage:");
        assertThat(Model.load(file).columns().get(0).levels()).containsExactly("8", "9", "10");
        assertThat(Answers.of(kcde("predict", file, table, "--quantiles", 1)).texts("q1"))
                .containsOnly("large");
        fit("--y", "a", "--x", "age", "--ordered", "age:>64<18-64<\\<18<5-9<a\\,b")
                .succeeded();
        assertThat(Model.load(file).columns().get(0).levels()).containsExactly(">64", "18-64", "<18", "5-9", "a,b");
        fit("--y", "a", "--x", "size", "--ordered", "size:small<large")
                .refused("'medium', which --ordered does not list");
    }

    @Test
    void bandsAreTheLibrarys() throws IOException {
        fit("--y", "a", "--x", "x").succeeded();
        Answers answers = Answers.of(Run.withInput(
                "x\n0.5\n", "predict", file, "-", "--quantiles", 0.9, "--grid", "0:1:2", "--bands", 4, "--level", 0.9));
        Bands bands = Bands.of(Model.load(file), 4, 1, 1);
        assertThat(answers.number("q0.9_lo", 0))
                .isEqualTo(bands.given(0.5).quantile(0.9, 0.9).lower());
        assertThat(answers.number("pdf_1_hi", 0))
                .isEqualTo(bands.given(0.5).density(1, 0.9).upper());
        kcde("predict", file, table, "--bands", 4).refused("needs --quantiles or --grid");
    }
}
