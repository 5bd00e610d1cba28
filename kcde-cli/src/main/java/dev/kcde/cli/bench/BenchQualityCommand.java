package dev.kcde.cli.bench;

import dev.kcde.cli.options.DataDirOption;
import dev.kcde.cli.options.ThreadsOption;
import dev.kcde.cli.terminal.Terminal;
import dev.kcde.experiments.harness.Target;
import dev.kcde.experiments.quality.Quality;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code kcde bench quality}. */
@Command(
        name = "quality",
        description = "Score every method, forests and boosted trees on the same splits of real data.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  kcde bench quality",
            "  kcde bench quality --methods adaptive,forest --datasets concrete,energy",
            "  kcde bench quality --methods auto,auto-flagged,quantile-forest --datasets panel",
            "",
            "New scores are merged into those that the folder holds."
        })
final class BenchQualityCommand extends BenchSubcommand {
    @Option(
            names = "--methods",
            paramLabel = "NAME",
            split = ",",
            description = "Some of auto, adaptive, fixed, paper, rule, auto-flagged, forest, quantile-forest, lightgbm,"
                    + " catboost and ngboost (default: all).")
    private List<String> methods = new ArrayList<>();

    @Option(
            names = "--datasets",
            paramLabel = "NAME",
            split = ",",
            description =
                    "Names of data sets, or of groups: clean, bimodal-sine, tables, panel, series, places, counts,"
                            + " masses, skewed, blanks or ordinary (default: all).")
    private List<String> datasets = new ArrayList<>();

    @Option(names = "--splits", paramLabel = "N", description = "Run only the first N splits of each data set.")
    private int splits = Integer.MAX_VALUE;

    @Option(names = "--resume", description = "Keep the stored scores, and run only what is missing.")
    private boolean resume;

    @Mixin
    private ThreadsOption threads;

    @Mixin
    private DataDirOption dataDir;

    BenchQualityCommand() {
        super("quality");
    }

    @Override
    void measure(Terminal terminal) throws IOException {
        Quality.measure(
                bench(terminal, dataDir.value(), threads.value()),
                new Quality.Choice(methods, datasets, splits, resume));
    }

    @Override
    List<Target> report(Path folder) throws IOException {
        return Quality.report(folder);
    }
}
