package dev.kcde.cli;

import dev.kcde.InvalidInputException;
import dev.kcde.Model;
import dev.kcde.Warning;
import dev.kcde.datasets.table.ColumnChoice;
import dev.kcde.datasets.table.LoadedSample;
import dev.kcde.datasets.table.TableReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code kcde fit}. */
@Command(
        name = "fit",
        description = "Fit a model of y given x to a table, and save it.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  kcde fit geyser.csv --y duration -o geyser.kcde",
            "  kcde fit galaxies.fits --y z --x u,g,r,i --missing -9999 --lower 0 -o redshift.kcde",
            "  kcde fit births.csv --y weight --categorical race --method fixed -o births.kcde --json"
        })
final class FitCommand extends Subcommand {
    @Parameters(paramLabel = "DATA", description = "The table, or - for standard input.")
    private Path data = Path.of("");

    @Mixin
    private ColumnOptions columns;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "MODEL",
            order = 3,
            description = "The model file to write.")
    private Path output = Path.of("");

    @Option(
            names = "--categorical",
            split = ",",
            paramLabel = "COL",
            order = 4,
            description = "Columns of numbers that are category codes. Text columns always are categorical.")
    private List<String> categorical = new ArrayList<>();

    @Option(names = "--weights", paramLabel = "COL", order = 5, description = "A column of row weights.")
    private @Nullable String weights;

    @Mixin
    private EstimatorOptions estimator;

    @Mixin
    private TableOptions table;

    @Mixin
    private SeedOption seed;

    @Mixin
    private ThreadsOption threads;

    @Mixin
    private JsonOption json;

    @Override
    int run(Terminal terminal) throws IOException {
        estimator.check();
        int threadCount = threads.value();
        if (Terminal.isStandardStream(output)) {
            throw new InvalidInputException("-o needs a file name: standard output carries the summary");
        }
        OutputOption.check(output, data);
        LoadedSample loaded = read(terminal);

        long start = System.nanoTime();
        Model model = estimator
                .estimator(loaded.sample())
                .seed(seed.value())
                .threads(threadCount)
                .progress(terminal.progress())
                .fit(loaded.sample());
        double seconds = (System.nanoTime() - start) / 1e9;
        model.save(output);

        if (json.isOn()) {
            Summaries.json(model)
                    .put("dropped_rows", loaded.droppedRows() + weightless(loaded, model))
                    .put("missing", loaded.missingByColumn())
                    .put("seconds", seconds)
                    .printTo(terminal.out());
        } else {
            print(model, loaded, seconds, terminal.out());
        }
        for (Warning warning : model.summary().warnings()) {
            boolean isCode = warning.kind() == Warning.Kind.SUSPICIOUS_VALUE;
            terminal.warn(warning.message() + (isCode ? " (--missing drops such rows)" : ""));
        }
        return ExitStatus.OK;
    }

    private LoadedSample read(Terminal terminal) throws IOException {
        ColumnChoice choice = columns.choice().categorical(categorical);
        try (TableReader reader = table.open(data, terminal)) {
            LoadedSample loaded = reader.readSample(weights == null ? choice : choice.weights(weights));
            columns.explain(loaded, terminal);
            return loaded;
        }
    }

    private void print(Model model, LoadedSample loaded, double seconds, PrintWriter out) {
        out.println("Fitted " + Summaries.word(model.method()) + " to "
                + Text.count(model.summary().rows(), "row") + " in " + Text.rounded(seconds, 2) + " s, and wrote "
                + Text.oneLine(output.toString()));
        if (loaded.droppedRows() > 0) {
            out.println(Text.oneLine(Summaries.dropped(loaded)));
        }
        if (weightless(loaded, model) > 0) {
            out.println(Text.count(weightless(loaded, model), "row") + " dropped for a weight of 0");
        }
        Summaries.print(model, out);
    }

    private static int weightless(LoadedSample loaded, Model model) {
        return loaded.sample().size() - model.summary().rows();
    }
}
