package dev.kcde.cli.format;

import dev.kcde.Warning;
import java.util.Optional;

/** What a user of the command line can do about a fit's warning. None is given where the message says it. */
public final class Remedies {
    private Remedies() {}

    public static Optional<String> of(Warning.Kind kind) {
        return Optional.ofNullable(
                switch (kind) {
                    case SUSPICIOUS_VALUE -> "--missing reads such a code as a missing value";
                    case SMOOTHED_MASSES -> "--method auto gives such values a probability of their own";
                    case WORSE_THAN_MARGINAL -> "try --method auto, or fewer columns with --x";
                    default -> null;
                });
    }

    /** Returns a remedy that stands by itself, for a report. */
    public static String inFull(Warning.Kind kind) {
        return switch (kind) {
            case CONSTANT_COLUMN ->
                "nothing, unless the column should vary: then check how the table was made. --x leaves it out";
            case SUSPICIOUS_VALUE ->
                "look at those rows. If the value is a code, name it with --missing, and validate again";
            case ROUNDED_RESPONSE ->
                "judge by the CRPS, which rounding does not flatter. With --method auto, --y-type discrete gives each value a probability";
            case OUTLIERS ->
                "look at those rows. Mend or drop them if they are mistakes; if they are real, expect more like them than the intervals show";
            case DUPLICATE_ROWS ->
                "drop the copies if they came from a join or an export. If they are repeats of one subject, name it with --group, or these scores flatter";
            case WIDENED_SEARCH ->
                "the paper's range of bandwidths does not suit this table. Compare with --method auto";
            case INCOMPLETE_ROWS -> "use --method auto, which takes rows with blanks, or leave the column out with --x";
            case DEPENDENT_ROWS ->
                "if future rows will be new subjects or places, validate again with --group COL; if later times, with --time COL. Random folds flatter such a table";
            case SMOOTHED_MASSES -> "use --method auto, which gives such values a probability of their own";
            case WORSE_THAN_MARGINAL ->
                "try --method auto, or fewer columns with --x. If that does not help, x says little about y";
        };
    }

    /** Returns the warning's message, and its remedy if it has one. */
    public static String appendedTo(Warning warning) {
        return warning.message()
                + of(warning.kind()).map(remedy -> " (" + remedy + ")").orElse("");
    }
}
