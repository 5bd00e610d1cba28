package dev.kcde.experiments.quality;

import dev.kcde.Estimate;
import dev.kcde.experiments.harness.Target;
import dev.kcde.experiments.support.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** The goals of the adaptive method. */
final class QualityTargets {
    private QualityTargets() {}

    static List<Target> judge(ScoreBoard board, List<TruthGap> gaps) {
        List<Problem> all = List.of(Problem.values());
        List<Problem> published = all.stream().filter(Problem::isPublished).toList();
        List<Target> targets = new ArrayList<>();
        targets.add(onSets(
                "A better log-likelihood than the forest on all seven sets",
                all,
                0,
                problem -> board.lead(problem, Quality.FOREST),
                lead -> lead.value() > 0));
        targets.add(onSets(
                "A better log-likelihood than the published networks on four of five",
                published,
                1,
                problem -> board.mean(problem, Quality.ADAPTIVE, score -> score.logLikelihood() - problem.published),
                lead -> lead.value() > 0));
        targets.add(onSets(
                "A CRPS nowhere more than 1% above that of fixed",
                all, 0, problem -> board.excessCrps(problem, Quality.FIXED), excess -> excess.value() <= 0.01));
        targets.add(onSets(
                "95% intervals that cover 93% to 97%, within two standard errors",
                all,
                0,
                problem -> board.coverage(problem, Quality.ADAPTIVE),
                coverage -> Math.abs(coverage.value() - 0.95) <= 0.02 + 2 * coverage.standardError()));
        TruthGap.TARGETS.forEach((rows, most) -> {
            String goal =
                    "Within " + most + " nats of the true density on bimodal sine, " + Numbers.count(rows) + " × 4";
            targets.add(gaps.stream()
                    .filter(gap -> gap.trainRows() == rows)
                    .map(gap ->
                            Target.judged(goal, Numbers.withError(gap.gap(), gap.standardError()), gap.gap() <= most))
                    .findFirst()
                    .orElse(Target.open(goal, "not run")));
        });
        return targets;
    }

    private static Target onSets(
            String goal,
            List<Problem> problems,
            int allowedMisses,
            Function<Problem, Estimate> figure,
            Predicate<Estimate> holds) {
        List<String> missed = new ArrayList<>();
        List<String> incomplete = new ArrayList<>();
        for (Problem problem : problems) {
            Estimate estimate = figure.apply(problem);
            if (estimate.count() < problem.splits) {
                incomplete.add(problem.id());
            } else if (!holds.test(estimate)) {
                missed.add(problem.id() + " (" + Numbers.withError(estimate.value(), estimate.standardError()) + ")");
            }
        }
        String measured = "holds on " + (problems.size() - missed.size() - incomplete.size()) + " of " + problems.size()
                + (missed.isEmpty() ? "" : "; not on " + String.join(", ", missed))
                + (incomplete.isEmpty() ? "" : "; splits are missing for " + String.join(", ", incomplete));
        return incomplete.isEmpty() || missed.size() > allowedMisses
                ? Target.judged(goal, measured, missed.size() <= allowedMisses)
                : Target.open(goal, measured);
    }
}
