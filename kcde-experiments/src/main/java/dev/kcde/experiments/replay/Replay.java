package dev.kcde.experiments.replay;

import dev.kcde.InvalidInputException;
import dev.kcde.Progress;
import dev.kcde.Sample;
import dev.kcde.datasets.DataFolder;
import dev.kcde.datasets.Dataset;
import dev.kcde.experiments.support.RunRecord;
import dev.kcde.internal.io.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Replays the paper in three separate steps: it measures, stores CSV files, and draws and reports from those files. */
public final class Replay {
    private static final List<Dataset> TRIAL_DATA = List.of(Dataset.GEYSER, Dataset.SDSS_POSITIONS, Dataset.CENSUS);

    private final Protocol protocol;
    private final Set<Part> parts;
    private final List<Reading> readings;
    private final Context context;

    Replay(Protocol protocol, Set<Part> parts, Context context) {
        this(protocol, parts, List.of(Reading.STRICT, Reading.MATCHED), context);
    }

    private Replay(Protocol protocol, Set<Part> parts, List<Reading> readings, Context context) {
        if (parts.isEmpty()) {
            throw new InvalidInputException("no part of the paper was chosen");
        }
        this.protocol = protocol;
        this.parts = EnumSet.copyOf(parts);
        this.readings = readings;
        this.context = context;
    }

    /** Returns a replay of these parts, by the paper's protocol if {@code full}, and otherwise a smaller one. */
    public static Replay of(boolean full, Set<Part> parts, long seed, int threads, Progress progress) {
        return new Replay(full ? Protocol.FULL : Protocol.SMALL, parts, new Context(seed, threads, progress));
    }

    /** Returns the same replay with a third reading, which is shown beside the two and decides no verdict. */
    public Replay custom(Reading reading) {
        Reading third = new Reading(Reading.CUSTOM, reading.values());
        return new Replay(protocol, parts, List.of(Reading.STRICT, Reading.MATCHED, third), context);
    }

    /** Returns the real data sets that the parts call for. */
    public List<Dataset> datasets() {
        boolean trials = Stream.of(Part.FIGURE2, Part.RACING, Part.CHOICES).anyMatch(parts::contains);
        List<Dataset> needed = new ArrayList<>(trials ? TRIAL_DATA : List.of(Dataset.GEYSER));
        if (parts.contains(Part.TABLE2) || parts.contains(Part.CHOICES)) {
            needed.add(Dataset.SDSS_REDSHIFT);
        }
        return needed;
    }

    /**
     * Measures, and stores the results in a folder. What needs a data set that is absent is left out. Other parts in
     * the folder stay in the report if they were measured with the same seed, protocol and machine.
     */
    public void measure(DataFolder data, Path folder) throws IOException {
        Map<Dataset, Sample> samples = new LinkedHashMap<>();
        for (Dataset dataset : datasets()) {
            if (data.has(dataset)) {
                samples.put(dataset, data.load(dataset).shuffled(context.seed()));
            }
        }
        for (Reading reading : readings) {
            Path own = Files.createDirectories(new ResultFolder(folder, reading.name()).path());
            AtomicFile.checkWritable(own.resolve("settings.csv"));
        }
        AtomicFile.checkWritable(folder.resolve("report.md"));
        measure(samples).store(folder);
    }

    /** Makes the figures and the report from the files that {@link #measure} stored, and returns the verdicts. */
    public static List<Verdict> report(Path folder) throws IOException {
        Study study = Study.load(folder);
        List<Judgement> judgements = Judgement.of(study);
        Report.of(study, judgements, DataFolder.locate(folder).load(Dataset.GEYSER))
                .write(folder);
        return judgements.stream().map(Judgement::verdict).toList();
    }

    /** The samples are shuffled, so that their first n rows are a random subsample. */
    Study measure(Map<Dataset, Sample> samples) {
        long start = System.nanoTime();
        Sample geyser = Objects.requireNonNull(samples.get(Dataset.GEYSER));
        Sample quasars = samples.get(Dataset.SDSS_REDSHIFT);
        Map<Dataset, Sample> timed = new LinkedHashMap<>(samples);
        timed.keySet().retainAll(TRIAL_DATA);

        Calibrator calibrator = new Calibrator(geyser, protocol.effort(), context);
        // The time trials come first, while the heap is small and the JIT has no other work.
        Map<Reading, Trials> trials = parts.contains(Part.FIGURE2)
                ? new TimeTrials(timed, readings, calibrator, protocol, context).measure()
                : Map.of();
        List<GeyserFigure.Point> figure1 =
                parts.contains(Part.FIGURE1) ? GeyserFigure.measure(geyser, context) : List.of();
        QualityTables tables = new QualityTables(calibrator, protocol, context);
        Map<Reading, Table> table1 = forEachReading(Part.TABLE1, tables::table1);
        Map<Reading, Table> criteria = forEachReading(Part.TABLE1, tables::criteria);
        Map<Reading, Table> table2 =
                quasars == null ? Map.of() : forEachReading(Part.TABLE2, reading -> tables.table2(reading, quasars));
        List<RaceRow> races = parts.contains(Part.RACING) ? RaceTrials.measure(samples, protocol, context) : List.of();
        List<Probes.Row> probes =
                parts.contains(Part.CHOICES) ? Probes.measure(samples, calibrator, protocol, context) : List.of();

        List<Results.DataUse> data = datasets().stream()
                .map(set -> new Results.DataUse(set.id(), samples.containsKey(set), set.sha256(), set.credit()))
                .toList();
        Results.Settings settings = settings((System.nanoTime() - start) / 1e9);
        return new Study(readings.stream()
                .map(reading -> new Results(
                        RunRecord.of(context.seed()),
                        settings,
                        reading,
                        data,
                        calibrator.rows(reading),
                        figure1,
                        trials.getOrDefault(reading, Trials.NONE),
                        table1.getOrDefault(reading, Table.NONE),
                        criteria.getOrDefault(reading, Table.NONE),
                        table2.getOrDefault(reading, Table.NONE),
                        reading.equals(Reading.STRICT) ? races : List.of(),
                        reading.equals(Reading.STRICT) ? probes : List.of()))
                .toList());
    }

    private Map<Reading, Table> forEachReading(Part part, Function<Reading, Table> step) {
        Map<Reading, Table> tables = new LinkedHashMap<>();
        if (parts.contains(part)) {
            readings.forEach(reading -> tables.put(reading, step.apply(reading)));
        }
        return tables;
    }

    private Results.Settings settings(double seconds) {
        return new Results.Settings(
                protocol.full(),
                Results.Settings.names(parts),
                context.threads(),
                protocol.effort().folds(),
                protocol.effort().draws(),
                protocol.tableFolds(),
                protocol.tableDraws(),
                seconds);
    }
}
