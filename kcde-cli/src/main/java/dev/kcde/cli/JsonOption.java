package dev.kcde.cli;

import picocli.CommandLine.Option;

/** {@code --json}. */
final class JsonOption {
    @Option(names = "--json", order = 902, description = "Print the result as one JSON object.")
    private boolean json;

    boolean isOn() {
        return json;
    }
}
