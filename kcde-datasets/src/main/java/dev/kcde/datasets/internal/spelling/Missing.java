package dev.kcde.datasets.internal.spelling;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The spellings of "no value". */
public final class Missing {
    /** In every language an error is # and capitals, closed by ! or ?. Only "not available" and a few others are open. */
    private static final String ERROR = "#[¡¿]?\\p{Lu}[\\p{Lu}\\p{M}\\d/_.]{0,30}[!?]"
            + "|#(?:N/[ABDV]|NV|I/T|Н/Д|Δ/Υ|YOK|HIÁNYZIK|NENÍ_K_DISPOZICI|NEDOSTUPNÝ|GETTING_DATA)";

    private static final Pattern SPREADSHEET_ERROR = Pattern.compile(ERROR + "|#{3,}|Err:5\\d\\d");
    private static final Pattern ERROR_FIRST = Pattern.compile("(?:" + ERROR + ")(?![^,;|\\s])|#{3,}[,;]");

    /** Missing in any column. Case counts, since Na is sodium. */
    private static final Set<String> AMONG_LEVELS =
            Set.of("NA", "N/A", "n/a", "NaN", "nan", "NULL", "null", "<NA>", "NaT", "\\N", "?");

    /** Missing among numbers, in any case; among words, None or a dash may well be a level. */
    private static final Set<String> AMONG_NUMBERS = Set.of(
            "", "na", "n/a", "n.a.", "#na", "nan", "-nan", "+nan", "null", "(null)", "none", "nil", "missing", "<na>",
            "nat", "\\n", "indef", "?", ".", "..", "...", "-", "--", "---", "–", "—");

    private final Set<String> givenWords = new HashSet<>();
    private final double[] givenNumbers;

    public Missing(List<String> codes) {
        codes.forEach(code -> givenWords.add(code.strip().toLowerCase(Locale.ROOT)));
        givenNumbers = codes.stream()
                .mapToDouble(code -> Numerals.read(code, code.contains(",") ? Mark.COMMA : Mark.POINT))
                .filter(code -> !Double.isNaN(code))
                .toArray();
    }

    public static boolean startsWithSpreadsheetError(String line) {
        return ERROR_FIRST.matcher(line).lookingAt();
    }

    private static boolean isSpreadsheetError(String text) {
        return (text.startsWith("#") || text.startsWith("Err:"))
                && SPREADSHEET_ERROR.matcher(text).matches();
    }

    /** Returns whether stripped text, in a column of numbers, means that there is none. */
    public boolean isNoNumber(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return AMONG_NUMBERS.contains(lower) || givenWords.contains(lower) || isSpreadsheetError(text);
    }

    public static boolean isUsualAmongLevels(String text) {
        return AMONG_LEVELS.contains(text) || isSpreadsheetError(text);
    }

    /** Returns whether the user gave this text, or a number equal to it, as a code. */
    public boolean isGiven(String text) {
        return !givenWords.isEmpty()
                && (givenWords.contains(text.toLowerCase(Locale.ROOT)) || isGiven(Numerals.plain(text), false));
    }

    public boolean isGiven(double value, boolean singlePrecision) {
        for (double code : givenNumbers) {
            if (value == code || (singlePrecision && (float) value == (float) code)) {
                return true;
            }
        }
        return false;
    }
}
