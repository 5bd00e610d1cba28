package dev.kcde.experiments.published;

import dev.kcde.experiments.harness.Methods;
import dev.kcde.experiments.harness.Tally;
import dev.kcde.experiments.harness.Target;
import dev.kcde.experiments.support.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The stored trials beside the published figures, by group. */
record League(BenchmarkFolder folder, List<Trial> trials) {
    private static final double LEAST_COVERAGE = 0.92;
    private static final double MOST_COVERAGE = 0.98;

    /** Returns the methods that have a trial. */
    List<String> methods() {
        return Methods.ALL.stream()
                .filter(method ->
                        trials.stream().anyMatch(trial -> trial.method().equals(method)))
                .toList();
    }

    /** Returns a standing for each set of a group, run or not. */
    List<Standing> standings(Group group, String method) {
        return folder.sets().stream()
                .filter(set -> set.kind().equals(group.kind))
                .map(set -> standing(set, group.n, method))
                .filter(standing -> !standing.published().isEmpty())
                .toList();
    }

    List<Standing> run(Group group, String method) {
        return standings(group, method).stream().filter(Standing::isRun).toList();
    }

    static double geometricMean(List<Standing> standings, ToDoubleFunction<Standing> ratio) {
        return Math.exp(Trial.mean(standings, standing -> Math.log(ratio.applyAsDouble(standing))));
    }

    List<Target> targets() {
        List<Target> targets = new ArrayList<>();
        Tally coverage = new Tally();
        for (Group group : Group.values()) {
            if (!Double.isNaN(group.mostRatio)) {
                targets.add(ratioTarget(group));
            }
            if (group.kind.equals(PublishedSet.CONTINUOUS)) {
                for (Standing standing : standings(group, Methods.AUTO)) {
                    double share = standing.mean(Trial::coverage);
                    coverage.add(
                            standing.set().name() + " at " + Numbers.count(group.n),
                            standing.isComplete(),
                            share >= LEAST_COVERAGE && share <= MOST_COVERAGE,
                            Numbers.percent(share));
                }
            }
        }
        targets.add(coverage.target("auto's 95% intervals cover 92% to 98% of a continuous y", 0));
        return targets;
    }

    private Target ratioTarget(Group group) {
        String goal = "auto's CRPS is at most " + Numbers.decimals(group.mostRatio, 2)
                + " times the best foundation model's: " + group.title();
        List<Standing> all = standings(group, Methods.AUTO);
        List<Standing> run = run(group, Methods.AUTO);
        if (run.isEmpty()) {
            return Target.open(goal, "not run");
        }
        double ratio = geometricMean(run, Standing::ratio);
        String measured = Numbers.decimals(ratio, 3);
        return all.stream().allMatch(Standing::isComplete)
                ? Target.judged(goal, measured + " over " + all.size() + " sets", ratio <= group.mostRatio)
                : Target.open(
                        goal,
                        measured + " from "
                                + run.stream().mapToInt(s -> s.trials().size()).sum() + " of "
                                + all.size() * Published.REPETITIONS + " splits");
    }

    private Standing standing(PublishedSet set, int n, String method) {
        List<Trial> own = trials.stream()
                .filter(trial -> trial.dataset().equals(set.name())
                        && trial.n() == n
                        && trial.method().equals(method))
                .toList();
        return new Standing(set, n, method, own, folder.scores(set, n));
    }
}
