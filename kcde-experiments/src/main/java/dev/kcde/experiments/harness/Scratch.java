package dev.kcde.experiments.harness;

import dev.kcde.Sample;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A temporary folder of files for other processes, which goes when it is closed. */
public final class Scratch implements Closeable {
    private final Path folder;

    public Scratch() throws IOException {
        folder = Files.createTempDirectory("kcde-bench");
        folder.toFile().deleteOnExit();
    }

    /** Returns the folder, for a process that names its own files. */
    public Path folder() {
        return folder;
    }

    public Path file(String name) {
        Path file = folder.resolve(name);
        file.toFile().deleteOnExit();
        return file;
    }

    /** Writes a numeric sample as CSV with the columns {@code x1}, {@code x2}, … and {@code y}, to the last bit. */
    public Path csv(String name, Sample sample) throws IOException {
        Path file = file(name + ".csv");
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            for (int c = 1; c <= sample.columns().size(); c++) {
                out.write("x" + c + ",");
            }
            out.write("y\n");
            for (int row = 0; row < sample.size(); row++) {
                for (double value : sample.x(row)) {
                    out.write(value + ",");
                }
                out.write(sample.y(row) + "\n");
            }
        }
        return file;
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }
}
