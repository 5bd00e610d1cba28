package dev.kcde.experiments.quality;

import dev.kcde.Estimate;
import dev.kcde.score.Scores;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;

/** Means and paired differences over splits. Where there is no score, the estimate is NaN with a count of 0. */
record ScoreBoard(List<Score> scores) {
    private static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, 0);

    List<Score> of(Problem problem, String method) {
        return scores.stream()
                .filter(score ->
                        score.dataset().equals(problem.id()) && score.method().equals(method))
                .toList();
    }

    Estimate mean(Problem problem, String method, ToDoubleFunction<Score> field) {
        return mean(of(problem, method).stream().mapToDouble(field).toArray());
    }

    /** Returns how far the adaptive method's log-likelihood is above another's. */
    Estimate lead(Problem problem, String other) {
        return paired(problem, other, (ours, theirs) -> ours.logLikelihood() - theirs.logLikelihood());
    }

    /** Returns the share by which the adaptive method's CRPS is above another's. */
    Estimate excessCrps(Problem problem, String other) {
        return paired(problem, other, (ours, theirs) -> ours.crps() / theirs.crps() - 1);
    }

    /** Returns coverage with its binomial error at the nominal level, over the distinct rows that splits should hold. */
    Estimate coverage(Problem problem, String method) {
        List<Score> splits = of(problem, method);
        double rows = problem.dataset.rows();
        double untested = splits.stream()
                .mapToDouble(score -> 1 - score.testRows() / rows)
                .reduce(1, (a, b) -> a * b);
        double level = Scores.DEFAULT_LEVEL;
        return new Estimate(
                mean(problem, method, Score::coverage).value(),
                Math.sqrt(level * (1 - level) / (rows * (1 - untested))),
                splits.size());
    }

    private Estimate paired(Problem problem, String other, BiFunction<Score, Score, Double> difference) {
        return mean(of(problem, Quality.ADAPTIVE).stream()
                .flatMapToDouble(ours -> of(problem, other).stream()
                        .filter(theirs -> theirs.fingerprint() == ours.fingerprint())
                        .mapToDouble(theirs -> difference.apply(ours, theirs)))
                .toArray());
    }

    private static Estimate mean(double[] values) {
        return values.length == 0 ? NONE : Estimate.ofMean(values);
    }
}
