package dev.kcde.datasets.internal.column;

import dev.kcde.Column;
import dev.kcde.InvalidInputException;
import dev.kcde.datasets.internal.source.Report;
import dev.kcde.datasets.internal.spelling.Dates;
import dev.kcde.datasets.internal.spelling.Missing;
import dev.kcde.datasets.internal.spelling.Moment;
import dev.kcde.datasets.internal.spelling.Numerals;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Gathers one column of a sample. Where nothing says whether it holds numbers, dates or levels, it gathers each until
 * the cells have shown which.
 */
public final class Collector {
    /** What is known of a column beforehand. */
    public enum Role {
        /** A response that must be numbers. */
        RESPONSE,
        /** A response of numbers, or of levels if no cell is a number. */
        ANY_RESPONSE,
        NUMBERS,
        WEIGHTS,
        LEVELS,
        /** Levels that only tell rows apart, and so may be any number. */
        LABELS,
        /** Levels, unless they are dates. */
        TEXT,
        EITHER
    }

    /** After so many numbers, or distinct dates, and no word, a word is a stray. */
    private static final int DECISIVE = 1000;
    /** Up to so many values such as "36 months" are believable as levels. */
    private static final int FEW_LEVELS = 12;

    public final int column;
    public final String name;
    /** Whether the reader, not the user, put the column among x. */
    public final boolean optional;
    /** The column of a model that this one must be read as. */
    public final @Nullable Column known;

    private final Cells cells;
    private final Report report;
    private final Role role;
    private @Nullable GrowingColumn numbers;
    private @Nullable Levels levels;
    private @Nullable DateColumn dates;
    private int numbersSeen;
    private @Nullable InvalidInputException firstNonDate;
    private @Nullable InvalidInputException firstWord;
    private @Nullable String missingLevel;

    public Collector(Cells cells, int column, String name, Role role, boolean optional, @Nullable Column known) {
        this.cells = cells;
        this.report = cells.report();
        this.column = column;
        this.name = name;
        this.role = role;
        this.optional = optional;
        this.known = known;
        boolean isText = role == Role.LEVELS || role == Role.LABELS || role == Role.TEXT;
        numbers = isText ? null : new GrowingColumn();
        levels = isText || role == Role.EITHER || role == Role.ANY_RESPONSE ? new Levels() : null;
        dates = !optional && (role == Role.TEXT || role == Role.EITHER) ? new DateColumn(cells, column) : null;
    }

    /** Takes the current row's cell. */
    public void add() {
        if (dates != null) {
            addDate(dates);
        }
        if (role == Role.ANY_RESPONSE && levels != null) {
            settleResponse();
        }
        if (numbers != null) {
            addNumber(numbers);
        }
        if (levels != null && (role == Role.LABELS || levels.distinct() <= Column.MAX_LEVELS)) {
            addLevel(levels);
        }
    }

    /** The first cell that is not missing decides, and a number refuses any word before it. */
    private void settleResponse() {
        if (!Double.isNaN(cells.number(column))) {
            if (firstWord != null) {
                throw firstWord;
            }
            levels = null;
        } else if (firstWord == null && cells.isWord(column)) {
            firstWord = cells.refusal(
                    column,
                    "is not a number; mend the cell, or give it to " + report.option("missing")
                            + " if it means 'no value', or name the column in " + report.option("categorical")
                            + " if it holds levels");
            numbers = null;
        }
    }

    private void addDate(DateColumn into) {
        if (!into.add()) {
            firstNonDate = cells.notADate(column, ", or name the column in " + report.option("categorical"));
            if (levels == null) {
                throw firstNonDate;
            }
            dates = null;
        } else if (levels != null && levels.distinct() > DECISIVE) {
            levels = null;
        }
    }

