package dev.kcde.cli.score;

import dev.kcde.Column;
import dev.kcde.Estimate;
import dev.kcde.cli.caution.Extrapolation;
import dev.kcde.cli.caution.TrainingRows;
import dev.kcde.cli.format.Json;
import dev.kcde.cli.format.Summaries;
import dev.kcde.cli.format.Text;
import dev.kcde.cli.format.TextTable;
import dev.kcde.cli.terminal.Terminal;
import dev.kcde.score.JointScores;
import dev.kcde.score.LevelScores;
import dev.kcde.score.PhotoZScores;
import dev.kcde.score.Scores;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The scores that {@code score} and {@code validate} print, in words and in JSON. */
public final class ScoreReport {
    private final Scores scores;
    private final boolean areTrainingRows;
    private final List<Line> lines = new ArrayList<>();

    private record Line(String name, Estimate estimate, String meaning) {}

    private ScoreReport(Scores scores) {
        this.scores = scores;
        areTrainingRows = scores.areTrainingRows();
    }

    public ScoreReport(Scores scores, Column y, @Nullable PhotoZScores photoZ) {
        this(scores);
        lines.addAll(scores.levels()
                .map(levels -> lines(scores, levels, y.isOrdered()))
                .orElseGet(() -> lines(scores)));
        lines.addAll(pinball(scores));
        if (photoZ != null) {
            lines.addAll(lines(photoZ));
        }
    }

    public ScoreReport(JointScores joint) {
        this(joint.marginals().values().iterator().next());
        lines.add(new Line(
                "log_likelihood", joint.logLikelihood(), "mean joint log density at the responses; higher is better"));
        lines.add(new Line(
                "energy_score", joint.energy(), "the CRPS of several responses, in their own units; lower is better"));
        joint.marginals()
                .forEach((name, marginal) -> Stream.concat(lines(marginal).stream(), pinball(marginal).stream())
                        .forEach(line ->
                                lines.add(new Line(name + "_" + line.name(), line.estimate(), line.meaning()))));
    }

    public Json json(long droppedRows) {
        Json object = new Json()
                .put("rows", scores.rows())
                .put("dropped_rows", droppedRows)
                .put("extrapolated", scores.extrapolated())
                .put("partial", scores.partial())
                .put("seen_in_training", areTrainingRows)
                .put("level", scores.level());
        lines.forEach(line -> Summaries.put(object, line.name(), line.estimate()));
        return object;
    }

    public void printTo(PrintWriter out) {
        TextTable text = new TextTable().row("rows", Integer.toString(scores.rows()));
        if (scores.extrapolated() > 0) {
            text.row(
                    "extrapolated",
                    Integer.toString(scores.extrapolated()),
                    "rows far from the training rows, or in a new category");
        }
        if (scores.partial() > 0) {
            text.row("partial", Integer.toString(scores.partial()), "rows answered despite a gap in x");
        }
        lines.forEach(line -> text.row(line.name(), Summaries.withError(line.estimate()), line.meaning()));
        text.printTo(out);
    }

    /** Says what makes the scores less than they seem. */
    public void warn(Terminal terminal) {
        Extrapolation.warn(scores.extrapolated(), scores.rows(), terminal);
        if (areTrainingRows) {
            TrainingRows.warn(terminal);
        }
    }

    private static List<Line> pinball(Scores scores) {
        List<Line> lines = new ArrayList<>();
        scores.pinball()
                .forEach((p, loss) -> lines.add(
                        new Line(Text.label("pinball_", BigDecimal.valueOf(p)), loss, "at that quantile alone")));
        if (!lines.isEmpty()) {
            lines.add(
                    0,
                    new Line(
                            "pinball",
                            scores.meanPinball(),
                            "mean loss of the quantiles, in the units of y; lower is better"));
        }
        return lines;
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

    private static List<Line> lines(Scores scores, LevelScores levels, boolean ordered) {
        List<Line> lines = new ArrayList<>(List.of(
                new Line(
                        "log_likelihood",
                        scores.logLikelihood(),
                        "mean log probability of the observed level; higher is better"),
                new Line("log_loss", levels.logLoss(), "the same with its sign changed; lower is better"),
                new Line(
                        "brier",
                        levels.brier(),
                        "squared error of the probabilities, summed over levels; lower is better"),
                new Line("accuracy", levels.accuracy(), "share of rows whose level was the likeliest")));
        if (ordered) {
            lines.add(new Line(
                    "crps", scores.crps(), "the ranked probability score, in steps between levels; lower is better"));
        }
        return lines;
    }

    private static List<Line> lines(PhotoZScores scores) {
        return List.of(
                new Line("bias", scores.bias(), "median of dz = (mode - y) / (1 + y)"),
                new Line("nmad", scores.nmad(), "1.4826 times the median of |dz - bias|"),
                new Line("outlier_rate", scores.outlierRate(), "share of |dz| above " + PhotoZScores.OUTLIER_LIMIT));
    }
}
