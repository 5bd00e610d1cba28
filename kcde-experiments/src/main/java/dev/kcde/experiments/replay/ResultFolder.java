package dev.kcde.experiments.replay;

import dev.kcde.InvalidInputException;
import dev.kcde.experiments.replay.Results.DataUse;
import dev.kcde.experiments.replay.Results.Settings;
import dev.kcde.experiments.support.ResultFile;
import dev.kcde.experiments.support.RunRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The CSV files of one reading: {@code strict}'s in the replay's folder, and another's in a folder of its name. */
record ResultFolder(Path root, String readingName) {
    private static final String SETTINGS = "settings";

    Path path() {
        return isStrict() ? root : root.resolve(readingName);
    }

    private boolean isStrict() {
        return readingName.equals(Reading.STRICT.name());
    }

    boolean holdsResults() {
        return Files.isRegularFile(file(SETTINGS));
    }

    void store(Results results) throws IOException {
        Settings settings = results.settings();
        Files.createDirectories(path());
        // Written last, so that a folder left between two runs cannot pass for either.
        Files.deleteIfExists(file(SETTINGS));
        ResultFile.write(file("run"), RunRecord.class, List.of(results.run()));
        ResultFile.write(file("reading"), Reading.Row.class, results.reading().rows());
        ResultFile.write(file("data"), DataUse.class, results.data());
        ResultFile.write(file("calibration"), Calibration.class, results.calibrations());
        if (settings.has(Part.FIGURE1)) {
            ResultFile.write(file("figure1"), GeyserFigure.Point.class, results.figure1());
        }
        if (settings.has(Part.FIGURE2)) {
            ResultFile.write(file("figure2"), TrialRow.class, results.trials().rows());
            ResultFile.write(
                    file("figure2-spread"), TrialSpread.class, results.trials().spreads());
            ResultFile.write(
                    file("sensitivity"), SweepRow.class, results.trials().sweep());
            ResultFile.write(file("racing"), RaceRow.class, results.trials().races());
        }
        if (settings.has(Part.TABLE1)) {
            store("table1", results.table1());
            store("criteria", results.criteria());
        }
        if (settings.has(Part.TABLE2)) {
            store("table2", results.table2());
        }
        if (isStrict() && settings.has(Part.RACING)) {
            ResultFile.write(file("racing-trials"), RaceRow.class, results.raceTrials());
        }
        if (isStrict() && settings.has(Part.CHOICES)) {
            ResultFile.write(file("choices"), Probes.Row.class, results.probes());
        }
        ResultFile.write(file(SETTINGS), Settings.class, List.of(settings));
    }

    private void store(String name, Table table) throws IOException {
        ResultFile.write(file(name), TableRow.class, table.rows());
        ResultFile.write(file(name + "-differences"), Table.Difference.class, table.differences());
    }

    Results load() throws IOException {
        if (!holdsResults()) {
            throw new InvalidInputException(path() + " holds no stored replay: it has no settings.csv");
        }
        Settings settings = single(SETTINGS, Settings.class);

        return new Results(
                single("run", RunRecord.class),
                settings,
                isStrict() ? Reading.STRICT : Reading.of(readingName, read("reading", Reading.Row.class)),
                read("data", DataUse.class),
                read("calibration", Calibration.class),
                settings.has(Part.FIGURE1) ? read("figure1", GeyserFigure.Point.class) : List.of(),
                settings.has(Part.FIGURE2) ? trials() : Trials.NONE,
                settings.has(Part.TABLE1) ? table("table1") : Table.NONE,
                settings.has(Part.TABLE1) ? table("criteria") : Table.NONE,
                settings.has(Part.TABLE2) ? table("table2") : Table.NONE,
                isStrict() && settings.has(Part.RACING) ? read("racing-trials", RaceRow.class) : List.of(),
                isStrict() && settings.has(Part.CHOICES) ? read("choices", Probes.Row.class) : List.of());
    }

    private Trials trials() throws IOException {
        return new Trials(
                read("figure2", TrialRow.class),
                readIfThere("figure2-spread", TrialSpread.class),
                read("sensitivity", SweepRow.class),
                readIfThere("racing", RaceRow.class));
    }

    private Table table(String name) throws IOException {
        return new Table(read(name, TableRow.class), readIfThere(name + "-differences", Table.Difference.class));
    }

    private Path file(String name) {
        return path().resolve(name + ".csv");
    }

    private <R extends Record> List<R> read(String name, Class<R> type) throws IOException {
        return ResultFile.read(file(name), type);
    }

    /** For the files that KCDE 0.1.0 did not write. */
    private <R extends Record> List<R> readIfThere(String name, Class<R> type) throws IOException {
        return Files.exists(file(name)) ? read(name, type) : List.of();
    }

    private <R extends Record> R single(String name, Class<R> type) throws IOException {
        List<R> rows = read(name, type);
        if (rows.size() != 1) {
            throw new InvalidInputException(file(name) + " should have one row, but has " + rows.size());
        }
        return rows.get(0);
    }
}
