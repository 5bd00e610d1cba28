package dev.kcde.experiments.replay;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;

/** All that the time trials measured under one reading. */
record Trials(List<TrialRow> rows, List<TrialSpread> spreads, List<SweepRow> sweep, List<RaceRow> races) {
    static final Trials NONE = new Trials(List.of(), List.of(), List.of(), List.of());

    List<String> datasets() {
        return rows.stream().map(TrialRow::dataset).distinct().toList();
    }

    /** Returns the data sets on which the paper's engines ran. */
    List<String> paperDatasets() {
        return of(Names.PROBABILISTIC, Names.PAPER_DRAWS).stream()
                .map(TrialRow::dataset)
                .distinct()
                .toList();
    }

    /** Returns one engine's rows on all data sets. */
    List<TrialRow> of(String engine, String draws) {
        return rows.stream()
                .filter(row -> row.engine().equals(engine) && row.draws().equals(draws))
                .toList();
    }

    /** Returns one engine's rows on one data set, by rising n. */
    List<TrialRow> of(String dataset, String engine, String draws) {
        return of(engine, draws).stream()
                .filter(row -> row.dataset().equals(dataset))
                .toList();
    }

    Optional<TrialRow> find(String dataset, int n, String engine, String draws) {
        TrialRow.Key key = new TrialRow.Key(dataset, n, engine, draws);
        return rows.stream().filter(row -> row.key().equals(key)).findFirst();
    }

    /**
     * Returns the standard error that the machine adds to the logarithm of a ratio of two times. The naive engine does
     * the same work for each pair of rows at every size, so the scatter of its time for a pair shows it.
     */
    double timingNoise() {
        double squares = 0;
        int freedom = 0;
        for (String dataset : paperDatasets()) {
            double[] logs = of(dataset, Names.NAIVE, Names.PAPER_DRAWS).stream()
                    .filter(row -> row.timedDraws() > 0)
                    .mapToDouble(row -> Math.log(row.seconds() / row.finiteDraws() / row.kernelEvaluations()))
                    .toArray();
            if (logs.length > 1) {
                squares += (logs.length - 1) * StatUtils.variance(logs);
                freedom += logs.length - 1;
            }
        }
        return Math.sqrt(2 * squares / Math.max(1, freedom));
    }

    /** Returns the standard error of a speedup's logarithm, from its draws and from the machine. */
    double speedupSe(TrialRow row) {
        return Math.hypot(spread(row).speedupRelativeSe(), timingNoise());
    }

    TrialSpread spread(TrialRow row) {
        return spreads.stream()
                .filter(spread -> spread.key().equals(row.key()))
                .findFirst()
                .orElse(TrialSpread.NONE);
    }
}
