package dev.kcde.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchCommandTest {
    @TempDir
    Path folder;

    @Test
    void skipsAbsentDataAndCallsNoTargetMet() {
        Run run = Run.kcde(
                        "bench",
                        "quality",
                        "--methods",
                        "rule",
                        "--datasets",
                        "clean",
                        "--data-dir",
                        folder,
                        "--out",
                        folder)
                .succeeded();

        assertThat(run.err()).contains("skipped census", "kcde data fetch census");
        assertThat(run.out().lines()).isNotEmpty().allMatch(line -> line.startsWith("not judged"));
        assertThat(folder.resolve("report.md")).exists();
        assertThat(folder.resolve("quality.png")).exists();
    }

    @Test
    void refusesWhatItCannotRun() {
        Run.kcde("bench").refused("subcommand");
        Run.kcde("bench", "quality", "--methods", "tree", "--out", folder).refused("'tree'", "forest");
        Run.kcde("bench", "published", folder, "--out", folder).refused("sources.tsv");
        Run.kcde("bench", "published", folder, "--n", 2000, "--out", folder).refused("'2000'", "5000");
        Run.kcde("bench", "release", "--only", "all", "--out", folder).refused("'all'", "one-row");
        Run.kcde("bench", "scale", "--max-rows", 10, "--out", folder).refused("at least 1000");
        Run.kcde("bench", "peers", "--redraw", "--out", folder).refused("peers.csv");
        Run.kcde("bench", "micro", "-wi", "many", "--out", folder).refused("JMH");
        Run.kcde("check", "--baseline", folder).refused("no baseline", "--update");
    }
}
