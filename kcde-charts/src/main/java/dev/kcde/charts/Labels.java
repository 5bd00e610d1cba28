package dev.kcde.charts;

import dev.kcde.Column;
import dev.kcde.ConditionalDistribution;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Locale;

/** Values as they are written in pictures. */
final class Labels {
    /** Seconds beyond this are no date that anyone means. */
    private static final double FARTHEST_DATE = 1e12;

    private Labels() {}

    static String number(double value) {
        return number(value, 12);
    }

    static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "unknown" : value > 0 ? "∞" : "-∞";
        }
        BigDecimal number =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        return value == 0 || (Math.abs(value) >= 1e-5 && Math.abs(value) < 1e12)
                ? number.toPlainString()
                : number.toString().replace('E', 'e');
    }

    static String percent(double level) {
        return number(100 * level) + "%";
    }

    /** Returns a measured share, such as "94.6%". */
    static String share(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }

    static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    static String rows(long count) {
        return count(count) + (count == 1 ? " row" : " rows");
    }

    /** Returns a row's label, with what a reader should know of its x. */
    static String row(String label, ConditionalDistribution f) {
        return label + (f.isExtrapolated() ? " (far from the data)" : f.isPartial() ? " (an x is blank)" : "");
    }

    static LocalDateTime time(double seconds) {
        return LocalDateTime.ofEpochSecond(
                Math.round(Math.max(-FARTHEST_DATE, Math.min(FARTHEST_DATE, seconds))), 0, ZoneOffset.UTC);
    }

    /** Returns "name = value", with a level for its code and a date for its seconds. */
    static String setting(Column column, double value) {
        if (Double.isNaN(value)) {
            return column.name() + " = (blank)";
        }
        if (column.isDate() && Math.abs(value) < FARTHEST_DATE) {
            LocalDateTime time = time(value);
            return column.name() + " = " + time.toLocalDate()
                    + (time.toLocalTime().equals(LocalTime.MIDNIGHT) ? "" : " " + time.toLocalTime());
        }
        return column.name() + " = "
                + (column.isCategorical()
                        ? (value == Column.UNSEEN ? "(unseen)" : column.levels().get((int) value))
                        : number(value));
    }
}
