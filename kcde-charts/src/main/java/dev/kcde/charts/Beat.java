package dev.kcde.charts;

import dev.kcde.Interval;
import java.time.LocalDateTime;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Moves dates that lie far apart to one time of day, or of the week. At even steps a picture would catch a daily or
 * weekly cycle at a drifting phase, and show a slow wave that is not there.
 *
 * @param period the seconds in a day or a week; 0 moves nothing
 * @param anchor a time that has the chosen phase
 */
record Beat(double period, double anchor) {
    static final Beat NONE = new Beat(0, 0);

    private static final double DAY = 86_400;
    private static final double WEEK = 7 * DAY;

    /** A picture follows a cycle if it takes at least this many dates in each. */
    private static final int DATES_A_CYCLE = 6;

    /** Returns the beat for so many dates in a range, given those of the training rows. */
    static Beat of(double[] dates, Interval range, int count) {
        double[] distinct = Arrays.stream(dates)
                .filter(Double::isFinite)
                .sorted()
                .distinct()
                .toArray();
        double[] steps = IntStream.range(1, distinct.length)
                .mapToDouble(i -> distinct[i] - distinct[i - 1])
                .sorted()
                .toArray();
        double spacing = range.width() / count;
        for (double period : new double[] {WEEK, DAY}) {
            boolean resolved = steps.length > 0 && steps[steps.length / 2] < period;
            if (resolved && spacing > period / DATES_A_CYCLE && range.width() > DATES_A_CYCLE * period) {
                return new Beat(period, anchor(distinct));
            }
        }
        return NONE;
    }

    /** Returns the training date that is nearest to noon on a Wednesday: an ordinary time that the model has seen. */
    private static double anchor(double[] dates) {
        double noon = 6.5 * DAY;
        double nearest = dates[0];
        for (double date : dates) {
            if (Math.abs(Math.IEEEremainder(date - noon, WEEK)) <= Math.abs(Math.IEEEremainder(nearest - noon, WEEK))) {
                nearest = date;
            }
        }
        return nearest;
    }

    double nearest(double date) {
        return period == 0 ? date : anchor + period * Math.rint((date - anchor) / period);
    }

    String note() {
        LocalDateTime time = Labels.time(anchor);
        String day = period == WEEK ? time.getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.US) : "day";
        return period == 0
                ? ""
                : "Taken each " + day + " at " + time.toLocalTime() + "; a shorter range shows what lies between. ";
    }
}
