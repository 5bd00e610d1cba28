package dev.kcde.experiments.quality;

import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.datasets.table.ColumnChoice;
import dev.kcde.datasets.table.TableReader;
import dev.kcde.experiments.harness.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;

/** A split of a real table, in two files of a folder. They are read as {@code kcde fit} and {@code score} read them. */
record TableSplit(RealTable table, int number, Path folder) implements Split {
    @Override
    public String dataset() {
        return table.name();
    }

    @Override
    public int fingerprint() throws IOException {
        CRC32 checksum = new CRC32();
        checksum.update(Files.readAllBytes(file("train")));
        checksum.update(Files.readAllBytes(file("test")));
        return (int) checksum.getValue();
    }

    @Override
    public Sample train(boolean isTold) throws IOException {
        ColumnChoice choice = ColumnChoice.y(table.y()).x(x()).keepGaps();
        if (isTold) {
            choice = table.group().isEmpty() ? choice.time(table.time()) : choice.group(table.group());
        }
        try (TableReader reader = TableReader.open(file("train"))) {
            return reader.readSample(choice).sample();
        }
    }

    @Override
    public Sample test(Model model) throws IOException {
        try (TableReader reader = TableReader.open(file("test"))) {
            return reader.readSample(model).sample();
        }
    }

    @Override
    public Csv files(Scratch scratch) {
        return new Csv(file("train"), file("test"), table.y(), x());
    }

    private List<String> x() {
        return List.of(table.x().split(" ", -1));
    }

    private Path file(String part) {
        return folder.resolve(table.name() + "-" + number + "-" + part + ".csv");
    }
}
