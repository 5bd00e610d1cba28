package dev.kcde.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kcde.Kcde;
import dev.kcde.Sample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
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
    void aRefusalLeavesTheEarlierPicture() throws IOException {
        Files.writeString(picture, "earlier");
        plot("--along", "wiat").refused("no x column 'wiat'", "Wait Time, kind");
        plot("--at", "kind").refused("COL=V");
        plot("--at", "1=soon").refused("'soon' is not a number");
        plot("--y-range", "3").refused("LO:HI");
        plot("--kind", "pit").refused("needs DATA");
        plot(data, "--kind", "heatmap").refused("takes no DATA");
        plot("--band", "region").refused("--band is for --kind heatmap");
        Run.kcde("plot", model, "-o", folder.resolve("a.pdf")).refused(".png or .svg");
        assertThat(picture).hasContent("earlier");
    }

    private Run plot(Object... args) {
        return Run.kcde(Stream.concat(Stream.of("plot", model, "-o", picture), Stream.of(args))
                .toArray());
    }
}
