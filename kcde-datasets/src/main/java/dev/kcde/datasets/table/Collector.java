package dev.kcde.datasets.table;

import dev.kcde.Column;
import dev.kcde.InvalidInputException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Gathers one column of a sample. Where nothing says whether it holds numbers or levels, it gathers both until the
 * cells have shown which.
 */
final class Collector {
    /** What is known of a column beforehand. */
    enum Role {
        NUMBERS,
        WEIGHTS,
        LEVELS,
        EITHER
    }

    /** After so many numbers and no word, a word is a stray. */
    private static final int DECISIVE_NUMBERS = 1000;
    /** Up to so many values such as "36 months" are believable as levels. */
    private static final int FEW_LEVELS = 12;

    final int column;
    final String name;
    /** Whether the reader, not the user, put the column among x. */
    final boolean optional;

    private final Cells cells;
    private final Role role;
    private final @Nullable Column known;
    private @Nullable GrowingColumn numbers;
    private @Nullable Levels levels;
    private int numbersSeen;
    private @Nullable InvalidInputException firstWord;
    private @Nullable String missingLevel;

    Collector(Cells cells, int column, String name, Role role, boolean optional, @Nullable Column known) {
        this.cells = cells;
        this.column = column;
        this.name = name;
        this.role = role;
        this.optional = optional;
        this.known = known;
        numbers = role == Role.LEVELS ? null : new GrowingColumn();
        levels = role == Role.LEVELS || role == Role.EITHER ? new Levels() : null;
    }

    /** Takes the current row's cell. */
    void add() {
        if (numbers != null) {
            addNumber(numbers);
        }
        if (levels != null && levels.distinct() <= Column.MAX_LEVELS) {
            addLevel(levels);
        }
    }

    private void addNumber(GrowingColumn into) {
        if (role != Role.EITHER) {
            double value = cells.requireNumber(column);
            if (role == Role.WEIGHTS && value < 0) {
                throw cells.refusal(column, "is negative, which a weight cannot be");
            }
            into.add(value);
            return;
        }
        double value = cells.number(column);
        into.add(value);
        if (!Double.isNaN(value)) {
            if (levels != null && ++numbersSeen == DECISIVE_NUMBERS) {
                levels = null;
            }
        } else if (cells.isWord(column)) {
            InvalidInputException stray = cells.refusal(
                    column,
                    "is not a number, though the column looks numeric;"
                            + " mend it, give it to --missing if it means 'no value', or name the column in --categorical"
                            + (optional ? ", or leave the column out with --x" : ""));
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
        if (into.distinct() > Column.MAX_LEVELS) {
            refuseStrays();
            if (!optional) {
                throw cells.refusal(column, "takes the column past the limit of " + Column.MAX_LEVELS + " levels");
            }
        }
    }

    /** Refuses a column that was gathered as levels but is one of numbers, spoilt by words or by units. */
    void refuseStrays() {
        if (firstWord == null || levels == null) {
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
        if (measured && 2 * levels.distinct(decorated) > words) {
            throw firstWord;
        }
    }

    /** Returns a level such as "36 months" if most are like it. */
    Optional<String> levelWithUnit() {
        Levels found = levels();
        return found != null && 2 * found.distinct(Collector::hasUnit) > found.distinct()
                ? found.first(Collector::hasUnit)
                : Optional.empty();
    }

    private static boolean hasUnit(String level) {
        return Numerals.isDecorated(level) && !Numerals.isNumber(level);
    }

    /** Returns whether only its cells said what the column holds. */
    boolean isInferred() {
        return role == Role.EITHER;
    }

    /** Returns the levels, or null if the column is one of numbers. */
    @Nullable
    Levels levels() {
        return numbers == null ? levels : null;
    }

    /** Returns the numbers, or the levels' codes. */
    GrowingColumn values() {
        return numbers != null ? numbers : Objects.requireNonNull(levels).codes;
    }

    /** Returns a word such as NA that was taken as missing among levels; null if there was none. */
    @Nullable
    String missingLevel() {
        return numbers == null ? missingLevel : null;
    }
}
