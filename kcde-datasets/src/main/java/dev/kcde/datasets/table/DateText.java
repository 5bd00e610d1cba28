package dev.kcde.datasets.table;

import dev.kcde.datasets.internal.spelling.Dates;
import dev.kcde.datasets.internal.spelling.Moment;
import java.util.OptionalDouble;

/** Reads a date as it would be read from a table's cell. */
public final class DateText {
    private DateText() {}

    /**
     * Returns the seconds since the start of 1970 in UTC; nothing if the text is no date, or, like 03/04/2020, could be
     * either of two.
     */
    public static OptionalDouble seconds(String text) {
        Moment moment = Dates.read(text.strip());
        if (moment == null || moment.kind() == Moment.Kind.TIME_OF_DAY) {
            return OptionalDouble.empty();
        }
        if (Double.isNaN(moment.dayFirst())) {
            return OptionalDouble.of(moment.monthFirst());
        }
        return moment.dependsOnOrder() && !Double.isNaN(moment.monthFirst())
                ? OptionalDouble.empty()
                : OptionalDouble.of(moment.dayFirst());
    }

    /** As {@link #seconds(String)}, where it is known whether a date such as 03/04/2020 has its day first. */
    public static OptionalDouble seconds(String text, boolean dayFirst) {
        Moment moment = Dates.read(text.strip());
        return moment == null || moment.kind() == Moment.Kind.TIME_OF_DAY || Double.isNaN(moment.read(dayFirst))
                ? OptionalDouble.empty()
                : OptionalDouble.of(moment.read(dayFirst));
    }
}
