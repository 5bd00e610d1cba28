package dev.kcde.cli.score;

import dev.kcde.AnyModel;
import dev.kcde.Column;
import dev.kcde.InvalidInputException;
import dev.kcde.JointModel;
import dev.kcde.JointSample;
import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.cli.format.Summaries;
import dev.kcde.cli.options.JsonOption;
import dev.kcde.cli.options.LevelOption;
import dev.kcde.cli.options.Models;
import dev.kcde.cli.options.SeedOption;
import dev.kcde.cli.options.TableOptions;
import dev.kcde.cli.options.ThreadsOption;
import dev.kcde.cli.terminal.ExitStatus;
import dev.kcde.cli.terminal.Subcommand;
import dev.kcde.cli.terminal.Terminal;
import dev.kcde.datasets.table.LoadedSample;
import dev.kcde.datasets.table.TableReader;
import dev.kcde.score.JointScores;
import dev.kcde.score.PhotoZScores;
import dev.kcde.score.Scores;
import dev.kcde.score.Scoring;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code kcde score}. */
@Command(
        name = "score",
        description = "Score a model on rows whose y is known, with standard errors.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  kcde score geyser.kcde held-out.csv",
            "  kcde score claims.kcde held-out.csv --weights exposure --quantiles 0.5,0.99",
            "  kcde score redshift.kcde spectra.fits --photo-z --json"
        })
public final class ScoreCommand extends Subcommand {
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
            names = "--quantiles",
            split = ",",
            paramLabel = "P",
            order = 51,
            description = "Add the pinball loss of these quantiles.")
    private List<BigDecimal> quantiles = new ArrayList<>();

    @Option(names = "--weights", paramLabel = "COL", order = 52, description = "A column of row weights.")
    private @Nullable String weights;

    @Mixin
    private PhotoZOption photoZ;

    @Mixin
    private TableOptions table;

    @Mixin
    private SeedOption seed;

    @Mixin
    private ThreadsOption threads;

    @Mixin
    private JsonOption json;

    @Override
    protected int run(Terminal terminal) throws IOException {
        Scoring scoring = Scoring.defaults()
                .level(level.value())
                .probabilities(probabilities())
                .seed(seed.value())
                .threads(threads.value());
        AnyModel model = root().headStart().model(file);
        Column y = Models.first(model).response();
        photoZ.requireNumericY(model instanceof Model && !y.isCategorical());
        if (y.isCategorical() && !y.isOrdered() && !quantiles.isEmpty()) {
            throw new InvalidInputException("the levels of '" + y.name() + "' have no order, so it has no quantiles");
        }
        LoadedSample loaded = read(model, terminal);
        ScoreReport report = report(model, loaded.sample(), scoring);
        if (json.isOn()) {
            report.json(loaded.droppedRows()).printTo(terminal.out());
        } else {
            report.printTo(terminal.out());
        }
        if (photoZ.isOn() && weights != null) {
            terminal.note("bias, nmad and outlier_rate do not use the weights.");
        }
        report.warn(terminal);
        return ExitStatus.OK;
    }

    private ScoreReport report(AnyModel any, Sample sample, Scoring scoring) {
        if (any instanceof JointModel joint) {
            return new ScoreReport(JointScores.of(joint, JointSample.of(sample, joint.responseNames()), scoring));
        }
        Model model = (Model) any;
        // First, because it may refuse the rows.
        PhotoZScores redshifts = photoZ.isOn() ? PhotoZScores.of(model, sample, threads.value()) : null;
        return new ScoreReport(Scores.of(model, sample, scoring), model.response(), redshifts);
    }

    private double[] probabilities() {
        for (BigDecimal p : quantiles) {
            if (p.doubleValue() <= 0 || p.doubleValue() >= 1) {
                throw new InvalidInputException("--quantiles must lie between 0 and 1, such as 0.05, not " + p);
            }
        }
        return quantiles.stream().mapToDouble(BigDecimal::doubleValue).toArray();
    }

    private LoadedSample read(AnyModel any, Terminal terminal) throws IOException {
        Model model = Models.first(any);
        try (TableReader reader = table.open(data, terminal, model)) {
            LoadedSample loaded = any instanceof JointModel joint
                    ? reader.readJointSample(joint, weights)
                    : weights == null ? reader.readSample(model) : reader.readWeightedSample(model, weights);
            loaded.notes().forEach(terminal::note);
            if (loaded.droppedRows() > 0) {
                terminal.note(Summaries.dropped(loaded));
            }
            return loaded;
        }
    }
}
