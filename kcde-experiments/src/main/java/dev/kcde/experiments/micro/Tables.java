package dev.kcde.experiments.micro;

import dev.kcde.Sample;
import dev.kcde.datasets.table.ColumnChoice;
import dev.kcde.datasets.table.TableReader;
import dev.kcde.experiments.harness.Scratch;
import dev.kcde.experiments.harness.Sine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** Reading a CSV file of 100,000 rows and five columns, with every digit of each double. */
public class Tables extends Micro.Defaults {
    private Scratch scratch;
    private Path file;

    @Setup
    public void write() throws IOException {
        Sample written = Sine.train(100_000, 4, SEED);
        scratch = new Scratch();
        file = scratch.csv("table", written);
        Sample read = readTable();
        if (!Arrays.equals(read.y(), written.y()) || !Arrays.equals(read.column(3), written.column(3))) {
            throw new IllegalStateException("the table does not read back as it was written");
        }
    }

    @TearDown
    public void delete() throws IOException {
        scratch.close();
    }

    @Benchmark
    public Sample readTable() throws IOException {
        try (TableReader reader = TableReader.open(file)) {
            return reader.readSample(ColumnChoice.y("y")).sample();
        }
    }
}
