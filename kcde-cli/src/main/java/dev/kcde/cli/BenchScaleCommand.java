package dev.kcde.cli;

import dev.kcde.experiments.harness.Target;
import dev.kcde.experiments.scale.Scale;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code kcde bench scale}. */
@Command(
        name = "scale",
        description = "Measure time and peak memory from 1,000 to 10 million rows.",
        footerHeading = "%nExamples:%n",
        footer = {"  kcde bench scale", "  kcde bench scale --max-rows 100000"})
final class BenchScaleCommand extends BenchSubcommand {
    @Option(names = "--max-rows", paramLabel = "N", description = "The largest size (default: ${DEFAULT-VALUE}).")
    private int mostRows = Scale.MOST_ROWS;

    @Mixin
    private ThreadsOption threads;

    BenchScaleCommand() {
        super("scale");
    }

    @Override
    void measure(Terminal terminal) throws IOException {
        Scale.measure(bench(terminal, null, threads.value()), mostRows);
    }

    @Override
    List<Target> report(Path folder) throws IOException {
        return Scale.report(folder);
    }
}
