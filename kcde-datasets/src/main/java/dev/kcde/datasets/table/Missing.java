package dev.kcde.datasets.table;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The spellings of "no value". */
final class Missing {
    private static final List<String> SPREADSHEET_ERRORS =
            List.of("#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?", "#NULL!", "#NV");

    /** Missing in any column. Case counts, since Na is sodium. */
    private static final Set<String> AMONG_LEVELS =
            Set.of("NA", "N/A", "n/a", "NaN", "nan", "NULL", "null", "<NA>", "NaT", "\\N", "?");

    /** Missing among numbers, in any case; among words, None or a dash may well be a level. */
    private static final Set<String> AMONG_NUMBERS = Set.of(
            "", "na", "n/a", "n.a.", "#na", "nan", "-nan", "+nan", "null", "(null)", "none", "nil", "missing", "<na>",
            "nat", "\\n", "indef", "?", ".", "..", "...", "-", "--", "---", "–", "—");

    private final Set<String> givenWords = new HashSet<>();
    private final double[] givenNumbers;

    Missing(ReadOptions options) {
        options.missing.forEach(code -> givenWords.add(code.strip().toLowerCase(Locale.ROOT)));
        givenNumbers = options.missing.stream()
                .mapToDouble(code -> Numerals.read(code, code.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT))
                .filter(code -> !Double.isNaN(code))
                .toArray();
    }

    static boolean startsWithSpreadsheetError(String line) {
        return SPREADSHEET_ERRORS.stream().anyMatch(line::startsWith);
    }

    /** Returns whether stripped text, in a column of numbers, means that there is none. */
    boolean isNoNumber(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return AMONG_NUMBERS.contains(lower) || givenWords.contains(lower) || SPREADSHEET_ERRORS.contains(text);
    }

    static boolean isUsualAmongLevels(String text) {
        return AMONG_LEVELS.contains(text) || SPREADSHEET_ERRORS.contains(text);
    }

    /** Returns whether the user gave this text, or a number equal to it, as a code. */
    boolean isGiven(String text) {
        return !givenWords.isEmpty()
                && (givenWords.contains(text.toLowerCase(Locale.ROOT)) || isGiven(Numerals.plain(text), false));
    }

    boolean isGiven(double value, boolean singlePrecision) {
        for (double code : givenNumbers) {
            if (value == code || (singlePrecision && value == (float) code)) {
                return true;
            }
        }
        return false;
    }
}
