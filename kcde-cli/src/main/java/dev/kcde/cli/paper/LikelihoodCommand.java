package dev.kcde.cli.paper;

import dev.kcde.BandwidthPair;
import dev.kcde.Engine;
import dev.kcde.InvalidInputException;
import dev.kcde.JointLikelihood;
import dev.kcde.cli.format.Json;
import dev.kcde.cli.format.Summaries;
import dev.kcde.cli.format.TextTable;
import dev.kcde.cli.options.ColumnOptions;
import dev.kcde.cli.options.JsonOption;
import dev.kcde.cli.options.SeedOption;
import dev.kcde.cli.options.TableOptions;
import dev.kcde.cli.options.ThreadsOption;
import dev.kcde.cli.terminal.ExitStatus;
import dev.kcde.cli.terminal.Subcommand;
import dev.kcde.cli.terminal.Terminal;
import dev.kcde.datasets.table.LoadedSample;
import dev.kcde.datasets.table.TableReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code kcde likelihood}. */
@Command(
        name = "likelihood",
        description = "Evaluate and time the paper's leave-one-out joint log-likelihood L.",
        footerHeading = "%nColumns are standardised first. Times leave out reading and tree building.%n%nExamples:%n",
        footer = {
            "  kcde likelihood geyser.csv --y duration --h1 0.5 --h2 1",
            "  kcde likelihood geyser.csv --y duration --h1 8 --h2 8 --engine probabilistic --repeat 99 --json"
        })
public final class LikelihoodCommand extends Subcommand {
    private static final long WARM_UP_NANOS = 1_000_000_000L;
    private static final int MAX_REPEATS = 1_000_000;

    /** The values of {@code --engine}. */
    enum EngineName {
        NAIVE,
        DETERMINISTIC,
        PROBABILISTIC,
        EXACT
    }

    @Parameters(paramLabel = "DATA", description = "The table, or - for standard input.")
    private Path data = Path.of("");

    @Mixin
    private ColumnOptions columns;

    @Option(
            names = "--h1",
            required = true,
            paramLabel = "H",
            order = 3,
            description = "The bandwidth in y, in standard deviations.")
    private double h1;

    @Option(
            names = "--h2",
            required = true,
            paramLabel = "H",
            order = 4,
            description = "The bandwidth in x, in standard deviations.")
    private double h2;

    @Option(
            names = "--engine",
            paramLabel = "NAME",
            order = 5,
            description = "naive, deterministic, probabilistic or exact (default: exact).")
    private EngineName engineName = EngineName.EXACT;

    @Option(
            names = "--epsilon",
            paramLabel = "E",
            order = 6,
            description = "The tolerance of deterministic (default: " + Engine.DETERMINISTIC_EPSILON
                    + ") or probabilistic (default: " + Engine.PROBABILISTIC_EPSILON + ").")
    private @Nullable Double epsilon;

    @Option(
            names = "--repeat",
            paramLabel = "N",
            order = 7,
            description = "Give the median time of N evaluations (default: 1). Above 1, a second of untimed"
                    + " evaluations comes first, so that the JIT has compiled the engine.")
    private int repeats = 1;

    @Mixin
    private TableOptions table;

    @Mixin
    private SeedOption seed;

    @Mixin
    private ThreadsOption threads;

    @Mixin
    private JsonOption json;

    @SuppressWarnings("UnusedVariable")
    private volatile @Nullable Timed latest;

    private record Timed(JointLikelihood.Evaluation evaluation, double seconds) {}

    @Override
    protected int run(Terminal terminal) throws IOException {
        if (repeats < 1 || repeats > MAX_REPEATS) {
            throw new InvalidInputException("--repeat must be from 1 to " + MAX_REPEATS + ", not " + repeats);
        }
        BandwidthPair bandwidths = new BandwidthPair(h1, h2);
        Engine engine = engine(terminal);
        LoadedSample loaded;
        try (TableReader reader = table.open(data, terminal)) {
            loaded = reader.readSample(columns.choice());
        }
        columns.explain(loaded, terminal);
        if (loaded.droppedRows() > 0) {
            terminal.note(Summaries.dropped(loaded));
        }

        JointLikelihood likelihood = JointLikelihood.of(loaded.sample(), engine)
                .threads(threads.value())
                .seed(seed.value());
        Timed timed = time(likelihood, bandwidths);
        Map<String, Object> result = new LinkedHashMap<>();
        result.put("engine", Summaries.word(engineName));
        result.put("rows", loaded.sample().size());
        result.put("value", timed.evaluation().value());
        result.put("seconds", timed.seconds());
        result.put("kernel_evaluations", timed.evaluation().kernelEvaluations());
        result.put("node_pairs", timed.evaluation().nodePairs());
        result.put("prunes", timed.evaluation().prunes());
        if (json.isOn()) {
            Json object = new Json();
            result.forEach(object::put);
            object.printTo(terminal.out());
        } else {
            TextTable text = new TextTable();
            result.forEach((name, value) -> text.row(name, value.toString()));
            text.printTo(terminal.out());
        }
        return ExitStatus.OK;
    }

    private Engine engine(Terminal terminal) {
        if (epsilon != null && (engineName == EngineName.NAIVE || engineName == EngineName.EXACT)) {
            terminal.warn("--epsilon is ignored: the " + Summaries.word(engineName) + " engine does not approximate");
        }
        return switch (engineName) {
            case NAIVE -> Engine.naive();
            case DETERMINISTIC -> Engine.deterministic(epsilon == null ? Engine.DETERMINISTIC_EPSILON : epsilon);
            case PROBABILISTIC -> Engine.probabilistic(epsilon == null ? Engine.PROBABILISTIC_EPSILON : epsilon);
            case EXACT -> Engine.exact();
        };
    }

    private Timed time(JointLikelihood likelihood, BandwidthPair bandwidths) {
        long start = System.nanoTime();
        Timed first = once(likelihood, bandwidths);
        if (repeats == 1) {
            return first;
        }
        while (System.nanoTime() - start < WARM_UP_NANOS) {
            once(likelihood, bandwidths);
        }
        double[] seconds = new double[repeats];
        for (int i = 0; i < repeats; i++) {
            seconds[i] = once(likelihood, bandwidths).seconds();
        }
        Arrays.sort(seconds);
        return new Timed(first.evaluation(), (seconds[(repeats - 1) / 2] + seconds[repeats / 2]) / 2);
    }

    /** The result goes to a field, so that the JIT cannot drop any of the work. */
    private Timed once(JointLikelihood likelihood, BandwidthPair bandwidths) {
        long start = System.nanoTime();
        JointLikelihood.Evaluation evaluation = likelihood.evaluate(bandwidths);
        Timed timed = new Timed(evaluation, (System.nanoTime() - start) / 1e9);
        latest = timed;
        return timed;
    }
}
