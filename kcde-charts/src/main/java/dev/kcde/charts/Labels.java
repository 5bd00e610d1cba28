package dev.kcde.charts;

import dev.kcde.Column;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Values as they are written in pictures. */
final class Labels {
    private Labels() {}

    static String number(double value) {
        BigDecimal number = BigDecimal.valueOf(value).round(new MathContext(12)).stripTrailingZeros();
        return value == 0 || (Math.abs(value) >= 1e-5 && Math.abs(value) < 1e12)
                ? number.toPlainString()
                : number.toString().replace('E', 'e');
    }

    static String percent(double level) {
        return number(100 * level) + "%";
    }

    static String count(int count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** Returns "name = value", with a categorical column's level for its code. */
    static String setting(Column column, double value) {
        return column.name() + " = " + (column.isCategorical() ? column.levels().get((int) value) : number(value));
    }
}
