package dev.kcde.cli.bench;

import dev.kcde.cli.options.ThreadsOption;
import dev.kcde.cli.terminal.Terminal;
import dev.kcde.experiments.harness.Target;
import dev.kcde.experiments.scale.Scale;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code kcde bench scale}. */
@Command(
        name = "scale",
        description = "Measure time and peak memory from 1,000 to 10 million rows, and with ten times the columns.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  kcde bench scale",
            "  kcde bench scale --only sizes --methods auto --max-rows 100000",
            "",
            "New results are merged into those that the folder holds."
        })
final class BenchScaleCommand extends BenchSubcommand {
    @Option(names = "--max-rows", paramLabel = "N", description = "The largest size (default: ${DEFAULT-VALUE}).")
    private int mostRows = Scale.MOST_ROWS;

    @Option(
            names = "--only",
            paramLabel = "PART",
            split = ",",
            description = "Some of sizes, growth and approximations (default: all).")
    private List<String> parts = new ArrayList<>();

    @Option(
            names = "--methods",
            paramLabel = "NAME",
            split = ",",
            description = "Whose sizes to measure: some of auto, adaptive and fixed (default: all).")
    private List<String> methods = new ArrayList<>();

    @Mixin
    private ThreadsOption threads;

    BenchScaleCommand() {
        super("scale");
    }

    @Override
    void measure(Terminal terminal) throws IOException {
        Scale.measure(bench(terminal, null, threads.value()), new Scale.Plan(launcher(), parts, methods, mostRows));
    }

    @Override
    List<Target> report(Path folder) throws IOException {
        return Scale.report(folder);
    }
}
