package dev.kcde.experiments.replay;

import dev.kcde.Search;
import dev.kcde.experiments.support.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The report's section on the racing search. */
record RacingSection(Results results, Document page) {
    void add() {
        Map<String, List<RaceRow>> groups = grouped(results.trials().races(), "");
        groups.putAll(grouped(results.raceTrials(), ", fresh seeds"));
        if (groups.isEmpty()) {
            return;
        }
        ReportTable table = new ReportTable(
                "Sample",
                "Within " + Search.DEFAULT_TOLERANCE,
                "Largest shortfall",
                "Fewer kernel evaluations than naive",
                "In the worst race",
                "With the choice's L",
                "Time",
                "Exhaustive, with exact",
                "Times as fast",
                "With the choice's L");
        groups.forEach((sample, group) -> table.row(cells(sample, group)));
        page.text(
                        "## The racing search",
                        "This is ours, and no part of the paper. The paper spends its time on valuing every draw, but a"
                                + " selection needs only the best. The race drops a draw that the kernels' peak rules out,"
                                + " decides by a search for neighbours whether L is −∞, and values the rest on a growing"
                                + " sample of rows until none can beat the leader by " + Search.DEFAULT_TOLERANCE
                                + ", with"
                                + " a confidence of " + Search.DEFAULT_CONFIDENCE
                                + ". It gets the same draws as the exhaustive search.",
                        "The shortfall is the best draw's exact L less that of the choice. Ratios are of totals. The race"
                                + " is charged for building its tree and for the divergent draws; the naive search is"
                                + " charged for finite draws only, and the exhaustive one not for its trees. A race does"
                                + " not need its choice's exact L; two columns add the cost of computing it. The races on"
                                + " fresh seeds use all n rows, and are not timed.")
                .table("racing", table);
    }

    private static Map<String, List<RaceRow>> grouped(List<RaceRow> races, String suffix) {
        return races.stream()
                .collect(Collectors.groupingBy(
                        race -> Words.place(race.dataset(), race.n()) + suffix,
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    private static List<String> cells(String sample, List<RaceRow> group) {
        double seconds = mean(group, RaceRow::seconds);
        double exhaustive = mean(group, RaceRow::exhaustiveSeconds);
        double naive = mean(group, RaceRow::naiveKernelEvaluations);
        double spent = mean(group, RaceRow::kernelEvaluations);
        double worst = group.stream()
                .mapToDouble(race -> race.naiveKernelEvaluations() / race.kernelEvaluations())
                .min()
                .orElseThrow();
        return List.of(
                sample,
                group.stream().filter(RaceRow::isWithinTolerance).count() + " / " + group.size(),
                Words.error(group.stream().mapToDouble(RaceRow::shortfall).max().orElseThrow()),
                Numbers.times(naive / spent),
                Numbers.times(worst),
                Numbers.times(naive / (spent + mean(group, RaceRow::valuingKernelEvaluations))),
                Numbers.seconds(seconds),
                Numbers.seconds(exhaustive),
                Numbers.times(exhaustive / seconds),
                Numbers.times(exhaustive / (seconds + mean(group, RaceRow::valuingSeconds))));
    }

    private static double mean(List<RaceRow> group, ToDoubleFunction<RaceRow> value) {
        return group.stream().collect(Collectors.averagingDouble(value));
    }
}
