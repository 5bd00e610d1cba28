package dev.kcde.datasets.internal.spelling;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.Year;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The ways in which a date or a time may be written. One with no offset is taken as UTC. */
public final class Dates {
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})([-/.])(\\d\\d?)(?:\\2(\\d\\d?)(?:[T ] *(.+))?)?");
    private static final Pattern YEAR_LAST =
            Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4}|\\d\\d)(?:,? +(.+))?");
    private static final Pattern DAY_AND_NAME =
            Pattern.compile("(\\d\\d?)[- ]?([A-Za-z]{3,9})\\.?[- ]?(\\d{4}|\\d\\d)(?:[,:]? *(\\d\\d?:.+))?");
    private static final Pattern NAME_FIRST =
            Pattern.compile("([A-Za-z]{3,9})\\.?[- ](?:(\\d\\d?),? )?(\\d{4})(?:,? +(.+))?");
    private static final Pattern CLOCK = Pattern.compile("(\\d\\d?):([0-5]\\d)(?::((?:[0-5]\\d|60)(?:[.,]\\d+)?))?"
            + " ?([AaPp][Mm])? ?(?:Z|UTC|GMT)?(?:([+-])(\\d\\d):?([0-5]\\d)?)?");

    private static final int LONGEST = 48;
    private static final double DAY = 86_400;
    private static final double HOUR = 3600;
    /** A year of two digits from this one on is of the 1900s, as in POSIX. */
    private static final int PIVOT = 69;

    private Dates() {}

    /** Returns the date or time of day that stripped text holds, or null if it holds neither. */
    public static @Nullable Moment read(String text) {
        Moment moment = text.length() > LONGEST ? null : match(text);
        return moment == null || (Double.isNaN(moment.dayFirst()) && Double.isNaN(moment.monthFirst())) ? null : moment;
    }

    /** Writes a time, with or without its date, in ISO form, and always with its seconds. */
    public static String text(Temporal time) {
        return (time instanceof LocalTime ? DateTimeFormatter.ISO_LOCAL_TIME : DateTimeFormatter.ISO_LOCAL_DATE_TIME)
                .format(time);
    }

    private static @Nullable Moment match(String text) {
        Matcher parts = YEAR_FIRST.matcher(text);
        if (parts.matches()) {
            if (parts.group(4) == null && parts.group(2).equals(".")) {
                return null;
            }
            return date(parts.group(1), Integer.parseInt(parts.group(3)), parts.group(4), parts.group(5));
        }
        if (parts.usePattern(YEAR_LAST).matches()) {
            return yearLast(parts);
        }
        if (parts.usePattern(DAY_AND_NAME).matches()) {
            return date(parts.group(3), month(parts.group(2)), parts.group(1), parts.group(4));
        }
        if (parts.usePattern(NAME_FIRST).matches()) {
            return date(parts.group(3), month(parts.group(1)), parts.group(2), parts.group(4));
        }
        return Moment.of(Moment.Kind.TIME_OF_DAY, secondsOfDay(text) / HOUR);
    }

    /** With points between them, the day comes first in every country. */
    private static @Nullable Moment yearLast(Matcher parts) {
        boolean dotted = parts.group(2).equals(".");
        if (dotted && parts.end(4) < "01.02.03".length()) {
            return null;
        }
        Moment dayFirst = date(parts.group(4), Integer.parseInt(parts.group(3)), parts.group(1), parts.group(5));
        Moment monthFirst = date(parts.group(4), Integer.parseInt(parts.group(1)), parts.group(3), parts.group(5));
        return dotted ? dayFirst : new Moment(Moment.Kind.DAY, dayFirst.dayFirst(), monthFirst.dayFirst());
    }

    private static Moment date(String yearDigits, int month, @Nullable String dayDigits, @Nullable String clock) {
        int year = Integer.parseInt(yearDigits);
        if (yearDigits.length() == 2) {
            year += year < PIVOT ? 2000 : 1900;
        }
        int day = dayDigits == null ? 1 : Integer.parseInt(dayDigits);
        boolean exists =
                month >= 1 && month <= 12 && day >= 1 && day <= Month.of(month).length(Year.isLeap(year));
        double midnight = exists ? LocalDate.of(year, month, day).toEpochDay() * DAY : Double.NaN;
        return Moment.of(
                dayDigits == null ? Moment.Kind.MONTH : Moment.Kind.DAY,
                midnight + (clock == null ? 0 : secondsOfDay(clock)));
    }

    /** Returns the number of a month from the start of its English name, or 0. */
    private static int month(String name) {
        String upper = name.toUpperCase(Locale.ROOT);
        for (Month month : Month.values()) {
            if (month.name().startsWith(upper)) {
                return month.getValue();
            }
        }
        return 0;
    }

    private static double secondsOfDay(String clock) {
        Matcher parts = CLOCK.matcher(clock);
        if (!parts.matches()) {
            return Double.NaN;
        }
        int hour = Integer.parseInt(parts.group(1));
        if (parts.group(4) != null) {
            if (hour > 12) {
                return Double.NaN;
            }
            hour = hour % 12 + (parts.group(4).equalsIgnoreCase("pm") ? 12 : 0);
        }
        double seconds = hour * HOUR + 60 * numberOrZero(parts.group(2)) + numberOrZero(parts.group(3));
        double offset = HOUR * numberOrZero(parts.group(6)) + 60 * numberOrZero(parts.group(7));
        return seconds > DAY ? Double.NaN : "-".equals(parts.group(5)) ? seconds + offset : seconds - offset;
    }

    private static double numberOrZero(@Nullable String digits) {
        return digits == null ? 0 : Numerals.plain(digits.replace(',', '.'));
    }
}
