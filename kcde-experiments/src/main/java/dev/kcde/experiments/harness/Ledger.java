package dev.kcde.experiments.harness;

import dev.kcde.InvalidInputException;
import dev.kcde.experiments.support.ResultFile;
import dev.kcde.experiments.support.RunRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;

/** One file of results that runs add to. It is rewritten with each new row, so a stopped run loses only that row. */
public final class Ledger<R extends Record> {
    private final Bench bench;
    private final String name;
    private final Class<R> type;
    private final TreeSet<R> rows;

    private Ledger(Bench bench, String name, Class<R> type, Comparator<R> key) {
        this.bench = bench;
        this.name = name;
        this.type = type;
        rows = new TreeSet<>(key);
    }

    /**
     * Opens the file in a run's folder, or starts it.
     *
     * @param key orders the rows, and calls two equal if one should replace the other
     * @throws InvalidInputException if the folder holds results of another seed
     */
    public static <R extends Record> Ledger<R> open(Bench bench, String name, Class<R> type, Comparator<R> key)
            throws IOException {
        bench.prepare();
        Ledger<R> ledger = new Ledger<>(bench, name, type, key);
        ledger.rows.addAll(stored(bench.out().resolve(name), type));
        if (ledger.rows.isEmpty()) {
            ledger.store();
        } else {
            ledger.checkAgainst(Bench.lastRun(bench.out()));
        }
        return ledger;
    }

    /** Returns a file's rows; none if it is absent. */
    public static <R extends Record> List<R> stored(Path file, Class<R> type) throws IOException {
        return Files.exists(file) ? ResultFile.read(file, type) : List.of();
    }

    public List<R> rows() {
        return List.copyOf(rows);
    }

    public void put(R row) throws IOException {
        putAll(List.of(row));
    }

    /** Stores rows that belong together, all or none. */
    public void putAll(List<R> added) throws IOException {
        added.forEach(rows::remove);
        rows.addAll(added);
        store();
    }

    private void store() throws IOException {
        bench.store(name, type, rows());
    }

    private void checkAgainst(RunRecord last) {
        if (last.seed() != bench.seed()) {
            throw new InvalidInputException(bench.out() + " holds results of seed " + last.seed()
                    + ", which cannot be paired with these; choose another folder");
        }
        RunRecord now = RunRecord.of(bench.seed());
        if (!last.cpu().equals(now.cpu())
                || last.cores() != now.cores()
                || !last.vectorPath().equals(now.vectorPath())) {
            bench.notes().accept(name + " holds rows from another machine; any times in it do not compare with these");
        }
    }
}
