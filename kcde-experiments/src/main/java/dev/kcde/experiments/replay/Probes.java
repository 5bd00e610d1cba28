package dev.kcde.experiments.replay;

import dev.kcde.Progress;
import dev.kcde.Sample;
import dev.kcde.datasets.Dataset;
import dev.kcde.datasets.Generator;
import dev.kcde.internal.run.Workers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Measures the main figures again on fresh seeds, each with rows and draws of its own: under {@code matched}, under
 * {@code strict}, and under {@code matched} with one choice at a time put back. None of them is a time.
 */
final class Probes {
    static final String SAVING = "saving";
    static final String ERROR = "error";
    static final String ISE = "ise";
    static final String MSE = "mse";
    static final String COVERAGE = "coverage";

    /** A problem takes folds until it has about this many held-out rows. */
    private static final int HELD_OUT_ROWS = 1_000;

    private final Map<Dataset, Sample> samples = new LinkedHashMap<>();
    private final Calibrator calibrator;
    private final Protocol protocol;
    private final Context context;
    private final QualityTables tables;
    private final Map<Dataset, List<TrialFold>> folds = new HashMap<>();
    private final Map<Trial, EngineRun> runs = new HashMap<>();

    private record Trial(Dataset dataset, Approximation engine) {}

    /**
     * A row of choices.csv.
     *
     * @param variant a reading's name, or the choice in which {@code matched} was given {@code strict}'s value
     */
    record Row(String variant, long seed, String dataset, int n, String method, String figure, double value) {}

    private Probes(Map<Dataset, Sample> all, Calibrator calibrator, Protocol protocol, Context context) {
        all.forEach((dataset, sample) -> samples.put(dataset, sample.shuffled(context.seed())));
        this.calibrator = calibrator;
        this.protocol = protocol;
        this.context = context;
        this.tables = new QualityTables(calibrator, protocol, context);
    }

    static List<Row> measure(Map<Dataset, Sample> samples, Calibrator calibrator, Protocol protocol, Context context) {
        List<List<Row>> bySeed =
                new ArrayList<>(Collections.nCopies(protocol.seeds().fresh(), List.of()));
        // A seed to a thread, because the probabilistic engine cannot use more than one.
        new Workers(context.threads())
                .run(
                        bySeed.size(),
                        number -> {
                            Context own = new Context(context.fresh(number).seed(), 1, Progress.NONE);
                            bySeed.set(
                                    number,
                                    new Probes(samples, calibrator, protocol, own)
                                            .variants(number < protocol.seeds().varied()));
                        },
                        done -> context.progress().report("fresh seeds", done));
        return bySeed.stream().flatMap(List::stream).toList();
    }

    private List<Row> variants(boolean varying) {
        List<Row> rows = new ArrayList<>(of(Reading.MATCHED.name(), Reading.MATCHED));
        if (varying) {
            for (Choice choice : varied()) {
                rows.addAll(of(choice.toString(), Reading.MATCHED.with(choice, choice.strict)));
            }
            rows.addAll(of(Reading.STRICT.name(), Reading.STRICT));
        }
        return rows;
    }

    /** Returns the choices in which the two readings differ. */
    static List<Choice> varied() {
        return List.of(Choice.values()).stream()
                .filter(choice -> !choice.strict.equals(choice.matched))
                .toList();
    }

    private List<Row> of(String variant, Reading reading) {
        List<Row> rows = new ArrayList<>();
        int n = protocol.largestSize();
        for (Dataset dataset : List.of(Dataset.SDSS_POSITIONS, Dataset.CENSUS)) {
            if (samples.containsKey(dataset)) {
                EngineRun run = runs.computeIfAbsent(new Trial(dataset, calibrator.probabilistic(reading)), this::run);
                rows.add(new Row(variant, context.seed(), dataset.id(), n, Names.PROBABILISTIC, SAVING, run.saving()));
                rows.add(
                        new Row(variant, context.seed(), dataset.id(), n, Names.PROBABILISTIC, ERROR, run.meanError()));
            }
        }
        for (Generator generator : List.of(Generator.BIMODAL_SINE, Generator.DECAY_SERIES)) {
            rows.addAll(of(variant, reading, tables.generated(generator, reading), tables.table1Likelihood(reading)));
        }
        Sample quasars = samples.get(Dataset.SDSS_REDSHIFT);
        if (quasars != null) {
            Problem problem = Problem.real(
                    Dataset.SDSS_REDSHIFT.id(),
                    quasars.slice(0, protocol.table2Sizes().get(0)));
            rows.addAll(of(variant, reading, problem, tables.table2Likelihood(reading)));
        }
        return rows;
    }

    private List<Row> of(String variant, Reading reading, Problem problem, Contender likelihood) {
        int n = problem.sample().size();
        int count = Math.max(1, Math.min(protocol.tableFolds(), Protocol.FOLDS * HELD_OUT_ROWS / n));
        List<Row> rows = new ArrayList<>();
        for (Contender contender : List.of(likelihood, new Contender.Named(reading.rule()))) {
            TableRow row = tables.row(problem, count, reading, contender);
            if (problem.truth() != null) {
                rows.add(new Row(variant, context.seed(), row.dataset(), n, row.method(), ISE, row.ise()));
            }
            rows.add(new Row(variant, context.seed(), row.dataset(), n, row.method(), MSE, row.mse()));
            rows.add(new Row(variant, context.seed(), row.dataset(), n, row.method(), COVERAGE, row.coverage()));
        }
        return rows;
    }

    private EngineRun run(Trial trial) {
        List<TrialFold> one = folds.computeIfAbsent(
                trial.dataset(),
                dataset -> TrialFold.of(
                        Objects.requireNonNull(samples.get(dataset)).slice(0, protocol.largestSize()),
                        1,
                        protocol.effort().draws(),
                        context));
        return EngineRun.of(
                trial.engine().engine(),
                one,
                new EngineRun.Limit(
                        protocol.effort().allowance(), protocol.effort().wholeSelections()),
                0,
                1);
    }
}
