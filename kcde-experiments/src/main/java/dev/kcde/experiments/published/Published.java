package dev.kcde.experiments.published;

import dev.kcde.InvalidInputException;
import dev.kcde.Sample;
import dev.kcde.experiments.harness.Bench;
import dev.kcde.experiments.harness.Ledger;
import dev.kcde.experiments.harness.Methods;
import dev.kcde.experiments.harness.Selection;
import dev.kcde.experiments.harness.Target;
import dev.kcde.experiments.support.Numbers;
import dev.kcde.experiments.support.ResultFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs our methods on the splits of Izbicki and Rodrigues (arXiv 2603.26611), and scores them as that paper does. */
public final class Published {
    /** The published figures are means over this many splits. */
    public static final int REPETITIONS = 5;

    private static final List<String> SIZES = List.of("1000", "5000");

    private Published() {}

    /**
     * What to run. An empty list stands for all.
     *
     * @param datasets names of sets, of their kinds or of their halves
     * @param repetitions how many of the splits, from the first
     * @param resume whether to keep what is stored, and run only the rest
     */
    public record Choice(
            List<String> methods, List<String> datasets, List<String> sizes, int repetitions, boolean resume) {
        public Choice {
            methods = Selection.among(Methods.ALL, methods, "method");
            sizes = Selection.among(SIZES, sizes, "size");
            if (repetitions < 1 || repetitions > REPETITIONS) {
                throw new InvalidInputException(
                        "the number of repetitions must be from 1 to " + REPETITIONS + ", not " + repetitions);
            }
        }
    }

    /** Measures, and merges each trial into the run's folder as it arrives. */
    public static void measure(Bench bench, Path source, Choice choice) throws IOException {
        BenchmarkFolder folder = BenchmarkFolder.open(source);
        List<PublishedSet> sets = Selection.among(folder.sets(), PublishedSet::names, choice.datasets(), "data set");
        Ledger<Trial> ledger = Ledger.open(bench, Trial.FILE, Trial.class, Trial.KEY);
        List<Trial.Entry> stored = ledger.rows().stream().map(Trial::entry).toList();
        Splits splits = folder.splits();
        for (PublishedSet set : sets) {
            Sample rows = folder.rows(set);
            for (Trial.Entry entry : entries(folder, set, choice)) {
                if (!(choice.resume() && stored.contains(entry))) {
                    bench.progress()
                            .report(
                                    set.name() + ", n = " + Numbers.count(entry.n()) + ", " + entry.method(),
                                    (double) sets.indexOf(set) / sets.size());
                    Split split = splits.of(set, rows, entry.n(), entry.repetition());
                    ledger.put(entry.run(split, bench.seed(), bench.threads()));
                }
            }
        }
    }

    /** Writes the report and the chart from the trials in a folder, and the published figures in the source. */
    public static List<Target> report(Path folder, Path source) throws IOException {
        League league =
                new League(BenchmarkFolder.open(source), ResultFile.read(folder.resolve(Trial.FILE), Trial.class));
        List<Target> targets = league.targets();
        PublishedReport.write(folder, league, targets);
        return targets;
    }

    private static List<Trial.Entry> entries(BenchmarkFolder folder, PublishedSet set, Choice choice) {
        List<Trial.Entry> entries = new ArrayList<>();
        for (String size : choice.sizes()) {
            int n = Integer.parseInt(size);
            int repetitions = folder.scores(set, n).isEmpty() ? 0 : choice.repetitions();
            for (int repetition = 0; repetition < repetitions; repetition++) {
                for (String method : choice.methods()) {
                    entries.add(new Trial.Entry(set.name(), n, repetition, method));
                }
            }
        }
        return entries;
    }
}
