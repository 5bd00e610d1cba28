package dev.kcde.charts;

import dev.kcde.Sample;
import dev.kcde.score.LevelScores;
import dev.kcde.score.OutOfFold;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a report says of a categorical y. */
final class LevelAssessment {
    /** A bin is off if its probability lies outside an interval of this level, and is {@link #LEAST_MISS} off too. */
    private static final double SURE = 0.9995;

    private static final double LEAST_MISS = 0.1;

    private LevelAssessment() {}

    /** The scores of giving every row the levels' shares in the other folds. */
    record Shares(double logLoss, double brier, double accuracy) {}

    static Assessment of(Validation validation, LevelScores scores) {
        Shares baseline = ignoringX(validation);
        List<String> levels = ReliabilityPicture.shown(validation.model());
        List<ReliabilityPicture.Forecast> forecasts = Arrays.stream(validation.scored())
                .mapToObj(row -> {
                    Map<String, Double> given = validation.models().given(row).probabilities();
                    return new ReliabilityPicture.Forecast(
                            levels.stream()
                                    .map(level -> given.getOrDefault(level, 0.0))
                                    .toList(),
                            ReliabilityPicture.observed(validation.sample(), row));
                })
                .toList();
        return new Assessment(
                1 - scores.brier().value() / baseline.brier(),
                "Brier score",
                new Assessment.Headline(Labels.share(scores.accuracy().value()), "of rows had their likeliest level"),
                List.of(
                        ScoreLine.relative(
                                "Brier score",
                                "Squared error of the probabilities, summed over levels. Lower is better.",
                                scores.brier(),
                                baseline.brier()),
                        ScoreLine.nats(
                                "Log loss",
                                "Mean of minus the log of the true level's probability. Lower is better.",
                                scores.logLoss(),
                                baseline.logLoss()),
                        ScoreLine.share(
                                "Accuracy",
                                "Share of rows that had their likeliest level.",
                                scores.accuracy(),
                                baseline.accuracy())),
                "Ignoring x gives every row the levels' shares in the other folds.",
                List.of(new Assessment.Chart(
                        ReliabilityPicture.of(validation.model(), forecasts, List.of()), "Reliability", "")),
                cautions(forecasts, levels));
    }

    static Shares ignoringX(Validation validation) {
        OutOfFold models = validation.models();
        Sample sample = validation.sample();
        Map<Double, double[]> weights = new TreeMap<>();
        double[] foldWeights = new double[models.folds()];
        for (int row : validation.scored()) {
            weights.computeIfAbsent(sample.y(row), level -> new double[models.folds()])[models.foldOf(row)] +=
                    sample.weight(row);
            foldWeights[models.foldOf(row)] += sample.weight(row);
        }
        double total = Arrays.stream(foldWeights).sum();
        List<double[]> levels = List.copyOf(weights.values());
        // Half a row for each level keeps the log loss of a level that the other folds lack finite.
        double prior = 0.5 * total / validation.scored().length;
        double logLoss = 0;
        double brier = 0;
        double accuracy = 0;
        for (int k = 0; k < models.folds(); k++) {
            int fold = k;
            double rest = total - foldWeights[fold] + prior * levels.size();
            List<Double> shares = levels.stream()
                    .map(level -> (Arrays.stream(level).sum() - level[fold] + prior) / rest)
                    .toList();
            double squares = shares.stream().mapToDouble(share -> share * share).sum();
            for (int level = 0; level < levels.size(); level++) {
                double weight = levels.get(level)[fold] / total;
                logLoss -= weight * Math.log(shares.get(level));
                brier += weight * (1 - 2 * shares.get(level) + squares);
            }
            accuracy += levels.get(shares.indexOf(Collections.max(shares)))[fold] / total;
        }
        return new Shares(logLoss, brier, accuracy);
    }

    private static List<Caution> cautions(List<ReliabilityPicture.Forecast> forecasts, List<String> levels) {
        List<Caution> cautions = new ArrayList<>();
        for (int k = 0; k < levels.size(); k++) {
            String level = levels.get(k);
            ReliabilityPicture.bins(forecasts, k, level).stream()
                    .filter(bin -> Math.abs(bin.share() - bin.probability()) > LEAST_MISS
                            && !bin.range(SURE).contains(bin.probability()))
                    .findFirst()
                    .ifPresent(bin -> cautions.add(new Caution(
                            "The probabilities of “" + level + "” are off: where they were about "
                                    + Labels.share(bin.probability()) + ", it came in " + Labels.share(bin.share())
                                    + " of " + Labels.rows(bin.rows()) + ".",
                            "Do not take them at their word: the reliability chart shows how often each came true.")));
        }
        return cautions;
    }
}
