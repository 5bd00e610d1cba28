package dev.kcde.datasets.internal.spelling;

/**
 * A date or a time of day, as read from text. The two readings differ only where day and month are both numbers and
 * the year is last; a reading that the calendar rules out is NaN.
 *
 * @param dayFirst seconds since the start of 1970 in UTC, or the hours of a time of day
 * @param monthFirst the same, if the month comes before the day
 */
public record Moment(Kind kind, double dayFirst, double monthFirst) {
    /** How much the text says. */
    public enum Kind {
        DAY,
        MONTH,
        TIME_OF_DAY
    }

    /** The period of a time of day. */
    public static final double HOURS = 24;

    static Moment of(Kind kind, double value) {
        return new Moment(kind, value, value);
    }

    /** Returns one of the readings. */
    public double read(boolean isDayFirst) {
        return isDayFirst ? dayFirst : monthFirst;
    }

    /** Returns whether the order of day and month matters. */
    public boolean dependsOnOrder() {
        return Double.compare(dayFirst, monthFirst) != 0;
    }
}
