package dev.kcde.cli;

import dev.kcde.Estimate;
import dev.kcde.Model;
import dev.kcde.datasets.table.LoadedSample;
import dev.kcde.datasets.table.TableReader;
import dev.kcde.score.PhotoZScores;
import dev.kcde.score.Scores;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code kcde score}. */
@Command(
        name = "score",
        description = "Score a model on rows whose y is known, with standard errors.",
        footerHeading = "%nExamples:%n",
        footer = {"  kcde score geyser.kcde held-out.csv", "  kcde score redshift.kcde spectra.fits --photo-z --json"})
final class ScoreCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "MODEL", description = "A model file from 'kcde fit'.")
    private Path file = Path.of("");

    @Parameters(
            index = "1",
            paramLabel = "DATA",
            description = "Rows that the fit has not seen, or - for standard input.")
    private Path data = Path.of("");

    @Mixin
    private LevelOption level;

    @Option(
            names = "--photo-z",
            order = 2,
            description = "Add bias = median(dz), nmad = 1.4826 median|dz - bias| and outlier_rate = the share of"
                    + " |dz| > 0.15, where dz = (mode - y) / (1 + y).")
    private boolean photoZ;

    @Mixin
    private TableOptions table;

    @Mixin
    private ThreadsOption threads;

    @Mixin
    private JsonOption json;

    private record Line(String name, Estimate estimate, String meaning) {}

    @Override
    int run(Terminal terminal) throws IOException {
        double probability = level.value();
        int threadCount = threads.value();
        Model model = Model.load(file);
        LoadedSample loaded;
        try (TableReader reader = table.open(data, terminal)) {
            loaded = reader.readSample(model.columns(), model.yName());
        }
        loaded.notes().forEach(terminal::note);
        if (loaded.droppedRows() > 0) {
            terminal.note(Summaries.dropped(loaded));
        }

        // First, because it may refuse the rows.
        List<Line> photoZLines = photoZ ? lines(PhotoZScores.of(model, loaded.sample(), threadCount)) : List.of();
        Scores scores = Scores.of(model, loaded.sample(), probability, threadCount);
        List<Line> lines =
                Stream.concat(lines(scores).stream(), photoZLines.stream()).toList();

        if (json.isOn()) {
            Json object = new Json()
                    .put("rows", scores.rows())
                    .put("dropped_rows", loaded.droppedRows())
                    .put("level", probability);
            lines.forEach(line -> Summaries.put(object, line.name(), line.estimate()));
            object.printTo(terminal.out());
        } else {
            TextTable text = new TextTable().row("rows", Integer.toString(scores.rows()));
            lines.forEach(line -> text.row(line.name(), Summaries.withError(line.estimate()), line.meaning()));
            text.printTo(terminal.out());
        }
        return ExitStatus.OK;
    }

    private static List<Line> lines(Scores scores) {
        String interval = "the narrowest " + Text.rounded(100 * scores.level(), 6) + "% interval";
        return List.of(
                new Line("log_likelihood", scores.logLikelihood(), "mean log density at y; higher is better"),
                new Line("crps", scores.crps(), "in the units of y; lower is better"),
                new Line(
                        "cde_loss", scores.cdeLoss(), "squared error of the density, less a constant; lower is better"),
                new Line("mse", scores.mse(), "squared error of the mean"),
                new Line("coverage", scores.coverage(), "share of y inside " + interval),
                new Line("interval_width", scores.intervalWidth(), "mean width of that interval"),
                new Line("pit_ks", scores.pitKs(), "distance of the CDF at y from uniform; 0 is calibrated"));
    }

    private static List<Line> lines(PhotoZScores scores) {
        return List.of(
                new Line("bias", scores.bias(), "median of dz = (mode - y) / (1 + y)"),
                new Line("nmad", scores.nmad(), "1.4826 times the median of |dz - bias|"),
                new Line("outlier_rate", scores.outlierRate(), "share of |dz| above " + PhotoZScores.OUTLIER_LIMIT));
    }
}
