package dev.kcde.cli.bench;

import dev.kcde.cli.format.Text;
import dev.kcde.cli.options.ThreadsOption;
import dev.kcde.cli.terminal.ExitStatus;
import dev.kcde.cli.terminal.Subcommand;
import dev.kcde.cli.terminal.Terminal;
import dev.kcde.experiments.check.Change;
import dev.kcde.experiments.check.Check;
import dev.kcde.experiments.harness.Selection;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code kcde check}. */
@Command(
        name = "check",
        description = "Rerun a seeded suite, print what moved from the baseline, and exit 1 on a regression.",
        footerHeading = "%nExamples:%n",
        footer = {"  kcde check", "  kcde check --only auto", "  kcde check --timing --update"})
public final class CheckCommand extends Subcommand {
    @Option(
            names = "--timing",
            description = "Check speedups too. Their baseline holds for one kind of CPU, left idle.")
    private boolean timing;

    @Option(
            names = "--only",
            paramLabel = "PART",
            split = ",",
            description =
                    "Run some parts: auto; kernels, for the other methods and the engines; responses, for several responses, levels and bands (default: all).")
    private List<String> only = new ArrayList<>();

    @Option(names = "--update", description = "Make today's figures the baseline.")
    private boolean update;

    @Option(
            names = "--baseline",
            paramLabel = "DIR",
            description = "Folder of the baseline (default: kcde's own results/check).")
    private Path folder = BenchSubcommand.scripts().resolveSibling("results").resolve("check");

    @Mixin
    private ThreadsOption threads;

    @Override
    protected int run(Terminal terminal) throws IOException {
        List<Check> parts = new ArrayList<>();
        for (String part : Selection.among(List.of("kernels", "auto", "responses"), only, "part")) {
            parts.add(
                    switch (part) {
                        case "auto" -> Check.auto(folder, threads.value(), terminal.progress());
                        case "responses" -> Check.responses(folder, threads.value(), terminal.progress());
                        default -> Check.accuracy(folder, threads.value(), terminal.progress());
                    });
        }
        if (timing) {
            parts.add(Check.timing(folder, terminal.progress()));
        }
        List<Change> changes = new ArrayList<>();
        for (Check part : parts) {
            if (update) {
                part.update();
                terminal.note("Wrote " + part.file());
            } else {
                changes.addAll(part.compare());
            }
        }
        return update ? ExitStatus.OK : verdict(changes, terminal);
    }

    private static int verdict(List<Change> changes, Terminal terminal) {
        changes.stream()
                .filter(change -> change.kind() != Change.Kind.SAME)
                .forEach(change -> terminal.out().println(Text.printable(change.toString())));
        long failures = changes.stream().filter(Change::isFailure).count();
        if (failures == 0) {
            terminal.out().println("No regression in " + changes.size() + " figures.");
            return ExitStatus.OK;
        }
        terminal.out()
                .println(failures + " of " + changes.size()
                        + " figures fail. If that is intended, --update rewrites the baseline.");
        return ExitStatus.FAILED;
    }
}
