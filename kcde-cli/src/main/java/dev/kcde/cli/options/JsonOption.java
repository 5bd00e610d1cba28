package dev.kcde.cli.options;

import picocli.CommandLine.Option;

/** {@code --json}. */
public final class JsonOption {
    @Option(names = "--json", order = 902, description = "Print the result as one JSON object.")
    private boolean json;

    public boolean isOn() {
        return json;
    }
}
