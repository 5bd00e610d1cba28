package dev.kcde.experiments.replay;

import dev.kcde.Sample;
import dev.kcde.datasets.Dataset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Tries the racing search's choice on fresh seeds, each of which picks its own rows and draws. Nothing is timed. */
final class RaceTrials {
    private static final List<Dataset> DATA = List.of(Dataset.SDSS_POSITIONS, Dataset.CENSUS);

    private RaceTrials() {}

    static List<RaceRow> measure(Map<Dataset, Sample> samples, Protocol protocol, Context context) {
        List<RaceRow> races = new ArrayList<>();
        for (Dataset dataset : DATA) {
            Sample sample = samples.get(dataset);
            if (sample != null) {
                races.addAll(measure(dataset.id(), sample, protocol, context));
            }
        }
        return races;
    }

    private static List<RaceRow> measure(String dataset, Sample sample, Protocol protocol, Context context) {
        List<RaceRow> races = new ArrayList<>();
        int n = protocol.largestSize();
        int count = protocol.racing().trials();
        for (int trial = 0; trial < count; trial++) {
            context.progress().report("racing on " + dataset, (double) trial / count);
            Context own = context.fresh(trial);
            Sample rows = sample.shuffled(own.seed()).slice(0, n);
            TrialFold fold = TrialFold.drawn(rows, protocol.effort().draws(), own.seed(), own.threads());
            if (fold.finiteDraws() > 0) {
                races.add(RaceRow.of(dataset, n, fold, 0).untimed());
            }
        }
        return races;
    }
}
