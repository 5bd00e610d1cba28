package dev.kcde.cli;

import dev.kcde.datasets.table.ColumnChoice;
import dev.kcde.datasets.table.LoadedSample;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** {@code --y} and {@code --x}. */
final class ColumnOptions {
    @Option(
            names = "--y",
            required = true,
            paramLabel = "COL",
            order = 1,
            description = "The response, by name or by number from 1.")
    private String y = "";

    @Option(
            names = "--x",
            split = ",",
            paramLabel = "COL",
            order = 2,
            description = "The predictors (default: the other columns, less row names and ids).")
    private List<String> x = new ArrayList<>();

    ColumnChoice choice() {
        return ColumnChoice.y(y).x(x);
    }

    /** Prints the reader's notes, and the x columns if they were chosen for the user. */
    void explain(LoadedSample loaded, Terminal terminal) {
        loaded.notes().forEach(terminal::note);
        if (x.isEmpty()) {
            terminal.note("x columns: "
                    + String.join(", ", Summaries.names(loaded.sample().columns())));
        }
    }
}
