package dev.kcde.experiments.quality;

import dev.kcde.Estimator;
import dev.kcde.InvalidInputException;
import dev.kcde.Kcde;
import dev.kcde.Method;
import dev.kcde.Sample;
import dev.kcde.datasets.Generator;
import dev.kcde.experiments.harness.Bench;
import dev.kcde.experiments.harness.Peer;
import dev.kcde.experiments.harness.Target;
import dev.kcde.experiments.support.Numbers;
import dev.kcde.experiments.support.ResultFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Scores methods on seeded splits. Each score is merged into the folder as it arrives, so a run can be partial. */
public final class Quality {
    static final String ADAPTIVE = "adaptive";
    static final String FIXED = "fixed";
    static final String FOREST = "forest";
    static final List<String> METHODS = List.of(ADAPTIVE, FIXED, "paper", "rule", FOREST);

    private static final String SINE = Generator.BIMODAL_SINE.id();

    private final Bench bench;
    private final Choice choice;
    private final List<Score> scores;
    private final List<TruthGap> gaps;

    /**
     * What to run. An empty list stands for all.
     *
     * @param mostSplits a limit on each data set's splits
     * @param resume whether to keep what is stored, and run only the rest
     */
    public record Choice(List<String> methods, List<String> datasets, int mostSplits, boolean resume) {
        public Choice {
            methods = among(METHODS, methods, "method");
            datasets = among(
                    Stream.concat(Arrays.stream(Problem.values()).map(Problem::id), Stream.of(SINE))
                            .toList(),
                    datasets,
                    "data set");
            if (mostSplits < 1) {
                throw new InvalidInputException("the number of splits must be at least 1, not " + mostSplits);
            }
        }

        private static List<String> among(List<String> known, List<String> chosen, String what) {
            for (String name : chosen) {
                if (!known.contains(name)) {
                    throw new InvalidInputException(
                            "this benchmark has no " + what + " '" + name + "'; it has " + String.join(", ", known));
                }
            }
            return chosen.isEmpty()
                    ? known
                    : known.stream().filter(chosen::contains).toList();
        }
    }

    private Quality(Bench bench, Choice choice) throws IOException {
        this.bench = bench;
        this.choice = choice;
        scores = stored(bench.out().resolve(Score.FILE), Score.class);
        gaps = stored(bench.out().resolve(TruthGap.FILE), TruthGap.class);
    }

    /** Measures and stores. */
    public static void measure(Bench bench, Choice choice) throws IOException {
        bench.prepare();
        new Quality(bench, choice).run();
    }

    /** Writes the report and the chart from what a folder holds. */
    public static List<Target> report(Path folder) throws IOException {
        ScoreBoard board = new ScoreBoard(ResultFile.read(folder.resolve(Score.FILE), Score.class));
        List<Target> targets = QualityTargets.judge(board, stored(folder.resolve(TruthGap.FILE), TruthGap.class));
        QualityReport.write(folder, board, targets);
        return targets;
    }

    private static <R extends Record> List<R> stored(Path file, Class<R> type) throws IOException {
        return new ArrayList<>(Files.exists(file) ? ResultFile.read(file, type) : List.of());
    }

    private void run() throws IOException {
        if (!(scores.isEmpty() && gaps.isEmpty()) && Bench.lastRun(bench.out()).seed() != bench.seed()) {
            throw new InvalidInputException(bench.out() + " holds results of seed "
                    + Bench.lastRun(bench.out()).seed() + ", which cannot be paired with these; choose another folder");
        }
        List<String> methods = new ArrayList<>(choice.methods());
        Peer forest = new Peer(List.of(), "it was not chosen");
        if (methods.contains(FOREST)) {
            forest = Peer.python(bench.scripts(), "forest.py", "sklearn");
            if (!forest.isPresent()) {
                bench.notes().accept("skipped the forest: " + forest.absence());
                methods.remove(FOREST);
            }
        }
        for (Problem problem : Problem.values()) {
            if (choice.datasets().contains(problem.id())) {
                Optional<String> lack = bench.lack(problem.dataset);
                if (lack.isPresent()) {
                    bench.notes().accept("skipped " + problem.id() + ": " + lack.get());
                } else {
                    score(problem, methods, forest);
                }
            }
        }
        if (choice.datasets().contains(SINE) && methods.contains(ADAPTIVE)) {
            measureGaps();
        }
        bench.store(Score.FILE, Score.class, scores);
    }

    private void score(Problem problem, List<String> methods, Peer forest) throws IOException {
        Sample all = bench.data().load(problem.dataset);
        int splits = Math.min(problem.splits, choice.mostSplits());
        for (int number = 1; number <= splits; number++) {
            Split split = problem.split(all, bench.seed(), number);
            int fingerprint = split.fingerprint();
            for (String method : methods) {
                if (choice.resume()
                        && scores.stream().anyMatch(old -> old.is(split, method) && old.fingerprint() == fingerprint)) {
                    continue;
                }
                bench.progress().report(problem.id() + ", " + method, (number - 1.0) / splits);
                Score score = method.equals(FOREST)
                        ? split.score(forest, bench.seed(), bench.threads())
                        : split.score(
                                estimator(method).seed(bench.seed()).threads(bench.threads()), method, bench.threads());
                scores.removeIf(old -> old.is(split, method));
                scores.add(score);
                scores.sort(Comparator.comparing(Score::dataset)
                        .thenComparing(Score::method)
                        .thenComparingInt(Score::split));
                bench.store(Score.FILE, Score.class, scores);
            }
        }
    }

    private void measureGaps() throws IOException {
        for (int rows : TruthGap.TARGETS.keySet()) {
            if (!choice.resume() || gaps.stream().noneMatch(old -> old.trainRows() == rows)) {
                bench.progress().report(SINE + ", " + Numbers.count(rows) + " rows", Double.NaN);
                gaps.removeIf(old -> old.trainRows() == rows);
                gaps.add(TruthGap.measure(rows, bench.seed(), bench.threads()));
                bench.store(TruthGap.FILE, TruthGap.class, gaps);
            }
        }
    }

    private static Estimator estimator(String method) {
        return switch (Method.valueOf(method.toUpperCase(Locale.ROOT))) {
            case ADAPTIVE -> Kcde.adaptive();
            case FIXED -> Kcde.fixed();
            case PAPER -> Kcde.paper();
            case RULE -> Kcde.rule();
        };
    }
}
