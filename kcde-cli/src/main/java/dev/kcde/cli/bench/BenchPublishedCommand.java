package dev.kcde.cli.bench;

import dev.kcde.cli.options.ThreadsOption;
import dev.kcde.cli.terminal.Terminal;
import dev.kcde.experiments.harness.Methods;
import dev.kcde.experiments.harness.Target;
import dev.kcde.experiments.published.Published;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code kcde bench published}. */
@Command(
        name = "published",
        description = "Score on the splits of Izbicki and Rodrigues, beside their published figures.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  kcde bench published benchmark",
            "  kcde bench published benchmark --datasets development --n 1000 --repetitions 1",
            "",
            "New scores are merged into those that the folder of results holds."
        })
final class BenchPublishedCommand extends BenchSubcommand {
    @Parameters(paramLabel = "FOLDER", description = "The benchmark's rows, splits and published figures.")
    private Path source = Path.of("");

    @Option(
            names = "--methods",
            paramLabel = "NAME",
            split = ",",
            description = "Some of auto, adaptive, fixed, paper and rule (default: auto).")
    private List<String> methods = new ArrayList<>();

    @Option(
            names = "--datasets",
            paramLabel = "NAME",
            split = ",",
            description = "Names of sets, or continuous, lattice, development or report (default: all).")
    private List<String> datasets = new ArrayList<>();

    @Option(names = "--n", paramLabel = "ROWS", split = ",", description = "1000 or 5000 (default: both).")
    private List<String> sizes = new ArrayList<>();

    @Option(
            names = "--repetitions",
            paramLabel = "N",
            description = "Run the first N splits of each set (default: ${DEFAULT-VALUE}, as published).")
    private int repetitions = Published.REPETITIONS;

    @Option(names = "--resume", description = "Keep the stored scores, and run only what is missing.")
    private boolean resume;

    @Mixin
    private ThreadsOption threads;

    BenchPublishedCommand() {
        super("published");
    }

    @Override
    void measure(Terminal terminal) throws IOException {
        Published.measure(
                bench(terminal, null, threads.value()),
                source,
                new Published.Choice(
                        methods.isEmpty() ? List.of(Methods.AUTO) : methods, datasets, sizes, repetitions, resume));
    }

    @Override
    List<Target> report(Path folder) throws IOException {
        return Published.report(folder, source);
    }
}
