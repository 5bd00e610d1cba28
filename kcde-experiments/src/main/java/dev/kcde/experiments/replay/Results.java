package dev.kcde.experiments.replay;

import dev.kcde.experiments.support.RunRecord;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that one replay measured under one reading: the contents of one folder.
 *
 * @param raceTrials the races on fresh seeds, on which no reading bears; kept with {@code strict}
 * @param probes the runs on fresh seeds, which compare the readings and are kept with {@code strict}
 */
record Results(
        RunRecord run,
        Settings settings,
        Reading reading,
        List<DataUse> data,
        List<Calibration> calibrations,
        List<GeyserFigure.Point> figure1,
        Trials trials,
        Table table1,
        Table criteria,
        Table table2,
        List<RaceRow> raceTrials,
        List<Probes.Row> probes) {

    /**
     * The row of settings.csv.
     *
     * @param parts the parts' names, with spaces between
     * @param seconds how long the measuring took, over all the readings and all the runs that were joined
     */
    record Settings(
            boolean full,
            String parts,
            int threads,
            int trialFolds,
            int trialDraws,
            int tableFolds,
            int tableDraws,
            double seconds) {
        static String names(Collection<Part> parts) {
            return parts.stream().map(Part::toString).collect(Collectors.joining(" "));
        }

        Settings with(List<Part> others, double total) {
            return new Settings(full, names(others), threads, trialFolds, trialDraws, tableFolds, tableDraws, total);
        }

        boolean has(Part part) {
            return List.of(parts.split(" ", -1)).contains(part.toString());
        }
    }

    /** A row of data.csv: a real data set that the parts call for. */
    record DataUse(String dataset, boolean found, String sha256, String credit) {}

    /** Returns whether the two had one seed, protocol and machine. */
    boolean isAlike(Results other) {
        return run.equals(other.run) && settings.with(List.of(), 0).equals(other.settings.with(List.of(), 0));
    }

    /** Returns these results with an earlier run's other parts, if the two are alike and had one reading. */
    Results joinedWith(Results earlier) {
        List<Part> kept = Arrays.stream(Part.values())
                .filter(part -> earlier.settings.has(part) && !settings.has(part))
                .toList();
        if (kept.isEmpty()
                || !isAlike(earlier)
                || !reading.equals(earlier.reading)
                || !calibrations.equals(earlier.calibrations)) {
            return this;
        }
        List<Part> parts = Arrays.stream(Part.values())
                .filter(part -> settings.has(part) || kept.contains(part))
                .toList();
        Map<String, DataUse> uses = new LinkedHashMap<>();
        Stream.concat(earlier.data.stream(), data.stream()).forEach(use -> uses.put(use.dataset(), use));
        Function<Part, Results> source = part -> kept.contains(part) ? earlier : this;
        return new Results(
                run,
                settings.with(parts, settings.seconds() + earlier.settings.seconds()),
                reading,
                List.copyOf(uses.values()),
                calibrations,
                source.apply(Part.FIGURE1).figure1,
                source.apply(Part.FIGURE2).trials,
                source.apply(Part.TABLE1).table1,
                source.apply(Part.TABLE1).criteria,
                source.apply(Part.TABLE2).table2,
                source.apply(Part.RACING).raceTrials,
                source.apply(Part.CHOICES).probes);
    }

    /** Returns the same figures, to be judged under a reading that would not have measured them otherwise. */
    Results readAs(Reading other) {
        return new Results(
                run,
                settings,
                other,
                data,
                calibrations,
                figure1,
                trials,
                table1,
                criteria,
                table2,
                raceTrials,
                probes);
    }

    List<String> skipped() {
        return data.stream().filter(use -> !use.found()).map(DataUse::dataset).toList();
    }
}
