package dev.kcde.datasets.internal.column;

import dev.kcde.InvalidInputException;
import dev.kcde.datasets.internal.spelling.Moment;
import org.jspecify.annotations.Nullable;

/**
 * A growing column of dates, or of times of day. Where a date such as 03/04/2020 can be read two ways, it keeps both
 * readings until some cell rules one out.
 */
final class DateColumn {
    private final Cells cells;
    private final int column;
    private final GrowingColumn dayFirst = new GrowingColumn();
    private final GrowingColumn monthFirst = new GrowingColumn();
    private Moment.@Nullable Kind kind;
    private @Nullable Boolean isDayFirst;
    private boolean dependsOnOrder;
    private @Nullable InvalidInputException ambiguity;

    DateColumn(Cells cells, int column) {
        this.cells = cells;
        this.column = column;
        isDayFirst = cells.dayFirst();
    }

    /** Takes the current row's cell, and returns whether it is missing or like those before it. */
    boolean add() {
        Moment moment = cells.moment(column);
        if (moment == null) {
            dayFirst.add(Double.NaN);
            monthFirst.add(Double.NaN);
            return cells.isMissing(column);
        }
        if (kind != null && isTimeOfDay() != (moment.kind() == Moment.Kind.TIME_OF_DAY)) {
            return false;
        }
        kind = moment.kind();
        dayFirst.add(moment.dayFirst());
        monthFirst.add(moment.monthFirst());
        if (moment.dependsOnOrder()) {
            weighOrder(moment);
        }
        return true;
    }

    private void weighOrder(Moment moment) {
        dependsOnOrder = true;
        if (isDayFirst != null) {
            cells.requireOrder(column, moment, isDayFirst);
        } else if (Double.isNaN(moment.dayFirst()) || Double.isNaN(moment.monthFirst())) {
            isDayFirst = Double.isNaN(moment.monthFirst());
        } else if (ambiguity == null) {
            ambiguity = cells.ambiguousDate(column);
        }
    }

    boolean isEmpty() {
        return kind == null;
    }

    boolean isTimeOfDay() {
        return kind == Moment.Kind.TIME_OF_DAY;
    }

    /** Returns whether the day comes before the month; null if no cell depends on that. */
    @Nullable
    Boolean order() {
        return dependsOnOrder ? isDayFirst : null;
    }

    /** Returns seconds since 1970, or hours; refuses dates that can still be read two ways. */
    GrowingColumn values() {
        if (isDayFirst == null && ambiguity != null) {
            throw ambiguity;
        }
        return Boolean.FALSE.equals(isDayFirst) ? monthFirst : dayFirst;
    }
}
