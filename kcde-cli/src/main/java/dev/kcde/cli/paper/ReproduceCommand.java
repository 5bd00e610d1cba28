package dev.kcde.cli.paper;

import dev.kcde.InvalidInputException;
import dev.kcde.cli.options.DataDirOption;
import dev.kcde.cli.options.SeedOption;
import dev.kcde.cli.options.ThreadsOption;
import dev.kcde.cli.terminal.ExitStatus;
import dev.kcde.cli.terminal.Subcommand;
import dev.kcde.cli.terminal.Terminal;
import dev.kcde.datasets.DataFolder;
import dev.kcde.datasets.Dataset;
import dev.kcde.experiments.replay.Part;
import dev.kcde.experiments.replay.Reading;
import dev.kcde.experiments.replay.Replay;
import dev.kcde.experiments.replay.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code kcde reproduce}. */
@Command(
        name = "reproduce",
        description = "Replay the paper: its figures and tables, and a verdict on each of its claims.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  kcde reproduce",
            "  kcde reproduce --full --download --out replay",
            "  kcde reproduce --only figure1,table1",
            "  kcde reproduce --only table2 --from matched --table2-range 2",
            "  kcde reproduce --redraw --out replay"
        })
public final class ReproduceCommand extends Subcommand {
    @Option(names = "--full", order = 1, description = "Follow the paper's protocol. The default run is smaller.")
    private boolean full;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "PART",
            order = 2,
            description = "Replay only these: ${COMPLETION-CANDIDATES}.")
    private List<Part> only = new ArrayList<>();

    @Option(names = "--download", order = 3, description = "First fetch the real data sets that are absent.")
    private boolean download;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 4,
            description = "Folder of the results (default: ${DEFAULT-VALUE}).")
    private Path folder = Path.of("out", "replay");

    @Option(
            names = "--redraw",
            order = 5,
            description = "Measure nothing: make the figures and the report again from the CSV files in --out.")
    private boolean redraw;

    @Mixin
    private SeedOption seed;

    @Mixin
    private ThreadsOption threads;

    @Mixin
    private DataDirOption dataDir;

    @Mixin
    private ReadingOptions reading;

    @Override
    protected int run(Terminal terminal) throws IOException {
        Optional<Reading> custom = reading.custom();
        if (!redraw) {
            measure(terminal, custom);
        } else if (full || download || !only.isEmpty() || custom.isPresent()) {
            throw new InvalidInputException(
                    "--redraw uses the stored run as it is, so it takes none of --full, --only, --download and the choices");
        }
        for (Verdict verdict : Replay.report(folder)) {
            terminal.out().println(String.format(Locale.ROOT, "%-15s %s", verdict.outcome(), verdict.claim()));
        }
        terminal.out().println("Report: " + folder.resolve("report.html") + " (and report.md)");
        return ExitStatus.OK;
    }

    private void measure(Terminal terminal, Optional<Reading> custom) throws IOException {
        Set<Part> parts = only.isEmpty() ? EnumSet.allOf(Part.class) : EnumSet.copyOf(only);
        Replay replay = Replay.of(full, parts, seed.value(), threads.value(), terminal.progress());
        DataFolder data = DataFolder.locate(dataDir.value());
        for (Dataset dataset : replay.datasets()) {
            if (download) {
                data.fetch(dataset, terminal.progress());
            } else if (!data.has(dataset)) {
                terminal.warn("skipped " + dataset.id() + ": " + dataset.fileName() + " is not in " + data.path()
                        + "; get it with --download or 'kcde data fetch " + dataset.id() + "'");
            }
        }
        if (!full) {
            terminal.note("This is the smaller run; --full follows the paper's protocol.");
        }
        custom.map(replay::custom).orElse(replay).measure(data, folder);
    }
}
