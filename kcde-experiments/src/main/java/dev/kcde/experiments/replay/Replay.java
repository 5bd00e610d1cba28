package dev.kcde.experiments.replay;

import dev.kcde.InvalidInputException;
import dev.kcde.Progress;
import dev.kcde.Sample;
import dev.kcde.datasets.DataFolder;
import dev.kcde.datasets.Dataset;
import dev.kcde.experiments.support.ResultFile;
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
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Replays the paper in three separate steps: it measures, stores CSV files, and draws and reports from those files. */
public final class Replay {
    private static final List<Dataset> TRIAL_DATA = List.of(Dataset.GEYSER, Dataset.SDSS_POSITIONS, Dataset.CENSUS);

    private final Protocol protocol;
    private final Set<Part> parts;
    private final Context context;

    Replay(Protocol protocol, Set<Part> parts, Context context) {
        if (parts.isEmpty()) {
            throw new InvalidInputException("no part of the paper was chosen");
        }
        this.protocol = protocol;
        this.parts = EnumSet.copyOf(parts);
        this.context = context;
    }

    /** Returns a replay of these parts, by the paper's protocol if {@code full}, and otherwise a smaller one. */
    public static Replay of(boolean full, Set<Part> parts, long seed, int threads, Progress progress) {
        return new Replay(full ? Protocol.FULL : Protocol.SMALL, parts, new Context(seed, threads, progress));
    }

    /** Returns the real data sets that the parts call for. */
    public List<Dataset> datasets() {
        List<Dataset> needed = new ArrayList<>(parts.contains(Part.FIGURE2) ? TRIAL_DATA : List.of(Dataset.GEYSER));
        if (parts.contains(Part.TABLE2)) {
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
        Files.createDirectories(folder);
        AtomicFile.checkWritable(folder.resolve("report.md"));
        Results results = measure(samples);
        stored(folder).map(results::joinedWith).orElse(results).store(folder);
    }

    /** Makes the figures and the report from the files that {@link #measure} stored, and returns the verdicts. */
    public static List<Verdict> report(Path folder) throws IOException {
        Results results = Results.load(folder);
        if (!results.figure1().isEmpty()) {
            Sample geyser = DataFolder.locate(folder).load(Dataset.GEYSER);
            GeyserFigure.draw(results.figure1(), geyser).saveBoth(folder, "figure1");
        }
        if (!results.figure2().isEmpty()) {
            TrialFigure.draw(results).saveBoth(folder, "figure2");
        }
        List<Verdict> verdicts = Claims.judge(results);
        String markdown = Report.markdown(results, verdicts);
        ResultFile.writeText(folder.resolve("report.md"), markdown);
        ResultFile.writeText(folder.resolve("report.html"), HtmlPage.of(Report.TITLE, markdown, folder));
        return verdicts;
    }

    /** The samples are shuffled, so that their first n rows are a random subsample. */
    Results measure(Map<Dataset, Sample> samples) {
        long start = System.nanoTime();
        Sample geyser = Objects.requireNonNull(samples.get(Dataset.GEYSER));
        Sample quasars = samples.get(Dataset.SDSS_REDSHIFT);
        Map<Dataset, Sample> timed = new LinkedHashMap<>(samples);
        timed.keySet().retainAll(TRIAL_DATA);

        List<Calibration> calibrations = Calibration.of(geyser, protocol.effort(), context);
        // The time trials come first, while the heap is small and the JIT has no other work.
        TimeTrials trials = new TimeTrials(timed, calibrations, protocol, context);
        List<TrialRow> figure2 = when(Part.FIGURE2, trials::measure);
        List<TimeTrials.SweepRow> sensitivity = when(Part.FIGURE2, trials::sweep);
        List<GeyserFigure.Point> figure1 = when(Part.FIGURE1, () -> GeyserFigure.measure(geyser, context));
        QualityTables tables =
                new QualityTables(Calibration.epsilonOf(Names.PROBABILISTIC, calibrations), protocol, context);
        List<TableRow> table1 = when(Part.TABLE1, tables::table1);
        List<TableRow> criteria = when(Part.TABLE1, tables::criteria);
        List<TableRow> table2 = quasars == null ? List.of() : when(Part.TABLE2, () -> tables.table2(quasars));

        List<Results.DataUse> data = datasets().stream()
                .map(set -> new Results.DataUse(set.id(), samples.containsKey(set), set.sha256(), set.credit()))
                .toList();
        return new Results(
                RunRecord.of(context.seed()),
                settings((System.nanoTime() - start) / 1e9),
                data,
                calibrations,
                figure1,
                figure2,
                sensitivity,
                table1,
                criteria,
                table2);
    }

    private static Optional<Results> stored(Path folder) {
        try {
            return Optional.of(Results.load(folder));
        } catch (IOException | InvalidInputException noneOrDamaged) {
            return Optional.empty();
        }
    }

    private <R> List<R> when(Part part, Supplier<List<R>> step) {
        return parts.contains(part) ? step.get() : List.of();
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
