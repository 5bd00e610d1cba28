package dev.kcde.experiments.replay;

import dev.kcde.InvalidInputException;
import dev.kcde.experiments.support.ResultFile;
import dev.kcde.experiments.support.RunRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that one replay measured. The figures and the report are made from this alone, as read back from its files. */
record Results(
        RunRecord run,
        Settings settings,
        List<DataUse> data,
        List<Calibration> calibrations,
        List<GeyserFigure.Point> figure1,
        List<TrialRow> figure2,
        List<TimeTrials.SweepRow> sensitivity,
        List<TableRow> table1,
        List<TableRow> criteria,
        List<TableRow> table2) {

    /**
     * The row of settings.csv.
     *
     * @param parts the parts' names, with spaces between
     * @param seconds how long the measuring took, over all the runs that were joined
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

    void store(Path folder) throws IOException {
        // Written last, so that a folder left between two runs cannot pass for either.
        Path last = folder.resolve("settings.csv");
        Files.deleteIfExists(last);
        ResultFile.write(folder.resolve("run.csv"), RunRecord.class, List.of(run));
        ResultFile.write(folder.resolve("data.csv"), DataUse.class, data);
        ResultFile.write(folder.resolve("calibration.csv"), Calibration.class, calibrations);
        if (settings.has(Part.FIGURE1)) {
            ResultFile.write(folder.resolve("figure1.csv"), GeyserFigure.Point.class, figure1);
        }
        if (settings.has(Part.FIGURE2)) {
            ResultFile.write(folder.resolve("figure2.csv"), TrialRow.class, figure2);
            ResultFile.write(folder.resolve("sensitivity.csv"), TimeTrials.SweepRow.class, sensitivity);
        }
        if (settings.has(Part.TABLE1)) {
            ResultFile.write(folder.resolve("table1.csv"), TableRow.class, table1);
            ResultFile.write(folder.resolve("criteria.csv"), TableRow.class, criteria);
        }
        if (settings.has(Part.TABLE2)) {
            ResultFile.write(folder.resolve("table2.csv"), TableRow.class, table2);
        }
        ResultFile.write(last, Settings.class, List.of(settings));
    }

    static Results load(Path folder) throws IOException {
        if (!Files.isRegularFile(folder.resolve("settings.csv"))) {
            throw new InvalidInputException(folder + " holds no stored replay: it has no settings.csv");
        }
        Settings settings = single(folder.resolve("settings.csv"), Settings.class);
        return new Results(
                single(folder.resolve("run.csv"), RunRecord.class),
                settings,
                ResultFile.read(folder.resolve("data.csv"), DataUse.class),
                ResultFile.read(folder.resolve("calibration.csv"), Calibration.class),
                readIf(settings.has(Part.FIGURE1), folder.resolve("figure1.csv"), GeyserFigure.Point.class),
                readIf(settings.has(Part.FIGURE2), folder.resolve("figure2.csv"), TrialRow.class),
                readIf(settings.has(Part.FIGURE2), folder.resolve("sensitivity.csv"), TimeTrials.SweepRow.class),
                readIf(settings.has(Part.TABLE1), folder.resolve("table1.csv"), TableRow.class),
                readIf(settings.has(Part.TABLE1), folder.resolve("criteria.csv"), TableRow.class),
                readIf(settings.has(Part.TABLE2), folder.resolve("table2.csv"), TableRow.class));
    }

    /** Returns these results with an earlier run's other parts, if the two had one seed, protocol and machine. */
    Results joinedWith(Results earlier) {
        List<Part> kept = Arrays.stream(Part.values())
                .filter(part -> earlier.settings.has(part) && !settings.has(part))
                .toList();
        boolean alike = run.equals(earlier.run)
                && calibrations.equals(earlier.calibrations)
                && settings.with(List.of(), 0).equals(earlier.settings.with(List.of(), 0));
        if (kept.isEmpty() || !alike) {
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
                List.copyOf(uses.values()),
                calibrations,
                source.apply(Part.FIGURE1).figure1,
                source.apply(Part.FIGURE2).figure2,
                source.apply(Part.FIGURE2).sensitivity,
                source.apply(Part.TABLE1).table1,
                source.apply(Part.TABLE1).criteria,
                source.apply(Part.TABLE2).table2);
    }

    List<String> skipped() {
        return data.stream().filter(use -> !use.found()).map(DataUse::dataset).toList();
    }

    List<String> trialDatasets() {
        return figure2.stream().map(TrialRow::dataset).distinct().toList();
    }

    /** Returns one engine's rows on all data sets. */
    List<TrialRow> trials(String engine, String draws) {
        return figure2.stream()
                .filter(row -> row.engine().equals(engine) && row.draws().equals(draws))
                .toList();
    }

    /** Returns one engine's rows on one data set, by rising n. */
    List<TrialRow> trials(String dataset, String engine, String draws) {
        return trials(engine, draws).stream()
                .filter(row -> row.dataset().equals(dataset))
                .toList();
    }

    Optional<TrialRow> trial(String dataset, int n, String engine, String draws) {
        return trials(dataset, engine, draws).stream()
                .filter(row -> row.n() == n)
                .findFirst();
    }

    private static <R extends Record> List<R> readIf(boolean stored, Path file, Class<R> type) throws IOException {
        return stored ? ResultFile.read(file, type) : List.of();
    }

    private static <R extends Record> R single(Path file, Class<R> type) throws IOException {
        List<R> rows = ResultFile.read(file, type);
        if (rows.size() != 1) {
            throw new InvalidInputException(file + " should have one row, but has " + rows.size());
        }
        return rows.get(0);
    }
}
