package dev.kcde.cli.bench;

import dev.kcde.InvalidInputException;
import dev.kcde.cli.options.DataDirOption;
import dev.kcde.cli.options.ThreadsOption;
import dev.kcde.cli.terminal.Terminal;
import dev.kcde.experiments.harness.Target;
import dev.kcde.experiments.peers.Peers;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code kcde bench peers}. */
@Command(
        name = "peers",
        description = "Time bandwidth selection and prediction beside statsmodels and R's np.",
        footerHeading = "%nExamples:%n",
        footer = {"  kcde bench peers", "  KCDE_PYTHON=venv/bin/python kcde bench peers --quick"})
final class BenchPeersCommand extends BenchSubcommand {
    @Option(
            names = "--cut-off",
            paramLabel = "SECONDS",
            description = "Stop a peer's job after this long (default: ${DEFAULT-VALUE}).")
    private int cutOff = 180;

    @Option(names = "--quick", description = "Use a tenth of the rows. No target is judged.")
    private boolean quick;

    @Mixin
    private ThreadsOption threads;

    @Mixin
    private DataDirOption dataDir;

    BenchPeersCommand() {
        super("peers");
    }

    @Override
    void measure(Terminal terminal) throws IOException {
        if (cutOff < 1) {
            throw new InvalidInputException("--cut-off must be at least 1 second, not " + cutOff);
        }
        Peers.measure(
                bench(terminal, dataDir.value(), threads.value()),
                new Peers.Plan(launcher(), Duration.ofSeconds(cutOff), quick));
    }

    @Override
    List<Target> report(Path folder) throws IOException {
        return Peers.report(folder);
    }
}
