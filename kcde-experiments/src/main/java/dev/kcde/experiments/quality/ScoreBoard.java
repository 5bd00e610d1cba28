package dev.kcde.experiments.quality;

import dev.kcde.Estimate;
import dev.kcde.score.Scores;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/** Means and paired differences over splits. Where there is no score, the estimate is NaN with a count of 0. */
record ScoreBoard(List<Score> scores) {
    private static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, 0);

    List<Score> of(Source source, String method) {
        return scores.stream()
                .filter(score ->
                        score.dataset().equals(source.id()) && score.method().equals(method))
                .toList();
    }

    Estimate mean(Source source, String method, ToDoubleFunction<Score> field) {
        return mean(of(source, method).stream().mapToDouble(field).toArray());
    }

    /** Returns how far one method's log-likelihood is above another's. */
    Estimate lead(Source source, String method, String other) {
        return paired(source, method, other, (ours, theirs) -> ours.logLikelihood() - theirs.logLikelihood());
    }

    /** Returns the share by which one method's CRPS is above another's. */
    Estimate excessCrps(Source source, String method, String other) {
        return paired(source, method, other, (ours, theirs) -> ours.crps() / theirs.crps() - 1);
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

    /** Returns a mean over the test rows of all splits; NaN unless every split was run. */
    double pooled(Source source, String method, ToDoubleFunction<Score> field) {
        List<Score> splits = of(source, method);
        return splits.size() < source.splits()
                ? Double.NaN
                : splits.stream()
                                .mapToDouble(score -> score.testRows() * field.applyAsDouble(score))
                                .sum()
                        / splits.stream().mapToInt(Score::testRows).sum();
    }

    /** Returns one method's pooled CRPS over the least of the others'; NaN unless all were run on the same rows. */
    double crpsRatio(Source source, String method, List<String> others) {
        double ratio = 0;
        for (String other : others) {
            if (excessCrps(source, method, other).count() < source.splits()) {
                return Double.NaN;
            }
            ratio = Math.max(ratio, pooled(source, method, Score::crps) / pooled(source, other, Score::crps));
        }
        return ratio;
    }

    /** Returns how many test rows a method left out that another answered. */
    int unanswered(Source source, String method, String other) {
        Estimate each = paired(source, method, other, (ours, theirs) -> theirs.testRows() - ours.testRows());
        return (int) Math.round(each.value() * each.count());
    }

    private Estimate paired(Source source, String method, String other, ToDoubleBiFunction<Score, Score> difference) {
        List<Score> others = of(source, other);
        return mean(of(source, method).stream()
                .flatMapToDouble(ours -> others.stream()
                        .filter(theirs -> theirs.fingerprint() == ours.fingerprint())
                        .mapToDouble(theirs -> difference.applyAsDouble(ours, theirs)))
                .toArray());
    }

    private static Estimate mean(double[] values) {
        return values.length == 0 ? NONE : Estimate.ofMean(values);
    }
}
