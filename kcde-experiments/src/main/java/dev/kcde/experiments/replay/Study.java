package dev.kcde.experiments.replay;

import dev.kcde.InvalidInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The results under each reading, {@code strict} first. The report is made from this alone, as read from its files. */
record Study(List<Results> readings) {
    /** Reads a replay's folder. A reading that was measured with another seed, protocol or machine is left out. */
    static Study load(Path folder) throws IOException {
        List<Results> readings = new ArrayList<>(List.of(new ResultFolder(folder, Reading.STRICT.name()).load()));
        for (String name : List.of(Reading.MATCHED.name(), Reading.CUSTOM)) {
            ResultFolder files = new ResultFolder(folder, name);
            if (files.holdsResults()) {
                Optional.of(files.load()).filter(readings.get(0)::isAlike).ifPresent(readings::add);
            }
        }
        return new Study(readings);
    }

    /** Writes each reading's files, and keeps the other parts of an earlier run that is alike. */
    void store(Path folder) throws IOException {
        for (Results results : readings) {
            ResultFolder files = new ResultFolder(folder, results.reading().name());
            files.store(earlier(files).map(results::joinedWith).orElse(results));
        }
    }

    private static Optional<Results> earlier(ResultFolder files) {
        try {
            return Optional.of(files.load());
        } catch (IOException | InvalidInputException noneOrDamaged) {
            return Optional.empty();
        }
    }

    Results strict() {
        return readings.get(0);
    }

    Optional<Results> matched() {
        return readings.stream()
                .filter(results -> results.reading().name().equals(Reading.MATCHED.name()))
                .findFirst();
    }
}
