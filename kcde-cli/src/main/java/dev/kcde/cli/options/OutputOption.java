package dev.kcde.cli.options;

import dev.kcde.InvalidInputException;
import dev.kcde.cli.format.TableFormat;
import dev.kcde.cli.format.TableOutput;
import dev.kcde.cli.terminal.Terminal;
import dev.kcde.internal.io.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code -o}, for a result that goes to standard output by default. */
public final class OutputOption {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 800,
            description =
                    "Write here, not to standard output: .csv, .csv.gz, .parquet or .fits. A failed run leaves an earlier file whole.")
    private @Nullable Path file;

    /** Returns the file that was given, if any. */
    @Nullable
    public Path value() {
        return file;
    }

    /** Refuses, before any long work, an output that cannot be written or that would replace one of the inputs. */
    public static void check(@Nullable Path output, Path... inputs) throws IOException {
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

    public void write(Terminal terminal, List<TableOutput.Heading> headings, TableOutput.Rows rows) throws IOException {
        write(file, terminal, headings, rows);
    }

    /** Writes a table to a file, whole or not at all, or to standard output if there is no file. */
    public static void write(
            @Nullable Path file, Terminal terminal, List<TableOutput.Heading> headings, TableOutput.Rows rows)
            throws IOException {
        TableFormat format = TableFormat.of(file);
        terminal.write(file, out -> format.write(out, headings, rows));
    }
}
