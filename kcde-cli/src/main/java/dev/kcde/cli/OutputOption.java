package dev.kcde.cli;

import dev.kcde.internal.io.AtomicFile;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code -o}, for a result that goes to standard output by default. */
final class OutputOption {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 800,
            description = "Write here, not to standard output. A failed run leaves an earlier file whole.")
    private @Nullable Path file;

    /** Returns the file that was given, if any. */
    @Nullable
    Path value() {
        return file;
    }

    void write(Terminal terminal, AtomicFile.Content content) throws IOException {
        terminal.write(file, content);
    }
}
