package dev.kcde.datasets.internal.text;

import dev.kcde.datasets.internal.spelling.Mark;
import dev.kcde.datasets.internal.spelling.Numerals;
import org.jspecify.annotations.Nullable;

/** What the first cells of one column show about its decimal mark. */
final class MarkEvidence {
    private int forPoint;
    private int forComma;
    private boolean surelyGrouped;
    private boolean hasBareInteger;
    private @Nullable String doubtfulPoint;
    private boolean doubtfulEndsInZero;

    void add(String cell) {
        // The usual cell, which needs no pattern: a point that is not followed by three characters cannot group.
        int pointAt = cell.indexOf('.');
        if (pointAt >= 0 && cell.length() - pointAt != 4 && !Double.isNaN(Numerals.plain(cell))) {
            forPoint++;
            return;
        }
        double point = Numerals.read(cell, Mark.POINT);
        double comma = Numerals.read(cell, Mark.COMMA);
        if (point == comma) {
            hasBareInteger = true;
        } else if (Double.isNaN(point) != Double.isNaN(comma)) {
            Mark mark = Double.isNaN(comma) ? Mark.POINT : Mark.COMMA;
            forPoint += mark == Mark.POINT ? 1 : 0;
            forComma += mark == Mark.COMMA ? 1 : 0;
            surelyGrouped |= Numerals.isGrouped(cell, mark);
        } else if (!Double.isNaN(point) && cell.contains(".")) {
            doubtfulPoint = cell;
            doubtfulEndsInZero |= cell.endsWith("0");
        }
    }

    /** Returns the mark of most cells that can have only one; null if there are none. */
    @Nullable
    Mark mark() {
        return forPoint + forComma == 0 ? null : forComma > forPoint ? Mark.COMMA : Mark.POINT;
    }

    /** Returns whether some cell, such as 1,234.5, can only have its thousands in groups. */
    boolean isSurelyGrouped() {
        return surelyGrouped;
    }

    /** Returns a cell such as 1.234, whose point could group thousands; null if there is none. */
    @Nullable
    String doubtfulPoint() {
        return doubtfulPoint;
    }

    /** No program writes decimals as both 12.500 and 987, but that is how whole numbers look with grouping. */
    boolean suggestsGroupingPoints() {
        return mark() == null && hasBareInteger && doubtfulEndsInZero;
    }
}
