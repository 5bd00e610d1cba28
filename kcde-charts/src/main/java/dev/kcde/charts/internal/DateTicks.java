package dev.kcde.charts.internal;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses round dates and times for an axis of seconds since 1970, in UTC. A label says only what has changed. */
final class DateTicks {
    /** Seconds beyond this, some 30,000 years, are written as numbers. */
    private static final double FARTHEST = 1e12;

    private static final List<Step> STEPS = Stream.of(
                    steps(ChronoUnit.SECONDS, 1, 2, 5, 10, 15, 30),
                    steps(ChronoUnit.MINUTES, 1, 2, 5, 10, 15, 30),
                    steps(ChronoUnit.HOURS, 1, 2, 3, 6, 12),
                    steps(ChronoUnit.DAYS, 1, 2, 4),
                    steps(ChronoUnit.WEEKS, 1, 2),
                    steps(ChronoUnit.MONTHS, 1, 2, 3, 6),
                    steps(ChronoUnit.YEARS, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000))
            .flatMap(List::stream)
            .toList();

    private DateTicks() {}

    private record Step(ChronoUnit unit, int count) {
        double seconds() {
            return count * (double) unit.getDuration().toSeconds();
        }

        /** Returns a round time at or before this one, from which to step. */
        LocalDateTime origin(LocalDateTime time) {
            LocalDate day = time.toLocalDate();
            return (switch (unit) {
                        case YEARS -> LocalDate.of(Math.floorDiv(day.getYear(), count) * count, 1, 1);
                        case MONTHS -> day.withDayOfYear(1);
                        case WEEKS -> day.with(DayOfWeek.MONDAY);
                        default -> day;
                    })
                    .atStartOfDay();
        }
    }

    static List<Ticks.Tick> between(double from, double to, int wanted) {
        if (Math.max(-from, to) > FARTHEST) {
            return Ticks.linear(from, to, wanted);
        }
        double rough = (to - from) / wanted;
        // Dates make long labels, so a step a little too long is preferred to one a little too short.
        Step step = STEPS.stream()
                .min(Comparator.comparingDouble(one -> Math.abs(Math.log(one.seconds() / (1.15 * rough)))))
                .orElseThrow();
        List<Ticks.Tick> ticks = new ArrayList<>();
        LocalDateTime previous = null;
        LocalDateTime time = step.origin(LocalDateTime.ofEpochSecond((long) Math.floor(from), 0, ZoneOffset.UTC));
        for (; time.toEpochSecond(ZoneOffset.UTC) <= to; time = time.plus(step.count(), step.unit())) {
            double seconds = (double) time.toEpochSecond(ZoneOffset.UTC);
            if (seconds >= from) {
                DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern(step.unit(), time, previous), Locale.US);
                ticks.add(new Ticks.Tick(seconds, format.format(time)));
                previous = time;
            }
        }
        return ticks;
    }

    private static String pattern(ChronoUnit unit, LocalDateTime time, @Nullable LocalDateTime previous) {
        String year = previous == null || previous.getYear() != time.getYear() ? " u" : "";
        String clock = unit == ChronoUnit.SECONDS ? "HH:mm:ss" : "HH:mm";
        return switch (unit) {
            case YEARS -> "u";
            case MONTHS -> "MMM" + year;
            case WEEKS, DAYS -> "d MMM" + year;
            default ->
                time.toLocalTime().equals(LocalTime.MIDNIGHT)
                        ? "d MMM" + year
                        : previous == null ? "d MMM " + clock : clock;
        };
    }

    private static List<Step> steps(ChronoUnit unit, int... counts) {
        return Arrays.stream(counts).mapToObj(count -> new Step(unit, count)).toList();
    }
}
