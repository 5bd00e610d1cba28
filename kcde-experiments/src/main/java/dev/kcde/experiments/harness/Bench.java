package dev.kcde.experiments.harness;

import dev.kcde.InvalidInputException;
import dev.kcde.Progress;
import dev.kcde.datasets.DataFolder;
import dev.kcde.datasets.Dataset;
import dev.kcde.experiments.support.ResultFile;
import dev.kcde.experiments.support.RunRecord;
import dev.kcde.internal.io.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The surroundings of one benchmark run.
 *
 * @param out the folder for its results
 * @param scripts the folder that holds {@code peers/}
 * @param notes hears what was skipped, and why
 */
public record Bench(
        Path out, DataFolder data, Path scripts, long seed, int threads, Progress progress, Consumer<String> notes) {
    private static final String RUN_FILE = "run.csv";

    /** Makes the folder, so that one that cannot be written is refused before the long work. */
    public void prepare() throws IOException {
        Files.createDirectories(out);
        AtomicFile.checkWritable(out.resolve(RUN_FILE));
    }

    /** Stores results, with the seed and the machine beside them. */
    public <R extends Record> void store(String name, Class<R> type, List<R> rows) throws IOException {
        ResultFile.write(out.resolve(name), type, rows);
        ResultFile.write(out.resolve(RUN_FILE), RunRecord.class, List.of(RunRecord.of(seed)));
    }

    /** Returns the record of the last run that stored results in a folder. */
    public static RunRecord lastRun(Path folder) throws IOException {
        List<RunRecord> runs = ResultFile.read(folder.resolve(RUN_FILE), RunRecord.class);
        if (runs.isEmpty()) {
            throw new InvalidInputException(folder.resolve(RUN_FILE) + " records no run");
        }
        return runs.get(0);
    }

    /** Returns why a data set cannot be used, if it cannot. */
    public Optional<String> lack(Dataset dataset) {
        return data.has(dataset)
                ? Optional.empty()
                : Optional.of("its data is absent; 'kcde data fetch " + dataset.id() + "' gets it");
    }
}
