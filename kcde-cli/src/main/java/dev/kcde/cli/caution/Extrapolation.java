package dev.kcde.cli.caution;

import dev.kcde.cli.format.Text;
import dev.kcde.cli.terminal.Terminal;

/** The warning for a table that is unlike the training rows. */
public final class Extrapolation {
    private Extrapolation() {}

    /** Warns if most of the rows that were answered are extrapolated. */
    public static void warn(long extrapolated, long answered, Terminal terminal) {
        if (2 * extrapolated > answered) {
            terminal.warn(Text.digits(extrapolated) + " of " + Text.count(answered, "row")
                    + (extrapolated == 1 ? " is" : " are")
                    + " extrapolated: far from the training rows, or in a new category. The answers there are guesses."
                    + " Check that the columns have the units and the spelling of the training table");
        }
    }
}
