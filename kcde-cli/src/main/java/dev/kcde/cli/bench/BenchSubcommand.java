package dev.kcde.cli.bench;

import dev.kcde.cli.options.SeedOption;
import dev.kcde.cli.terminal.ExitStatus;
import dev.kcde.cli.terminal.Subcommand;
import dev.kcde.cli.terminal.Terminal;
import dev.kcde.datasets.DataFolder;
import dev.kcde.experiments.harness.Bench;
import dev.kcde.experiments.harness.Child;
import dev.kcde.experiments.harness.Page;
import dev.kcde.experiments.harness.Target;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the benchmarks share: they measure into a folder, and then draw from that folder alone. */
abstract class BenchSubcommand extends Subcommand {
    private final String name;

    @Option(names = "--out", paramLabel = "DIR", description = "Folder for the results (default: out/${COMMAND-NAME}).")
    private @Nullable Path out;

    @Option(names = "--redraw", description = "Measure nothing: write the report and chart from the stored results.")
    private boolean redraw;

    @Mixin
    private SeedOption seed;

    BenchSubcommand(String name) {
        this.name = name;
    }

    /** Returns the folder of scripts that the launcher names. The stored results lie beside it. */
    static Path scripts() {
        return Path.of(System.getProperty("kcde.scripts", "scripts"));
    }

    abstract void measure(Terminal terminal) throws IOException;

    abstract List<Target> report(Path folder) throws IOException;

    final Bench bench(Terminal terminal, @Nullable Path dataDir, int threads) {
        return new Bench(
                folder(),
                DataFolder.locate(dataDir),
                scripts(),
                seed.value(),
                threads,
                terminal.progress(),
                terminal::note);
    }

    /** A whole process is timed as a user starts it: through the launcher beside the jars, where there is one. */
    final List<String> launcher() {
        String classPath = System.getProperty("java.class.path");
        if (File.separatorChar == '/' && !classPath.contains(File.pathSeparator)) {
            Path script = Path.of(classPath).toAbsolutePath().resolveSibling("../bin/kcde");
            if (Files.isRegularFile(script)) {
                return List.of("sh", script.toString());
            }
        }
        return Child.java(root().mainClass());
    }

    @Override
    protected int run(Terminal terminal) throws IOException {
        if (!redraw) {
            measure(terminal);
        }
        report(folder()).forEach(terminal.out()::println);
        terminal.note("Wrote " + folder().resolve(Page.FILE));
        return ExitStatus.OK;
    }

    private Path folder() {
        return out == null ? Path.of("out", name) : out;
    }
}