    private void addNumber(GrowingColumn into) {
        if (role != Role.EITHER) {
            double value = role == Role.RESPONSE || role == Role.ANY_RESPONSE
                    ? cells.response(column)
                    : known == null ? cells.requireNumber(column) : cells.requireValue(column, known);
            if (role == Role.WEIGHTS && value < 0) {
                throw cells.refusal(column, "is negative, which a weight cannot be");
            }
            into.add(value);
            return;
        }
        double value = cells.number(column);
        into.add(value);
        if (!Double.isNaN(value)) {
            if (levels != null && ++numbersSeen == DECISIVE) {
                levels = null;
            }
        } else if (cells.isWord(column)) {
            InvalidInputException stray = cells.refusal(
                    column,
                    "is not a number, though the column looks numeric;"
                            + " mend it, give it to " + report.option("missing")
                            + " if it means 'no value', or name the column in " + report.option("categorical")
                            + (optional ? ", or leave the column out with " + report.option("x") : ""));
            if (levels == null) {
                throw stray;
            }
            firstWord = stray;
            numbers = null;
        }
    }

    private void addLevel(Levels into) {
        String level = cells.level(column, known);
        into.add(level);
        if (level == null
                && missingLevel == null
                && Missing.isUsualAmongLevels(cells.rows().text(column))) {
            missingLevel = cells.rows().text(column);
        }
        if (role != Role.LABELS && into.distinct() > Column.MAX_LEVELS) {
            refuseStrays();
            if (!optional) {
                throw cells.refusal(column, "takes the column past the limit of " + Column.MAX_LEVELS + " levels");
            }
        }
    }

    /** Refuses a column that was gathered as levels but is one of numbers or dates, spoilt by words or by units. */
    public void refuseStrays() {
        if (levels == null || hasDates()) {
            return;
        }
        if (firstNonDate != null && 2 * levels.distinct(Collector::isDay) > levels.distinct()) {
            throw firstNonDate;
        }
        if (firstWord == null) {
            return;
        }
        Predicate<String> word = level -> !Numerals.isNumber(level) && cells.isWord(level);
        long words = levels.distinct(word);
        if (levels.cells(Numerals::isNumber) >= levels.cells(word) || levels.distinct(Numerals::isNumber) > words) {
            throw firstWord;
        }
        Predicate<String> decorated = Collector::hasUnit;
        boolean measured =
                words > FEW_LEVELS || levels.distinct(decorated.and(level -> level.matches(".*\\d[.,]\\d.*"))) > 0;
        boolean dated = role == Role.ANY_RESPONSE && 2 * levels.distinct(Collector::isDay) > words;
        if (dated || (measured && 2 * levels.distinct(decorated) > words)) {
            throw firstWord;
        }
    }

    /** Returns a level such as "36 months" if most are like it. */
    public Optional<String> levelWithUnit() {
        Levels found = levels();
        return found != null && 2 * found.distinct(Collector::hasUnit) > found.distinct()
                ? found.first(Collector::hasUnit)
                : Optional.empty();
    }

    private static boolean isDay(String level) {
        Moment moment = Numerals.isNumber(level) ? null : Dates.read(level);
        return moment != null && moment.kind() == Moment.Kind.DAY;
    }

    private static boolean hasUnit(String level) {
        return Numerals.isDecorated(level) && !Numerals.isNumber(level);
    }

    /** Returns whether only its cells said what the column holds. */
    public boolean isInferred() {
        return role == Role.EITHER;
    }

    /** Returns the levels, or null if the column is one of numbers or dates. */
    public @Nullable Levels levels() {
        return numbers == null && !hasDates() ? levels : null;
    }

    private boolean hasDates() {
        return dates != null && !dates.isEmpty();
    }

    public boolean isDate() {
        return known != null ? known.isDate() : hasDates() && !isTimeOfDay();
    }

    public boolean isTimeOfDay() {
        return dates != null && dates.isTimeOfDay();
    }

    /** Returns the length after which the values wrap round by their nature, or 0. */
    public double period() {
        return known != null ? known.period() : isTimeOfDay() ? Moment.HOURS : 0;
    }

    /** Returns whether the dates have the day before the month; null if none depends on that. */
    public @Nullable Boolean dateOrder() {
        return dates == null ? null : dates.order();
    }

    /** Returns the numbers, the dates as seconds, the times of day as hours, or the levels' codes. */
    public GrowingColumn values() {
        if (dates != null && hasDates()) {
            return dates.values();
        }
        return numbers != null ? numbers : Objects.requireNonNull(levels).codes;
    }

    /** Returns a word such as NA that was taken as missing among levels; null if there was none. */
    public @Nullable String missingLevel() {
        return levels() != null ? missingLevel : null;
    }
}
