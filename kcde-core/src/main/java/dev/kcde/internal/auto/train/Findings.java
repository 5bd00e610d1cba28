package dev.kcde.internal.auto.train;

import dev.kcde.Estimate;
import dev.kcde.Warning;
import dev.kcde.internal.auto.Support;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.data.Text;
import dev.kcde.internal.data.Variable;
import dev.kcde.internal.distribution.Lattice;
import dev.kcde.internal.fit.DataWarnings;
import dev.kcde.internal.fit.Notes;
import dev.kcde.internal.fit.Training;
import dev.kcde.internal.learn.process.Covariance;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says in plain words what a fit has found and done. */
final class Findings {
    private static final int NAMED_COLUMNS = 3;
    private static final int MANY_LEVELS = 12;
    private static final int FEW_ROWS_A_LEVEL = 30;

    private final Training training;
    private final Notes notes;
    private final String y;

    Findings(Training training, Notes notes) {
        this.training = training;
        this.notes = notes;
        y = "'" + training.observations().yName() + "'";
    }

    static String percent(double share) {
        return share < 0.0095 ? "under 1%" : Math.round(100 * share) + "%";
    }

    void ofOutline(Outline outline, Rows rows) {
        if (training.observations().response().isCategorical()) {
            return;
        }
        Support support = outline.support();
        Lattice lattice = support.lattice();
        if (lattice != null) {
            notes.find(y + " is a count or is rounded, in steps of " + Text.brief(lattice.step())
                    + ": each value gets a probability, and quantiles and draws are such values.");
        } else if (support.cells().length > 0) {
            notes.find(y + " takes only " + support.values().length + " values, and each gets a probability.");
        }
        for (int k = 0; k < support.values().length && support.cells().length == 0; k++) {
            double value = support.values()[k];
            double share = Statistics.mean(
                    Arrays.stream(rows.y()).map(each -> each == value ? 1 : 0).toArray(), rows.weights());
            notes.find(y + " is exactly " + Text.brief(value) + " in " + percent(share)
                    + " of the rows: that value gets a probability of its own, which depends on x.");
        }
        if (support.inferred().lower() > support.given().lower()) {
            notes.find(y + " is never below " + Text.brief(support.inferred().lower()) + ", and no quantile will be.");
        }
        if (support.inferred().upper() < support.given().upper()) {
            notes.find(y + " is never above " + Text.brief(support.inferred().upper()) + ", and no quantile will be.");
        }
        if (!outline.survey().scale().isStraight()) {
            notes.find(y + " is skewed, so it is modelled on a logarithmic scale, and answered in its own units.");
        }
        notes.warn(DataWarnings.wildResponses(training, outline.outliers(rows.y())));
    }

    void ofBranch(BranchFit fit) {
        PoolChoice pool = fit.body().pool();
        if (pool.members().equals(List.of(fit.body().marginal()))
                && fit.voters().isEmpty()) {
            notes.find("On rows left out, x told nothing about " + y + ", so every x gets the same answer.");
            return;
        }
        notes.find("The density comes from "
                + IntStream.range(0, pool.members().size())
                        .mapToObj(k -> (pool.members().size() == 1
                                        ? ""
                                        : percent(pool.pooling().shares()[k]) + ": ")
                                + pool.members().get(k).name())
                        .collect(Collectors.joining("; "))
                + ".");
        if (!fit.voters().isEmpty()) {
            notes.find("The probabilities of single values come from " + String.join(", ", fit.voters()) + ".");
        }
    }

    void ofLevels(List<String> voters) {
        notes.find(
                voters.isEmpty()
                        ? "On rows left out, x told nothing about " + y + ", so every x gets the same answer."
                        : "The probabilities come from " + String.join(", ", voters) + ".");
    }

    void ofTwins(Twins twins, Estimate withTwin, Estimate without) {
        ofDependence(
                IntStream.range(0, twins.metric().length)
                        .boxed()
                        .sorted(Comparator.comparingDouble(c -> -twins.metric()[c]))
                        .filter(c -> twins.metric()[c] > 0.02 * Statistics.max(twins.metric()))
                        .mapToInt(c -> c),
                withTwin,
                without);
    }

    /** Takes the encoded columns in which twins are alike, the most telling first. */
    void ofDependence(IntStream alike, Estimate withTwin, Estimate without) {
        String columns = alike.mapToObj(c -> "'"
                        + training.observations()
                                .variables()
                                .get(training.encoding().source(c))
                                .name() + "'")
                .distinct()
                .limit(NAMED_COLUMNS)
                .collect(Collectors.joining(", "));
        notes.warn(
                Warning.Kind.DEPENDENT_ROWS,
                "the rows look dependent: those that are nearly equal in " + columns + " share their " + y
                        + ", as the rows of one subject, time or place do. Intervals widen for a query that has no such twin;"
                        + " to tune and score for new subjects or later times, name their column with --group or --time");
        notes.find(String.format(
                Locale.ROOT,
                "The held-out score is for rows that have no twin. For those that have one it is %.3f, not %.3f.",
                withTwin.value(),
                without.value()));
    }

    /** Warns of a column with many levels of a few rows each, whose effects are large: a subject's name. */
    void ofSubjects(Rows rows, Covariance covariance) {
        for (int c = rows.numericColumns(); c < rows.columns(); c++) {
            Variable variable =
                    training.observations().variables().get(training.encoding().source(c));
            int levels = variable.levels().size();
            if (levels >= MANY_LEVELS
                    && rows.size() <= FEW_ROWS_A_LEVEL * levels
                    && covariance.linearVariance(c) > 0.3 * covariance.noise()) {
                notes.warn(
                        Warning.Kind.DEPENDENT_ROWS,
                        "the rows look dependent: those with the same '" + variable.name() + "' share their " + y
                                + ". Intervals widen for a level that was not seen; to tune and score for new ones, name the column with --group");
                return;
            }
        }
    }
}
