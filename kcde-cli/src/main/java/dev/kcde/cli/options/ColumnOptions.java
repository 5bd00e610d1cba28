package dev.kcde.cli.options;

import dev.kcde.Column;
import dev.kcde.cli.format.Summaries;
import dev.kcde.cli.terminal.Terminal;
import dev.kcde.datasets.table.ColumnChoice;
import dev.kcde.datasets.table.LoadedSample;
import dev.kcde.datasets.table.TableReader;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** {@code --y} and {@code --x}. */
public final class ColumnOptions {
    @Option(
            names = "--y",
            required = true,
            paramLabel = "COL",
            order = 1,
            description = "The response, by name or by number from 1; for fit and validate, up to 8 as A,B.")
    private String y = "";

    @Option(
            names = "--x",
            split = ",",
            paramLabel = "COL",
            order = 2,
            description = "The predictors (default: the other columns, less row names and ids).")
    private List<String> x = new ArrayList<>();

    public ColumnChoice choice() {
        return ColumnChoice.y(y).x(x);
    }

    public ColumnChoice choice(List<String> responses) {
        return ColumnChoice.responses(responses).x(x);
    }

    /** Returns the responses as the table names them. A column whose own name holds a comma wins. */
    public List<String> responses(TableReader table) {
        List<String> pieces = List.of(y.split(",", -1));
        List<String> responses = new ArrayList<>();
        int from = 0;
        while (from < pieces.size()) {
            int to = pieces.size();
            while (to > from + 1 && !table.has(String.join(",", pieces.subList(from, to)))) {
                to--;
            }
            responses.add(table.names().get(table.column(String.join(",", pieces.subList(from, to)))));
            from = to;
        }
        return responses;
    }

    /** Prints the reader's notes, and the x columns if they were chosen for the user. */
    public void explain(LoadedSample loaded, Terminal terminal) {
        explain(loaded, loaded.sample().columns(), terminal);
    }

    public void explain(LoadedSample loaded, List<Column> chosen, Terminal terminal) {
        loaded.notes().forEach(terminal::note);
        if (x.isEmpty()) {
            terminal.note("x columns: " + String.join(", ", Summaries.names(chosen)));
        }
    }
}
