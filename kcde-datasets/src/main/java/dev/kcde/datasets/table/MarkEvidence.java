package dev.kcde.datasets.table;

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
        double point = Numerals.read(cell, DecimalMark.POINT);
        double comma = Numerals.read(cell, DecimalMark.COMMA);
        if (point == comma) {
            hasBareInteger = true;
        } else if (Double.isNaN(point) != Double.isNaN(comma)) {
            DecimalMark mark = Double.isNaN(comma) ? DecimalMark.POINT : DecimalMark.COMMA;
            forPoint += mark == DecimalMark.POINT ? 1 : 0;
            forComma += mark == DecimalMark.COMMA ? 1 : 0;
            surelyGrouped |= Numerals.isGrouped(cell, mark);
        } else if (!Double.isNaN(point) && cell.contains(".")) {
            doubtfulPoint = cell;
            doubtfulEndsInZero |= cell.endsWith("0");
        }
    }

    /** Returns the mark of most cells that can have only one; null if there are none. */
    @Nullable
    DecimalMark mark() {
        return forPoint + forComma == 0 ? null : forComma > forPoint ? DecimalMark.COMMA : DecimalMark.POINT;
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
