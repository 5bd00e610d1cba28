package dev.kcde.cli.fit;

import dev.kcde.AnyModel;
import dev.kcde.Estimator;
import dev.kcde.InvalidInputException;
import dev.kcde.JointSample;
import dev.kcde.Model;
import dev.kcde.cli.format.Remedies;
import dev.kcde.cli.format.Summaries;
import dev.kcde.cli.format.Text;
import dev.kcde.cli.options.JsonOption;
import dev.kcde.cli.options.Models;
import dev.kcde.cli.options.OutputOption;
import dev.kcde.cli.options.TableOptions;
import dev.kcde.cli.terminal.ExitStatus;
import dev.kcde.cli.terminal.Subcommand;
import dev.kcde.cli.terminal.Terminal;
import dev.kcde.datasets.table.LoadedSample;
import dev.kcde.datasets.table.TableReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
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
            "  kcde fit visits.csv --y pressure --group patient -o pressure.kcde",
            "  kcde fit load.csv --y demand --x date,temperature --time date -o demand.kcde",
            "  kcde fit galaxies.fits --y z,mass --x u,g,r,i -o joint.kcde",
            "  kcde fit births.csv --y weight --categorical race --method fixed -o births.kcde --json"
        })
public final class FitCommand extends Subcommand {
    @Parameters(paramLabel = "DATA", description = "The table, or - for standard input.")
    private Path data = Path.of("");

    @Mixin
    private FitOptions options;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "MODEL",
            order = 3,
            description = "The model file to write.")
    private Path output = Path.of("");

    @Mixin
    private TableOptions table;

    @Mixin
    private JsonOption json;

    @Override
    protected int run(Terminal terminal) throws IOException {
        options.check();
        if (Terminal.isStandardStream(output)) {
            throw new InvalidInputException("-o needs a file name: standard output carries the summary");
        }
        OutputOption.check(output, data);
        FitOptions.Table rows;
        try (TableReader reader = table.open(data, terminal)) {
            rows = options.read(reader, terminal);
        }
        LoadedSample loaded = rows.loaded();
        JointSample joint = rows.joint();

        root().headStart().makeWayForFit();
        long start = System.nanoTime();
        Estimator estimator = options.estimator(rows).progress(terminal.progress());
        AnyModel model = joint == null ? estimator.fit(loaded.sample()) : estimator.fitJoint(joint);
        double seconds = (System.nanoTime() - start) / 1e9;
        model.save(output);

        if (json.isOn()) {
            options.withSearchCost(ModelReport.of(model))
                    .put("dropped_rows", loaded.droppedRows() + weightless(loaded, Models.first(model)))
                    .put("missing", loaded.missingByColumn())
                    .put("seconds", seconds)
                    .printTo(terminal.out());
        } else {
            print(model, loaded, seconds, terminal.out());
        }
        Models.warnings(model).forEach(warning -> terminal.warn(Remedies.appendedTo(warning)));
        return ExitStatus.OK;
    }

    private void print(AnyModel any, LoadedSample loaded, double seconds, PrintWriter out) {
        Model model = Models.first(any);
        out.println("Fitted " + Summaries.word(model.method()) + " to "
                + Text.count(model.summary().rows(), "row") + " in " + Text.rounded(seconds, 2) + " s, and wrote "
                + Text.oneLine(output.toString()));
        if (loaded.droppedRows() > 0) {
            out.println(Text.oneLine(Summaries.dropped(loaded)));
        }
        if (weightless(loaded, model) > 0) {
            out.println(Text.count(weightless(loaded, model), "row") + " dropped for a weight of 0");
        }
        ModelReport.print(any, out);
    }

    private static int weightless(LoadedSample loaded, Model model) {
        return loaded.sample().size() - model.summary().rows();
    }
}
