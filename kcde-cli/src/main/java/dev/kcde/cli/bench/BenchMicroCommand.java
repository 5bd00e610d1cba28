package dev.kcde.cli.bench;

import dev.kcde.cli.terminal.ExitStatus;
import dev.kcde.cli.terminal.Terminal;
import dev.kcde.experiments.harness.Target;
import dev.kcde.experiments.micro.Micro;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Unmatched;

/** {@code kcde bench micro}. */
@Command(
        name = "micro",
        description = "Time the inner loops with JMH. Other arguments go to JMH; after --, all do.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  kcde bench micro",
            "  kcde bench micro Leaves -p columns=4 -f 3",
            "  kcde bench micro -l",
            "  kcde bench micro -- -h"
        })
final class BenchMicroCommand extends BenchSubcommand {
    @Unmatched
    private List<String> jmh = new ArrayList<>();

    BenchMicroCommand() {
        super("micro");
    }

    @Override
    protected int run(Terminal terminal) throws IOException {
        return Micro.list(jmh) ? ExitStatus.OK : super.run(terminal);
    }

    @Override
    void measure(Terminal terminal) throws IOException {
        Micro.measure(bench(terminal, null, 1), jmh, System.err);
    }

    @Override
    List<Target> report(Path folder) throws IOException {
        return Micro.report(folder);
    }
}
