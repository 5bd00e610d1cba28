package dev.kcde.charts;

import dev.kcde.Estimate;
import dev.kcde.Method;
import dev.kcde.Model;
import dev.kcde.score.Scores;
import java.util.Arrays;
import java.util.List;

/** What a report says of a numeric y. */
final class NumberAssessment {
    private static final int CHART_WIDTH = 520;
    private static final int CHART_HEIGHT = 440;

    private NumberAssessment() {}

    static Assessment of(Validation validation) {
        Scores scores = validation.scores();
        Baseline baseline = Baseline.of(validation.models(), validation.sample(), validation.scored(), scores.level());
        return new Assessment(
                1 - scores.crps().value() / baseline.crps(),
                "CRPS",
                new Assessment.Headline(
                        Labels.share(scores.coverage().value()),
                        "of rows inside their " + Labels.percent(scores.level()) + " interval"),
                lines(scores, baseline),
                "Ignoring x gives every row the other folds' values of y, as they came; its density is their histogram.",
                charts(validation),
                cautions(scores, validation.model()));
    }

    private static List<ScoreLine> lines(Scores scores, Baseline baseline) {
        double rmse = Math.sqrt(scores.mse().value());
        Estimate root = new Estimate(rmse, scores.mse().standardError() / (2 * rmse), scores.rows());
        String width = "Mean width of the narrowest " + Labels.percent(scores.level()) + " interval.";
        return List.of(
                ScoreLine.relative(
                        "CRPS",
                        "Error of the whole distribution, in the units of y. Lower is better.",
                        scores.crps(),
                        baseline.crps()),
                ScoreLine.nats(
                        "Log-likelihood",
                        "Mean log density at the true y. Higher is better; ties in y can flatter it.",
                        scores.logLikelihood(),
                        baseline.logLikelihood()),
                ScoreLine.relative(
                        "Error of the mean", "Root mean square, in the units of y.", root, Math.sqrt(baseline.mse())),
                ScoreLine.relative("Interval width", width, scores.intervalWidth(), baseline.intervalWidth()),
                ScoreLine.share(
                        "Coverage", "Share of rows inside that interval.", scores.coverage(), baseline.coverage()));
    }

    private static List<Assessment.Chart> charts(Validation validation) {
        Scores scores = validation.scores();
        Model model = validation.model();
        int[] scored = validation.scored();
        List<PredictedPicture.Prediction> predictions = Arrays.stream(
                        Specks.subset(scored.length, PredictedPicture.MAX_DOTS))
                .map(i -> scored[i])
                .mapToObj(row -> PredictedPicture.Prediction.of(
                        validation.models().given(row), validation.sample().y(row), scores.level()))
                .toList();
        Picture coverage = CalibrationPictures.coverage(scores, model).size(CHART_WIDTH, CHART_HEIGHT);
        Picture pit = CalibrationPictures.pit(scores, model).size(CHART_WIDTH, CHART_HEIGHT);
        Picture predicted = PredictedPicture.of(View.of(model), predictions, scores.level());
        return List.of(
                new Assessment.Chart(
                        coverage,
                        "Coverage at every level",
                        validation.areRowsDependent()
                                ? "The grey range is for independent rows; these will stray further."
                                : ""),
                new Assessment.Chart(pit, "Where each y fell in its distribution", ""),
                new Assessment.Chart(
                        predicted,
                        "Predicted against observed",
                        predictions.size() < scored.length ? "The rows are a random sample." : ""));
    }

    private static List<Caution> cautions(Scores scores, Model model) {
        String held = "The " + Labels.percent(scores.level()) + " intervals hold "
                + Labels.share(scores.coverage().value()) + " of the rows, so they are too ";
        double excess = Caution.excess(scores.coverage(), scores.level());
        if (excess < 0) {
            String remedy = "Do not take them at their word: the coverage chart shows which level to ask for instead.";
            return List.of(new Caution(held + "narrow.", remedy + otherMethod(model)));
        }
        String remedy = "They err on the safe side, and more rows usually sharpen them.";
        return excess > 0 && !Grids.hasMasses(model)
                ? List.of(new Caution(held + "wide.", remedy + otherMethod(model)))
                : List.of();
    }

    private static String otherMethod(Model model) {
        return model.method() == Method.AUTO ? "" : " Try the auto method.";
    }
}
