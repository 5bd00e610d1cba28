package dev.kcde.cli.data;

import dev.kcde.InvalidInputException;
import dev.kcde.cli.options.OutputOption;
import dev.kcde.cli.options.SeedOption;
import dev.kcde.cli.terminal.ExitStatus;
import dev.kcde.cli.terminal.Subcommand;
import dev.kcde.cli.terminal.Terminal;
import dev.kcde.datasets.Generator;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code kcde generate}. */
@Command(
        name = "generate",
        description = "Write synthetic rows with a known density, as CSV with columns x1, x2, ... and y.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  kcde generate bimodal-sine --rows 10000 -o sine.csv",
            "  kcde generate bimodal-sine --rows 1000000 --irrelevant 3 --seed 7 -o wide.csv"
        })
public final class GenerateCommand extends Subcommand {
    @Parameters(
            paramLabel = "NAME",
            completionCandidates = Names.class,
            description = "One of: ${COMPLETION-CANDIDATES}.")
    private String name = "";

    @Option(names = "--rows", paramLabel = "N", required = true, description = "How many rows.")
    private long rows;

    @Option(
            names = "--irrelevant",
            paramLabel = "N",
            description = "Add so many x columns of noise, after the others (default: 0).")
    private int irrelevant;

    @Mixin
    private OutputOption output;

    @Mixin
    private SeedOption seed;

    @Override
    protected int run(Terminal terminal) throws IOException {
        Generator generator = Generator.byId(name);
        if (rows < 1) {
            throw new InvalidInputException("--rows must be at least 1, not " + rows);
        }
        Supplier<double[]> source = generator.rows(irrelevant, seed.value());
        new NumberRows(generator.names(irrelevant), rows, row -> source.get()).write(output, terminal);
        return ExitStatus.OK;
    }

    /** The generators' names, for help and completion. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Generator.values()).map(Generator::id).iterator();
        }
    }
}
