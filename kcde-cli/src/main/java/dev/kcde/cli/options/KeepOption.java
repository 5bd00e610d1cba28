package dev.kcde.cli.options;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** {@code --keep}. */
public final class KeepOption {
    @Option(
            names = "--keep",
            split = ",",
            paramLabel = "COL",
            order = 100,
            description = "Columns of DATA to copy to the output, such as an id.")
    private List<String> keep = new ArrayList<>();

    @Option(
            names = "--verbatim",
            order = 101,
            description = "Put no apostrophe before kept text that a spreadsheet would run as a formula.")
    private boolean verbatim;

    public boolean isVerbatim() {
        return verbatim;
    }

    public List<String> columns() {
        return keep;
    }
}
