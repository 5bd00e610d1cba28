package dev.kcde.cli.predict;

import dev.kcde.AnyModel;
import dev.kcde.Bands;
import dev.kcde.InvalidInputException;
import dev.kcde.JointModel;
import dev.kcde.Model;
import dev.kcde.cli.options.SeedOption;
import dev.kcde.cli.terminal.ExitStatus;
import dev.kcde.cli.terminal.Subcommand;
import dev.kcde.cli.terminal.Terminal;
import dev.kcde.datasets.table.QueryRows;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code kcde predict}. */
@Command(
        name = "predict",
        description = "Describe the distribution of y for each row of a table, as CSV.",
        footerHeading = "%nColumns:%n",
        footer = {
            "  mean, median, mode  the mode is the highest peak",
            "  modes               how many peaks have a prominence of at least 5%% of the highest",
            "  lower, upper        the narrowest interval that holds --level",
            "  status              ok; extrapolated (far from the training rows, or a new category);",
            "                      partial (answered despite a gap in x); or missing (no answer)",
            "  pdf, cdf, mass      at the row's own y, if DATA has that column; mass is P(Y = y)",
            "  mode, p_LEVEL       for a categorical y: its likeliest level, and each one's probability",
            "  A_mean, B_q0.05     with several responses, each has its own columns, and pdf is joint",
            "",
            "Examples:",
            "  kcde predict geyser.kcde new.csv --quantiles 0.05,0.95 --hdr",
            "  kcde predict claims.kcde policies.csv --above 0,10000 --keep policy",
            "  kcde predict redshift.kcde catalogue.fits --keep objid --bins 0:6:300 -o pdfs.csv"
        })
public final class PredictCommand extends Subcommand {
    private static final int MAX_BANDS = 10_000;

    @Mixin
    private AnswerOptions answers;

    @Mixin
    private QueryOptions query;

    @Option(
            names = "--bands",
            paramLabel = "B",
            order = 57,
            description =
                    "Add error bands that hold --level, as NAME_lo and NAME_hi, to --quantiles, --grid or p_LEVEL. The model is refitted B times.")
    private @Nullable Integer bands;

    @Mixin
    private GivenOption given;

    @Mixin
    private SeedOption seed;

    @Override
    protected int run(Terminal terminal) throws IOException {
        answers.check();
        if (bands != null && (bands < 2 || bands > MAX_BANDS)) {
            throw new InvalidInputException("--bands must be from 2 to " + MAX_BANDS + ", not " + bands);
        }
        query.answer(terminal, root().headStart(), true, (model, rows) -> plan(model, rows, terminal));
        return ExitStatus.OK;
    }

    private QueryOptions.Plan plan(AnyModel any, QueryRows rows, Terminal terminal) {
        OptionalInt remaining = given.remaining(any, rows);
        if (any instanceof JointModel joint) {
            if (bands != null) {
                throw new InvalidInputException("--bands takes a model of one response");
            }
            if (remaining.isEmpty()) {
                return new QueryOptions.Plan(
                        Answerer.of(joint), answers.jointFields(joint.responseNames(), rows::hasResponse));
            }
            int k = remaining.getAsInt();
            return new QueryOptions.Plan(
                    Answerer.conditional(joint, k),
                    answers.conditionalFields(joint.responseNames().get(k), rows.hasResponse(k)));
        }
        Model model = (Model) any;
        List<Field> fields = new ArrayList<>(answers.fields(model.response(), rows.hasY()));
        if (bands == null) {
            return new QueryOptions.Plan(Answerer.of(model), fields);
        }
        fields.addAll(answers.bandFields(model.response()));
        return new QueryOptions.Plan(
                Answerer.withBands(Bands.of(model, bands, seed.value(), query.threads(), terminal.progress())), fields);
    }
}
