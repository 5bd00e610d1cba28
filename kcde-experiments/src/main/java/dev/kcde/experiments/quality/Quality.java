package dev.kcde.experiments.quality;

import dev.kcde.InvalidInputException;
import dev.kcde.Sample;
import dev.kcde.experiments.harness.Bench;
import dev.kcde.experiments.harness.Ledger;
import dev.kcde.experiments.harness.Scratch;
import dev.kcde.experiments.harness.Selection;
import dev.kcde.experiments.harness.Target;
import dev.kcde.experiments.support.Numbers;
import dev.kcde.experiments.support.ResultFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Scores methods on seeded splits. Scores are merged into the folder as they arrive, so a run can be partial. */
public final class Quality {
    private final Bench bench;
    private final Choice choice;
    private final Ledger<Score> scores;
    private final Map<String, Contender> contenders;

    /**
     * What to run. An empty list stands for all.
     *
     * @param datasets names of data sets, or of groups of them
     * @param mostSplits a limit on each data set's splits
     * @param resume whether to keep what is stored, and run only the rest
     */
    public record Choice(List<String> methods, List<String> datasets, int mostSplits, boolean resume) {
        public Choice {
            methods = Selection.among(Contenders.NAMES, methods, "method");
            if (mostSplits < 1) {
                throw new InvalidInputException("the number of splits must be at least 1, not " + mostSplits);
            }
        }

        boolean has(List<String> names) {
            return datasets.isEmpty() || names.stream().anyMatch(datasets::contains);
        }
    }

    private Quality(Bench bench, Choice choice) throws IOException {
        this.bench = bench;
        this.choice = choice;
        scores = Ledger.open(bench, Score.FILE, Score.class, Score.KEY);
        contenders = Contenders.present(bench, choice.methods());
    }

    /** Measures and stores. */
    public static void measure(Bench bench, Choice choice) throws IOException {
        try (Scratch exported = new Scratch()) {
            List<String> others = new ArrayList<>(List.of(TruthGap.DATASET));
            Stream.of(Problem.values()).forEach(problem -> others.addAll(problem.names()));
            boolean needsTables = choice.datasets().isEmpty() || !others.containsAll(choice.datasets());
            List<RealTable> tables = needsTables ? RealTable.export(bench, exported.folder()) : List.of();
            // Without R the tables were skipped with a reason, so their group's name is no mistake.
            others.add(RealTable.ALL);
            tables.forEach(table -> others.addAll(table.names()));
            Selection.check(others, choice.datasets(), "data set");

            Quality quality = new Quality(bench, choice);
            quality.scoreTables(tables, exported.folder());
            quality.scoreCleanSets();
            quality.measureGaps();
        }
    }

    /** Writes the report and the charts from what a folder holds. */
    public static List<Target> report(Path folder) throws IOException {
        ScoreBoard board = new ScoreBoard(ResultFile.read(folder.resolve(Score.FILE), Score.class));
        List<RealTable> tables = Ledger.stored(folder.resolve(RealTable.FILE), RealTable.class);
        List<Target> targets = new ArrayList<>(new TableTargets(board, tables).judge());
        targets.addAll(new CleanTargets(board, Ledger.stored(folder.resolve(TruthGap.FILE), TruthGap.class)).judge());
        QualityReport.write(folder, board, tables, targets);
        return targets;
    }

    private void scoreTables(List<RealTable> tables, Path exported) throws IOException {
        Ledger.open(bench, RealTable.FILE, RealTable.class, RealTable.KEY).putAll(tables);
        for (RealTable table : tables) {
            if (choice.has(table.names())) {
                score(table, number -> new TableSplit(table, number, exported));
            }
        }
    }

    private void scoreCleanSets() throws IOException {
        for (Problem problem : Problem.values()) {
            if (choice.has(problem.names())) {
                Optional<String> lack = bench.lack(problem.dataset);
                if (lack.isPresent()) {
                    bench.notes().accept("skipped " + problem.id() + ": " + lack.get());
                } else {
                    Sample all = bench.data().load(problem.dataset);
                    score(problem, number -> problem.split(all, bench.seed(), number));
                }
            }
        }
    }

    private void score(Source source, IntFunction<Split> splitter) throws IOException {
        List<Split> splits = IntStream.rangeClosed(1, Math.min(source.splits(), choice.mostSplits()))
                .mapToObj(splitter)
                .toList();
        for (Map.Entry<String, Contender> contender : contenders.entrySet()) {
            String method = contender.getKey();
            List<Split> wanted = choice.resume() ? unscored(source, method, splits) : splits;
            if (source.methods().contains(method) && !wanted.isEmpty()) {
                bench.progress().report(source.id() + ", " + method, Double.NaN);
                scores.putAll(contender.getValue().score(wanted));
            }
        }
    }

    private List<Split> unscored(Source source, String method, List<Split> splits) throws IOException {
        List<Integer> stored = new ScoreBoard(scores.rows())
                .of(source, method).stream().map(Score::fingerprint).toList();
        List<Split> unscored = new ArrayList<>();
        for (Split split : splits) {
            if (!stored.contains(split.fingerprint())) {
                unscored.add(split);
            }
        }
        return unscored;
    }

    private void measureGaps() throws IOException {
        if (!choice.has(List.of(TruthGap.DATASET))) {
            return;
        }
        Ledger<TruthGap> gaps = Ledger.open(bench, TruthGap.FILE, TruthGap.class, TruthGap.KEY);
        for (String method : TruthGap.METHODS) {
            for (int rows : TruthGap.TARGETS.keySet()) {
                boolean isKept = choice.resume()
                        && TruthGap.find(gaps.rows(), method, rows).isPresent();
                if (contenders.containsKey(method) && !isKept) {
                    bench.progress().report(TruthGap.DATASET + ", " + Numbers.count(rows) + " rows", Double.NaN);
                    gaps.put(TruthGap.measure(method, rows, bench.seed(), bench.threads()));
                }
            }
        }
    }
}
