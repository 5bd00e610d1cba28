package dev.kcde;

/**
 * Something about the data or the fit that a user should know.
 *
 * @param kind what it is about, for programs
 * @param message one sentence or two, for people
 */
public record Warning(Kind kind, String message) {
    /** What a warning is about. Later versions may add kinds. */
    public enum Kind {
        /** An x column has one value, and was left out. */
        CONSTANT_COLUMN,

        /** A value looks like a code for "missing". */
        SUSPICIOUS_VALUE,

        /** The kernel in y is at or near the least width that y's rounding allows. */
        ROUNDED_RESPONSE,

        /** Outliers were set aside, or have widened the bandwidths. */
        OUTLIERS,

        /** Many rows are copies of others. */
        DUPLICATE_ROWS,

        /** The paper's range of bandwidths had to be widened. */
        WIDENED_SEARCH,

        /** Rows with a gap in x were left out. */
        INCOMPLETE_ROWS,

        /** Rows seem to depend on one another, and neither groups nor times were given. */
        DEPENDENT_ROWS,

        /** y has point masses or is a count, and the method smooths over that. */
        SMOOTHED_MASSES,

        /** On rows left out, the fit did worse than ignoring x. An adaptive model then ignores x. */
        WORSE_THAN_MARGINAL
    }
}
