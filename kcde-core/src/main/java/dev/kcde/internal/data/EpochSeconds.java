package dev.kcde.internal.data;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;

/** Dates as the numbers that a date column holds. */
public final class EpochSeconds {
    private EpochSeconds() {}

    /** The seconds from the start of 1970 in UTC, in which a local time is read; NaN for what is no date. */
    public static double of(Object value) {
        if (value instanceof Instant instant) {
            return instant.getEpochSecond() + instant.getNano() / 1e9;
        }
        if (value instanceof LocalDate date) {
            return of(date.atStartOfDay());
        }
        if (value instanceof LocalDateTime time) {
            return of(time.toInstant(ZoneOffset.UTC));
        }
        if (value instanceof OffsetDateTime time) {
            return of(time.toInstant());
        }
        if (value instanceof ZonedDateTime time) {
            return of(time.toInstant());
        }
        return value instanceof YearMonth month ? of(month.atDay(1)) : Double.NaN;
    }
}
