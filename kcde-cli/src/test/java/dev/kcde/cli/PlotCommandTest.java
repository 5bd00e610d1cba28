package dev.kcde.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kcde.JointSample;
import dev.kcde.Kcde;
import dev.kcde.Sample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlotCommandTest {
    @TempDir
    Path folder;

    private Path model;
    private Path data;
    private Path picture;

    @BeforeEach
    void fit() throws IOException {
        double[] x = new SplittableRandom(1).doubles(60).toArray();
        String[] kinds =
                IntStream.range(0, 60).mapToObj(i -> i % 3 == 0 ? "a=b" : "c").toArray(String[]::new);
        model = folder.resolve("model.kcde");
        Kcde.fixed()
                .bandwidths(0.1, 0.1, 0.4)
                .fit(Sample.builder()
                        .numeric("Wait Time", x)
                        .categorical("kind", kinds)
                        .y("<y>", x)
                        .build())
                .save(model);
        data = Files.writeString(folder.resolve("rows.csv"), "kind,Wait Time,<y>\nc,0.5,0.4\nc,NA,0.1\nnew,0.2,0.3\n");
        picture = folder.resolve("picture.svg");
    }

    @Test
    void curvesCarryTheUsersNames() {
        plot("--along", "waittime", "--at", "kind=a=b", "--highlight", "0.5").succeeded();
        assertThat(picture).content().contains("Wait Time = 0.5", "&lt;y&gt;", "Held at kind = a=b.");
    }

    @Test
    void aHeatMapIsWrittenAsPng() throws IOException {
        picture = folder.resolve("map.PNG");
        plot("--kind", "heatmap", "--band", "region", "--y-range", "-1:2", "--title", "")
                .succeeded();
        assertThat(ImageIO.read(picture.toFile()).getWidth()).isGreaterThan(1000);
    }

    @Test
    void rowsKeepTheirNumbersInTheTable() {
        plot(data, "--rows", "3,1").succeeded();
        assertThat(picture).content().contains("row 1<", "row 3 (far from the data)");
        plot(data, "--rows", "2").refused("row 2 has a missing x");
        plot(data, "--rows", "4").refused("the table has 3 rows");
    }

    @Test
    void calibrationSaysWhatItLeftOut() {
        assertThat(plot(data).succeeded().err()).contains("Left out 1 row");
        assertThat(picture).content().contains("Probability integral transform", "2 rows");
        plot(data, "--kind", "coverage", "--level", "0.8").succeeded();
        assertThat(picture).content().contains("80% narrowest interval");
    }

    @Test
    void aFanRunsAlongDatesThatTheModelDoesNotHave() throws IOException {
        Files.writeString(
                data,
                "when,kind,Wait Time,<y>\n2024-03-01 06:00,c,0.5,0.5\n2024-03-03 06:00,c,0.2,\n,c,0.3,0.3\n2025-01-01 06:00,c,0.3,0.3\n");
        plot(
                        data,
                        "--kind",
                        "fan",
                        "--along",
                        "when",
                        "--x-range",
                        "2024-03-01 00:00:2024-03-05 12:30",
                        "--x-label",
                        "<day>",
                        "--y-label",
                        "metres",
                        "--size",
                        "1600x900")
                .succeeded();
        assertThat(picture)
                .content()
                .contains(
                        "1 Mar 2024",
                        "&lt;day&gt;",
                        "metres",
                        "of 1 row",
                        "1 row with no when",
                        "viewBox=\"0 0 1600 900\"");
        plot(data, "--kind", "fan", "--along", "when", "--x-range", "0:6").refused("2024-03-01:2024-03-15");
        plot(data, "--kind", "fan", "--at", "kind=c").refused("each row has its own x");
    }

    @Test
    void predictionsAreSetAgainstTheTruth() {
        plot(data, "--kind", "predicted", "--level", "0.8").succeeded();
        assertThat(picture).content().contains("observed &lt;y&gt;", "80% narrowest interval");
        plot(data, "--kind", "photo-z", "--note", "").succeeded();
        assertThat(picture).content().contains("2 objects").doesNotContain("Bias is");
    }

    @Test
    void errorBandsSayWhatTheyAre() {
        plot("--curves", "2", "--bands", "3", "--level", "0.8").succeeded();
        assertThat(picture).content().contains("80% error band", "3 refits");
        plot(data, "--kind", "fan", "--bands", "2").succeeded();
        assertThat(picture).content().contains("2.5% and 97.5% quantiles");
        plot("--level", "0.8").refused("--level is for");
        plot("--kind", "joint").refused("several responses");
        plot(data, "--kind", "reliability").refused("is numeric");
    }

    @Test
    void severalResponsesGetTheirJointDensity() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        Sample sample = Sample.builder()
                .numeric("x", random.doubles(12).toArray())
                .numeric("b,c", random.doubles(12).toArray())
                .y("a", random.doubles(12).toArray())
                .build();
        Kcde.fixed()
                .jointBandwidths(new double[] {0.3, 0.3}, 1)
                .fitJoint(JointSample.of(sample, List.of("a", "b,c")))
                .save(model);
        Files.writeString(data, "x,a,\"b,c\"\n0.25,0.5,0.5\n");
        plot(data, "--rows", "1", "--responses", "b,c,a").succeeded();
        assertThat(picture).content().contains("Joint density of b,c and a", "At x = 0.25", "50% region", "observed");
        plot("--responses", "a,z").refused("two of a, b,c");
        plot("--kind", "fan").refused("only --kind joint");
        plot(data).refused("--rows 1");
    }

    @Test
    void emptyBoxesComeWithAWarning() {
        String unassigned = Character.toString(0x5FFF0);
        assertThat(plot("--curves", "1", "--title", unassigned).succeeded().err())
                .isEmpty();
        picture = folder.resolve("picture.pdf");
        assertThat(plot("--curves", "1", "--title", unassigned).succeeded().err())
                .contains("no installed font");
    }

    @Test
    void aReportSaysWhatToDoAboutEachWarning() throws IOException {
        Files.writeString(
                data,
                IntStream.range(0, 40)
                        .mapToObj(i -> i + ",7," + (i + Math.sin(i)))
                        .collect(Collectors.joining("\n", "x,<same>,y\n1,7,\n", "\n")));
        Path page = folder.resolve("report.html");
        Run.kcde(
                        "validate",
                        data,
                        "--y",
                        "y",
                        "--x",
                        "x,<same>",
                        "--method",
                        "rule",
                        "--folds",
                        "2",
                        "--report",
                        page,
                        "--json")
                .json();
        assertThat(page).content().contains("&lt;same&gt;", "is constant", "1 row dropped", "What to do", "Ignoring x");
        Run.kcde("validate", data, "--y", "y", "--report", data).refused("would overwrite the input");
        Run.kcde("validate", data, "--y", "y", "--report", page, "-o", page).refused("the same file");
    }

    @Test
    void aRefusalLeavesTheEarlierPicture() throws IOException {
        Files.writeString(picture, "earlier");
        plot("--along", "wiat").refused("no x column 'wiat'", "Wait Time, kind");
        plot("--at", "kind").refused("COL=V");
        plot("--at", "1=soon").refused("'soon' is not a number");
        plot("--at", "1=").refused("had no blank");
        plot("--size", "16:9").refused("such as 1920x1080");
        plot("--y-range", "3").refused("LO:HI");
        plot("--kind", "pit").refused("needs DATA");
        plot(data, "--kind", "heatmap").refused("takes no DATA");
        plot("--band", "region").refused("--band is for --kind heatmap");
        Run.kcde("plot", model, "-o", folder.resolve("a.gif")).refused(".png or .svg");
        assertThat(picture).hasContent("earlier");
    }

    private Run plot(Object... args) {
        return Run.kcde(Stream.concat(Stream.of("plot", model, "-o", picture), Stream.of(args))
                .toArray());
    }
}
