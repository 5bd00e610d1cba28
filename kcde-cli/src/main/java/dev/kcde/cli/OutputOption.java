package dev.kcde.cli;

import dev.kcde.InvalidInputException;
import dev.kcde.internal.io.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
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

    /** Refuses, before any long work, an output that cannot be written or that would replace one of the inputs. */
    static void check(@Nullable Path output, Path... inputs) throws IOException {
        if (output == null || Terminal.isStandardStream(output)) {
            return;
        }
        AtomicFile.checkWritable(output);
        for (Path input : inputs) {
            if (Files.isRegularFile(output) && Files.exists(input) && Files.isSameFile(input, output)) {
                throw new InvalidInputException("-o would overwrite the input " + input);
            }
        }
    }

    void write(Terminal terminal, AtomicFile.Content content) throws IOException {
        terminal.write(file, content);
    }
}
