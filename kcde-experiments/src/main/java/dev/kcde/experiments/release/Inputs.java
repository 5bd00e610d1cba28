package dev.kcde.experiments.release;

import dev.kcde.Sample;
import dev.kcde.experiments.harness.Bench;
import dev.kcde.experiments.harness.Scratch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Makes the jobs' tables. Each file is written once, and both builds read it. */
final class Inputs {
    private final Bench bench;
    private final Scratch scratch;
    private final boolean quick;
    private final Map<Table, Path> files = new HashMap<>();

    Inputs(Bench bench, Scratch scratch, boolean quick) {
        this.bench = bench;
        this.scratch = scratch;
        this.quick = quick;
    }

    int rows(Table table) {
        return sized(table).rows();
    }

    Sample sample(Table table) {
        return sized(table).sample(bench);
    }

    Path file(Table table) throws IOException {
        Path file = files.get(table);
        if (file == null) {
            file = scratch.csv("table" + files.size(), sample(table));
            files.put(table, file);
        }
        return file;
    }

    /** Returns a name for a file that a process writes. */
    Path output(String name) {
        return scratch.file(name);
    }

    private Table sized(Table table) {
        return quick ? table.shrunk() : table;
    }
}
