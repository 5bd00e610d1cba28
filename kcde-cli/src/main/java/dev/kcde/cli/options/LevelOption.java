package dev.kcde.cli.options;

import dev.kcde.InvalidInputException;
import dev.kcde.cli.format.Text;
import dev.kcde.score.Scores;
import picocli.CommandLine.Option;

/** {@code --level}. */
public final class LevelOption {
    @Option(
            names = "--level",
            paramLabel = "P",
            order = 50,
            description = "Probability inside the interval (default: ${DEFAULT-VALUE}).")
    private double level = Scores.DEFAULT_LEVEL;

    public double value() {
        if (!(level > 0 && level < 1)) {
            throw new InvalidInputException("--level must lie between 0 and 1, such as 0.95, not " + Text.exact(level));
        }
        return level;
    }
}
