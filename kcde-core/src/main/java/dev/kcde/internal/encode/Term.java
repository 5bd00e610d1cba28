package dev.kcde.internal.encode;

import dev.kcde.internal.data.Statistics;
import java.util.Arrays;

/**
 * One encoded column.
 *
 * @param source the user's column that it comes from
 * @param period of a sine or cosine, in the source's units
 * @param fill its value where the source has a gap
 */
public record Term(int source, Role role, Form form, double period, double fill) {
    static final double DAY = 86_400;

    /** What a term stands for. */
    public enum Role {
        /** A number or a category, as it was given. */
        PLAIN,
        /** A date as seconds since 1970. Later rows will lie beyond its range. */
        TREND,
        /** The time of day, week or year of a date. */
        CALENDAR,
        /** One coordinate of a cyclic column's point on a circle. */
        CYCLIC,
        /** 1 where the source has a gap, and else 0. */
        GAP;

        /** Whether distances in it are distances in the source, so that a bandwidth means the same in both. */
        public boolean keepsUnits() {
            return this != CALENDAR && this != GAP;
        }
    }

    /** How a term is computed. */
    public enum Form {
        NUMBER,
        CATEGORY,
        /** A category whose codes are in order. */
        ORDERED,
        /** An ordered level's code as a number. An unseen level counts as a gap does. */
        RANK,
        SINE,
        COSINE,
        WEEKEND,
        IS_GAP
    }

    public boolean isCategorical() {
        return form == Form.CATEGORY || form == Form.ORDERED;
    }

    double at(double value) {
        if (Double.isNaN(value)) {
            return fill;
        }
        // The circle's length is the period, so that short distances on it are in the source's units.
        return switch (form) {
            case NUMBER, CATEGORY, ORDERED -> value;
            case RANK -> value < 0 ? fill : value;
            case SINE -> period / (2 * Math.PI) * StrictMath.sin(angle(value, period));
            case COSINE -> period / (2 * Math.PI) * StrictMath.cos(angle(value, period));
            // 1 January 1970 was a Thursday.
            case WEEKEND -> Math.floorMod((long) Math.floor(value / DAY) + 3, 7) >= 5 ? 1 : 0;
            case IS_GAP -> 0;
        };
    }

    /** The same array where nothing changes, so that it is held and saved once. */
    double[] of(double[] column) {
        boolean unchanged = (form == Form.NUMBER || form == Form.RANK || isCategorical())
                && Statistics.present(column).length == column.length;
        return unchanged ? column : Arrays.stream(column).map(this::at).toArray();
    }

    static double angle(double value, double period) {
        double rest = value % period;
        return 2 * Math.PI * ((rest < 0 ? rest + period : rest + 0.0) / period);
    }
}
