package dev.kcde.experiments.quality;

import dev.kcde.experiments.harness.Methods;
import dev.kcde.experiments.harness.Tally;
import dev.kcde.experiments.harness.Target;
import dev.kcde.experiments.support.Numbers;
import java.util.List;

/** The goals of {@code auto} on the real tables. */
record TableTargets(ScoreBoard board, List<RealTable> tables) {
    private static final List<String> FOREST = List.of(QuantilePeer.FOREST);
    private static final double MOST_MEAN_OVER_BOOSTED = 0.93;

    List<Target> judge() {
        List<RealTable> flagged = tables.stream().filter(RealTable::hasFlag).toList();
        List<RealTable> ordinary = tables.stream().filter(RealTable::isOrdinary).toList();
        return List.of(
                coverage(tables, Methods.AUTO, 0.90).target("auto, no flag: coverage of 90% or more on each table", 0),
                crps(tables, Methods.AUTO, FOREST, 1.03)
                        .target("auto, no flag: a CRPS at most 1.03 times the quantile forest's on each table", 0),
                coverage(flagged, Contenders.TOLD, 0.92)
                        .target("auto, with --group or --time: coverage of 92% or more on each table", 0),
                crps(flagged, Contenders.TOLD, FOREST, 1.01)
                        .target("auto, with --group or --time: a CRPS at most 1.01 times the quantile forest's", 0),
                crps(ordinary, Methods.AUTO, QuantilePeer.BOOSTED, 1.02)
                        .target("auto: a CRPS at most 1.02 times the best boosted peer's on each ordinary table", 0),
                meanOverBoosted(ordinary));
    }

    private Tally coverage(List<RealTable> some, String method, double least) {
        Tally tally = new Tally();
        for (RealTable table : some) {
            double share = board.pooled(table, method, Score::coverage);
            tally.add(table.name(), !Double.isNaN(share), share >= least, Numbers.percent(share));
        }
        return tally;
    }

    /** Leaving out hard rows would flatter a CRPS, so that counts as a miss. */
    private Tally crps(List<RealTable> some, String method, List<String> peers, double most) {
        Tally tally = new Tally();
        for (RealTable table : some) {
            double ratio = board.crpsRatio(table, method, peers);
            int unanswered = board.unanswered(table, method, peers.get(0));
            tally.add(
                    table.name(),
                    !Double.isNaN(ratio),
                    ratio <= most && unanswered == 0,
                    Numbers.decimals(ratio, 3) + (unanswered == 0 ? "" : "; rows not answered: " + unanswered));
        }
        return tally;
    }

    private Target meanOverBoosted(List<RealTable> ordinary) {
        String goal = "auto: at most " + MOST_MEAN_OVER_BOOSTED + " times it, as a geometric mean over those tables";
        double mean = Math.exp(ordinary.stream()
                .mapToDouble(table -> Math.log(board.crpsRatio(table, Methods.AUTO, QuantilePeer.BOOSTED)))
                .average()
                .orElse(Double.NaN));
        return Double.isNaN(mean)
                ? Target.open(goal, "not run in full")
                : Target.judged(
                        goal,
                        Numbers.decimals(mean, 3) + " over " + ordinary.size() + " tables",
                        mean <= MOST_MEAN_OVER_BOOSTED);
    }
}
