package dev.kcde.cli.validate;

import dev.kcde.cli.options.TableOptions;
import dev.kcde.cli.terminal.Terminal;
import dev.kcde.datasets.table.TableReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A table that may be read twice. A pipe gives its bytes only once, so they are kept. */
final class TableSource {
    private final Path data;
    private final TableOptions options;
    private final Terminal terminal;
    private final byte @Nullable [] piped;

    TableSource(Path data, TableOptions options, Terminal terminal, boolean isReadTwice) throws IOException {
        this.data = data;
        this.options = options;
        this.terminal = terminal;
        if (!isReadTwice) {
            piped = null;
        } else if (Terminal.isStandardStream(data)) {
            piped = terminal.in().readAllBytes();
        } else {
            piped = Files.isRegularFile(data) || Files.isDirectory(data) ? null : Files.readAllBytes(data);
        }
    }

    TableReader open() throws IOException {
        return piped == null ? options.open(data, terminal) : options.open(data, new ByteArrayInputStream(piped));
    }
}
