package dev.kcde.experiments.quality;

import static dev.kcde.experiments.harness.Methods.ADAPTIVE;
import static dev.kcde.experiments.harness.Methods.AUTO;
import static dev.kcde.experiments.harness.Methods.FIXED;

import dev.kcde.Estimate;
import dev.kcde.experiments.harness.Tally;
import dev.kcde.experiments.harness.Target;
import dev.kcde.experiments.support.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** The goals on the seven clean sets and on bimodal sine. */
record CleanTargets(ScoreBoard board, List<TruthGap> gaps) {
    private static final List<Problem> ALL = List.of(Problem.values());

    /** How far auto's log-likelihood may be below adaptive's where the density's shape matters. */
    private static final double SHAPE_NATS = 0.01;

    List<Target> judge() {
        List<Target> targets = new ArrayList<>(ofAuto());
        targets.addAll(ofAdaptive());
        for (String method : TruthGap.METHODS) {
            TruthGap.TARGETS.forEach((rows, most) -> targets.add(nearTruth(method, rows, most)));
        }
        return targets;
    }

    private List<Target> ofAuto() {
        List<Target> targets = new ArrayList<>();
        targets.add(onSets(
                "auto: a CRPS on no clean set more than 1% above adaptive's",
                ALL, 0, problem -> board.excessCrps(problem, AUTO, ADAPTIVE), excess -> excess.value() <= 0.01));
        targets.add(onSets(
                "auto: 95% intervals that cover 92% to 98% on the clean sets",
                ALL,
                0,
                problem -> board.coverage(problem, AUTO),
                coverage -> coverage.value() >= 0.92 && coverage.value() <= 0.98));
        Estimate onQuasars = board.lead(Problem.QUASARS, AUTO, ADAPTIVE);
        targets.add(
                keepsShape("quasars", onQuasars.count() < Problem.QUASARS.splits() ? Double.NaN : onQuasars.value()));
        for (int rows : TruthGap.TARGETS.keySet()) {
            targets.add(
                    keepsShape("bimodal sine, " + Numbers.count(rows) + " × 4", gap(ADAPTIVE, rows) - gap(AUTO, rows)));
        }
        return targets;
    }

    private List<Target> ofAdaptive() {
        return List.of(
                onSets(
                        "adaptive: a better log-likelihood than the forest on all seven clean sets",
                        ALL,
                        0,
                        problem -> board.lead(problem, ADAPTIVE, TunedForest.NAME),
                        lead -> lead.value() > 0),
                onSets(
                        "adaptive: a better log-likelihood than the published networks on four of five",
                        ALL.stream().filter(Problem::isPublished).toList(),
                        1,
                        problem -> board.mean(problem, ADAPTIVE, score -> score.logLikelihood() - problem.published),
                        lead -> lead.value() > 0),
                onSets(
                        "adaptive: a CRPS on no clean set more than 1% above fixed's",
                        ALL,
                        0,
                        problem -> board.excessCrps(problem, ADAPTIVE, FIXED),
                        excess -> excess.value() <= 0.01),
                onSets(
                        "adaptive: 95% intervals that cover 93% to 97% on the clean sets, within two standard errors",
                        ALL,
                        0,
                        problem -> board.coverage(problem, ADAPTIVE),
                        coverage -> Math.abs(coverage.value() - 0.95) <= 0.02 + 2 * coverage.standardError()));
    }

    private static Target keepsShape(String data, double lead) {
        String goal = "auto: a log-likelihood at most " + SHAPE_NATS + " below adaptive's on " + data;
        return Double.isNaN(lead)
                ? Target.open(goal, "not run in full")
                : Target.judged(
                        goal,
                        Numbers.decimals(Math.abs(lead), 4) + (lead < 0 ? " below" : " above"),
                        lead >= -SHAPE_NATS);
    }

    private Target nearTruth(String method, int rows, double most) {
        String goal = method + ": within " + most + " nats of the true density on bimodal sine, " + Numbers.count(rows)
                + " × 4";
        return TruthGap.find(gaps, method, rows)
                .map(gap -> Target.judged(goal, Numbers.withError(gap.gap(), gap.standardError()), gap.gap() <= most))
                .orElse(Target.open(goal, "not run"));
    }

    private double gap(String method, int rows) {
        return TruthGap.find(gaps, method, rows).map(TruthGap::gap).orElse(Double.NaN);
    }

    private static Target onSets(
            String goal,
            List<Problem> problems,
            int allowedMisses,
            Function<Problem, Estimate> figure,
            Predicate<Estimate> holds) {
        Tally tally = new Tally();
        for (Problem problem : problems) {
            Estimate estimate = figure.apply(problem);
            tally.add(
                    problem.id(),
                    estimate.count() >= problem.splits(),
                    holds.test(estimate),
                    Numbers.withError(estimate.value(), estimate.standardError()));
        }
        return tally.target(goal, allowedMisses);
    }
}
