package dev.kcde.cli.validate;

import dev.kcde.InvalidInputException;
import dev.kcde.JointSample;
import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.Warning;
import dev.kcde.cli.fit.FitOptions;
import dev.kcde.cli.format.Remedies;
import dev.kcde.cli.format.Summaries;
import dev.kcde.cli.format.Text;
import dev.kcde.cli.options.JsonOption;
import dev.kcde.cli.options.Models;
import dev.kcde.cli.options.TableOptions;
import dev.kcde.cli.score.PhotoZOption;
import dev.kcde.cli.score.ScoreReport;
import dev.kcde.cli.terminal.ExitStatus;
import dev.kcde.cli.terminal.Subcommand;
import dev.kcde.cli.terminal.Terminal;
import dev.kcde.datasets.table.LoadedSample;
import dev.kcde.datasets.table.TableReader;
import dev.kcde.score.CrossValidation;
import dev.kcde.score.JointOutOfFold;
import dev.kcde.score.OutOfFold;
import dev.kcde.score.PhotoZScores;
import dev.kcde.score.Scores;
import dev.kcde.score.Scoring;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code kcde validate}. */
@Command(
        name = "validate",
        description =
                "Cross-validate a method on a table: score and predict each row with a model that has not seen it.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  kcde validate geyser.csv --y duration --report geyser.html",
            "  kcde validate visits.csv --y pressure --group patient --json",
            "  kcde validate load.csv --y demand --time date --keep date --quantiles 0.05,0.95 -o held-out.csv"
        })
public final class ValidateCommand extends Subcommand {
    @Parameters(paramLabel = "DATA", description = "The table, or - for standard input.")
    private Path data = Path.of("");

    @Mixin
    private FitOptions fit;

    @Option(
            names = "--folds",
            paramLabel = "N",
            order = 3,
            description = "How many parts are left out in turn (default: ${DEFAULT-VALUE}).")
    private int folds = 5;

    @Mixin
    private PredictionOptions predictions;

    @Mixin
    private ReportOption page;

    @Mixin
    private PhotoZOption photoZ;

    @Mixin
    private TableOptions table;

    @Mixin
    private JsonOption json;

    @Override
    protected int run(Terminal terminal) throws IOException {
        check();
        TableSource source = new TableSource(data, table, terminal, predictions.areWanted());
        FitOptions.Table rows;
        try (TableReader reader = source.open()) {
            predictions.checkKept(reader);
            rows = fit.read(reader, terminal);
        }
        LoadedSample loaded = rows.loaded();
        if (loaded.droppedRows() > 0) {
            terminal.note(Summaries.dropped(loaded));
        }
        Sample sample = rows.first();
        JointSample joint = rows.joint();
        predictions.checkFor(sample.response());
        photoZ.requireNumericY(joint == null && !sample.response().isCategorical());

        root().headStart().makeWayForFit();
        long start = System.nanoTime();
        CrossValidation validation = CrossValidation.of(folds, fit.seed());
        if (joint != null) {
            page.refuseForSeveralResponses();
            JointOutOfFold models = validation.fitJoint(fit.estimator(rows), joint, terminal.progress());
            tell(rows, source, FoldModels.of(models), new ScoreReport(models.scores(scoring())), start, terminal);
            return ExitStatus.OK;
        }
        OutOfFold models = validation.fit(fit.estimator(rows), sample, terminal.progress());
        Scores scores = models.scores(scoring());
        ScoreReport report =
                new ScoreReport(scores, sample.response(), photoZ.isOn() ? photoZScores(models, sample) : null);
        tell(rows, source, FoldModels.of(models), report, start, terminal);
        page.write(data, loaded, models, scores, FoldModels.of(models).warnings(), terminal);
        return ExitStatus.OK;
    }

    private void tell(
            FitOptions.Table rows,
            TableSource source,
            FoldModels models,
            ScoreReport report,
            long start,
            Terminal terminal)
            throws IOException {
        double seconds = (System.nanoTime() - start) / 1e9;
        LoadedSample loaded = rows.loaded();
        Sample sample = loaded.sample();
        JointSample joint = rows.joint();
        if (predictions.areWanted()) {
            predictions.write(source, models, loaded.inputRows(), fit.threads(), terminal);
        } else {
            report.warn(terminal);
        }
        List<Warning> warnings = models.warnings();
        Model first = Models.first(models.models().get(0));
        if (json.isOn()) {
            report.json(loaded.droppedRows())
                    .put("method", Summaries.word(first.method()))
                    .put("y", joint == null ? first.yName() : joint.responseNames())
                    .put("x", Summaries.names(first.columns()))
                    .put("folds", folds)
                    .put("group", sample.groupName().orElse(null))
                    .put("time", sample.timeName().orElse(null))
                    .put("warnings", Summaries.json(warnings))
                    .put("seconds", seconds)
                    .printTo(terminal.out());
        } else {
            terminal.out()
                    .println(Text.oneLine("Cross-validated " + Summaries.word(first.method()) + " in " + folds
                            + " folds of " + leftOut(sample) + ", in " + Text.rounded(seconds, 2) + " s"));
            terminal.out().println();
            report.printTo(terminal.out());
        }
        warnings.forEach(warning -> terminal.warn(Remedies.appendedTo(warning)));
    }

    private void check() throws IOException {
        fit.check();
        predictions.check(data);
        page.check(data, predictions.file());
        if (folds < 2) {
            throw new InvalidInputException("--folds must be at least 2, not " + folds);
        }
    }

    private Scoring scoring() {
        return predictions.scoring().seed(fit.seed()).threads(fit.threads());
    }

    private PhotoZScores photoZScores(OutOfFold models, Sample sample) {
        List<Double> modes = models.givenEach(fit.threads(), (row, f) -> f.mode());
        return PhotoZScores.of(modes.stream().mapToDouble(Double::doubleValue).toArray(), sample.y());
    }

    private static String leftOut(Sample sample) {
        return sample.groupName()
                .map(name -> "whole groups of '" + name + "'")
                .or(() -> sample.timeName().map(name -> "blocks of '" + name + "'"))
                .orElse("random rows");
    }
}
