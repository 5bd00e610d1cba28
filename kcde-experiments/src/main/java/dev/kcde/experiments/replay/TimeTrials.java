package dev.kcde.experiments.replay;

import dev.kcde.BandwidthPair;
import dev.kcde.Engine;
import dev.kcde.Sample;
import dev.kcde.datasets.Dataset;
import dev.kcde.datasets.Generator;
import dev.kcde.experiments.support.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Measures Figure 2 for several readings at once. An engine on which they agree runs once. */
final class TimeTrials {
    private static final List<Integer> WARM_UP_ROWS = List.of(90, 1_000);
    private static final int WARM_UP_DRAWS = 10;

    /** Near the optimum, a size takes as many folds as it goes into this. The paper's engines get no further anyway. */
    private static final int NEAR_OPTIMUM_ROWS = 20_000;

    private final Map<Dataset, Sample> samples;
    private final Protocol protocol;
    private final Protocol.Effort effort;
    private final Context context;
    private final Map<Reading, Approximation> probabilistic = new LinkedHashMap<>();
    private final Approximation deterministic;
    private final Map<Reading, Trials> trials = new LinkedHashMap<>();

    TimeTrials(
            Map<Dataset, Sample> samples,
            List<Reading> readings,
            Calibrator calibrator,
            Protocol protocol,
            Context context) {
        this.samples = samples;
        this.protocol = protocol;
        this.effort = protocol.effort();
        this.context = context;
        this.deterministic = calibrator.deterministic();
        for (Reading reading : readings) {
            probabilistic.put(reading, calibrator.probabilistic(reading));
            trials.put(reading, new Trials(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
        }
    }

    Map<Reading, Trials> measure() {
        warmUp();
        samples.forEach((dataset, sample) -> {
            double naivePairSeconds = Double.NaN;
            for (int n : dataset == Dataset.GEYSER ? Protocol.GEYSER_SIZES : protocol.sizes()) {
                naivePairSeconds = allEngines(dataset.id(), sample.slice(0, n));
            }
            if (dataset == Dataset.SDSS_POSITIONS && sample.size() > protocol.largestSize()) {
                beyondThePaper(dataset.id(), sample, naivePairSeconds);
            }
        });
        synthetic();
        samples.forEach((dataset, sample) -> {
            Sweep sweep = new Sweep(dataset.id(), sample, protocol, context);
            trials.forEach((reading, one) -> one.sweep().addAll(sweep.of(probabilistic(reading))));
        });
        return trials;
    }

    /** Returns the naive engine's time for a pair of rows. */
    private double allEngines(String dataset, Sample sample) {
        announce(dataset, sample.size(), 0);
        List<TrialFold> folds = TrialFold.of(sample, effort.folds(), effort.draws(), context);
        double naive = compare(dataset, sample.size(), Names.PAPER_DRAWS, folds);
        race(dataset, sample.size(), folds, naive);
        announce(dataset, sample.size(), 0.5);
        compare(
                dataset,
                sample.size(),
                Names.NEAR_OPTIMUM,
                folds.stream()
                        .limit(Math.max(1, NEAR_OPTIMUM_ROWS / sample.size()))
                        .map(TrialFold::nearOptimum)
                        .toList());
        return naive / folds.get(0).rowPairs();
    }

    /** Returns the naive engine's time for a draw. */
    private double compare(String dataset, int n, String draws, List<TrialFold> folds) {
        Map<Approximation, EngineRun> runs = new HashMap<>();
        EngineRun naive = runs.computeIfAbsent(Approximation.NAIVE, engine -> run(engine, draws, folds));
        trials.forEach((reading, one) -> {
            for (Approximation engine : engines(reading)) {
                EngineRun run = runs.computeIfAbsent(engine, unused -> run(engine, draws, folds));
                TrialRow.Key key = new TrialRow.Key(dataset, n, engine.name(), draws);
                one.rows().add(run.row(key, naive.secondsPerDraw()));
                one.spreads().add(run.spread(key, naive.timeRelativeSe()));
            }
        });
        return naive.secondsPerDraw();
    }

    /** The naive engine is timed at the first size, and grows with n² from there. */
    private void synthetic() {
        double naivePairSeconds = Double.NaN;
        for (int n : protocol.racing().syntheticSizes()) {
            Sample sample = Generator.BIMODAL_SINE.sample(n, context.seed());
            if (Double.isNaN(naivePairSeconds)) {
                List<TrialFold> first = TrialFold.of(sample, 1, effort.draws(), context);
                naivePairSeconds =
                        run(Approximation.NAIVE, Names.PAPER_DRAWS, first).secondsPerDraw()
                                / first.get(0).rowPairs();
            }
            beyondThePaper(Generator.BIMODAL_SINE.id(), sample, naivePairSeconds);
        }
    }

    /** Here the paper's engines would take hours, and only ours run. */
    private void beyondThePaper(String dataset, Sample sample, double naivePairSeconds) {
        int n = sample.size();
        announce(dataset, n, 0);
        int count = Math.max(1, Math.min(effort.folds(), protocol.racing().largeRows() / n));
        List<TrialFold> folds = TrialFold.of(sample, count, effort.draws(), context);
        double naive = naivePairSeconds * folds.get(0).rowPairs();
        EngineRun exact = run(Approximation.EXACT, Names.PAPER_DRAWS, folds);
        TrialRow.Key key = new TrialRow.Key(dataset, n, Names.EXACT, Names.PAPER_DRAWS);
        for (Trials one : trials.values()) {
            one.rows().add(TrialRow.extrapolatedNaive(dataset, n, folds, naive));
            one.rows().add(exact.row(key, naive));
            one.spreads().add(exact.spread(key, Double.NaN));
        }
        race(dataset, n, folds, naive);
    }

    private void race(String dataset, int n, List<TrialFold> folds, double naiveSecondsPerDraw) {
        List<RaceRow> races = folds.stream()
                .filter(fold -> fold.finiteDraws() > 0)
                .map(fold -> RaceRow.of(dataset, n, fold, effort.timingSeconds()))
                .toList();
        for (Trials one : trials.values()) {
            one.rows().add(TrialRow.racing(dataset, n, folds, races, naiveSecondsPerDraw));
            one.races().addAll(races);
        }
    }

    private Approximation probabilistic(Reading reading) {
        return Objects.requireNonNull(probabilistic.get(reading));
    }

    private List<Approximation> engines(Reading reading) {
        return List.of(Approximation.NAIVE, deterministic, probabilistic(reading), Approximation.EXACT);
    }

    private EngineRun run(Approximation engine, String draws, List<TrialFold> folds) {
        return EngineRun.of(
                engine.engine(), folds, limit(engine.name(), draws), effort.timingSeconds(), context.threads());
    }

    private EngineRun.Limit limit(String engine, String draws) {
        if (engine.equals(Names.EXACT)) {
            return EngineRun.Limit.NONE;
        }
        // Among the paper's draws a few narrow ones take most of an approximate engine's time, so a part misleads.
        return Names.APPROXIMATE.contains(engine) && draws.equals(Names.PAPER_DRAWS)
                ? new EngineRun.Limit(effort.allowance(), effort.wholeSelections())
                : new EngineRun.Limit(effort.evenAllowance(), false);
    }

    private void announce(String dataset, int n, double done) {
        context.progress().report("Figure 2: " + dataset + ", " + Numbers.count(n) + " rows", done);
    }

    /** Runs every engine on every data set before any is timed. The JIT must see one-leaf trees as well as deep ones. */
    private void warmUp() {
        List<Engine> engines = trials.keySet().stream()
                .flatMap(reading -> engines(reading).stream())
                .distinct()
                .map(Approximation::engine)
                .toList();
        samples.forEach((dataset, sample) -> {
            for (int rows : WARM_UP_ROWS) {
                context.progress()
                        .report(
                                "warming up on " + dataset.id(),
                                (double) WARM_UP_ROWS.indexOf(rows) / WARM_UP_ROWS.size());
                Sample train = sample.slice(0, Math.min(sample.size(), rows));
                TrialFold wide = TrialFold.drawn(train, WARM_UP_DRAWS, context.seed(), context.threads());
                TrialFold near = wide.nearOptimum();
                List<BandwidthPair> pairs = Stream.concat(wide.pairs().stream(), near.pairs().stream())
                        .toList();
                for (Engine engine : engines) {
                    Stopwatch.medianPass(wide.likelihood(engine, context.threads()), pairs, effort.warmUpSeconds());
                }
                RaceRow.of(dataset.id(), rows, near, effort.warmUpSeconds());
            }
        });
    }
}
