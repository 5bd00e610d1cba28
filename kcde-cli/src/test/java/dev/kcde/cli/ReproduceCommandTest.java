package dev.kcde.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReproduceCommandTest {
    @TempDir
    Path folder;

    @Test
    @Tag("slow")
    void replaysWithoutTheDataAndRedrawsTheSameReport() throws IOException {
        Path out = folder.resolve("new/results");
        Run run = Run.kcde(
                        "reproduce",
                        "--only=figure1,table2",
                        "--data-dir",
                        folder,
                        "--out",
                        out,
                        "--from=matched",
                        "--epsilon=0.30")
                .succeeded();
        assertThat(run.err()).contains("skipped sdss-redshift", "--download", "smaller run");
        assertThat(run.out()).startsWith("reproduced").contains("not comparable");
        String report = Files.readString(out.resolve("report.md"));
        assertThat(report).contains("smaller run").doesNotContain(folder.toString());

        assertThat(out.resolve("custom/reading.csv")).content().contains("epsilon,0.3,false", "sine-span,14,true");
        assertThat(report).contains("| calibrated | 0.5 (fitted) | 0.3 |");

        Files.delete(out.resolve("report.md"));
        Files.delete(out.resolve("figure1.png"));
        assertThat(Run.kcde("reproduce", "--redraw", "--out", out).succeeded().out())
                .isEqualTo(run.out());
        assertThat(Files.readString(out.resolve("report.md"))).isEqualTo(report);
        assertThat(out.resolve("figure1.png")).isNotEmptyFile();
    }

    @Test
    void refusesBeforeAnyLongWork() throws IOException {
        Path file = Files.writeString(folder.resolve("housing.csv"), "not the census");
        Run.kcde("reproduce", "--data-dir", folder, "--out", folder.resolve("out"))
                .refused("housing.csv", "expected");
        Run.kcde("reproduce", "--only", "figure1", "--out", file).refused("in the way");
        Run.kcde("reproduce", "--only", "figure3").refused("figure3");
        Run.kcde("reproduce", "--redraw", "--out", folder).refused("no stored replay");
        Run.kcde("reproduce", "--redraw", "--full").refused("--full");
        Run.kcde("reproduce", "--redraw", "--epsilon", "1").refused("--redraw");
        Run.kcde("reproduce", "--epsilon", "0").refused("epsilon must be calibrated or a number");
        Run.kcde("reproduce", "--from", "matched").refused("needs a choice");
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
