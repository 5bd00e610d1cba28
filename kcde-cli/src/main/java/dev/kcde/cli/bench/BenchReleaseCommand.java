package dev.kcde.cli.bench;

import dev.kcde.cli.options.DataDirOption;
import dev.kcde.cli.options.ThreadsOption;
import dev.kcde.cli.terminal.Terminal;
import dev.kcde.experiments.harness.Target;
import dev.kcde.experiments.release.Release;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code kcde bench release}. */
@Command(
        name = "release",
        description = "Time fit and predict beside the release, built from git history, and beside LightGBM.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  kcde bench release",
            "  kcde bench release --only small,predict-quasars",
            "",
            "New times are merged into those that the folder holds."
        })
final class BenchReleaseCommand extends BenchSubcommand {
    @Option(
            names = "--only",
            paramLabel = "JOB",
            split = ",",
            description = "Names of jobs, or of their groups: fit, predict, small or released (default: all).")
    private List<String> jobs = new ArrayList<>();

    @Option(names = "--quick", description = "Use a hundredth of the rows. No target is judged.")
    private boolean quick;

    @Mixin
    private ThreadsOption threads;

    @Mixin
    private DataDirOption dataDir;

    BenchReleaseCommand() {
        super("release");
    }

    @Override
    void measure(Terminal terminal) throws IOException {
        Release.measure(bench(terminal, dataDir.value(), threads.value()), new Release.Plan(launcher(), jobs, quick));
    }

    @Override
    List<Target> report(Path folder) throws IOException {
        return Release.report(folder);
    }
}
