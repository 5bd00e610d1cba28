package dev.kcde.datasets.internal.spelling;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The spellings of true and false, which differ from program to program. */
public final class Booleans {
    private static final Set<String> TRUE = Set.of("true", "t", "yes", "1");
    private static final Set<String> FALSE = Set.of("false", "f", "no", "0");

    private Booleans() {}

    /** Returns whether text is the word true or false, in any case. */
    public static boolean isWord(String text) {
        return text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false");
    }

    /** Returns the one of a column's true and false that some text means; the text itself if the levels are others. */
    public static String among(List<String> levels, String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        Set<String> meaning = TRUE.contains(lower) ? TRUE : FALSE.contains(lower) ? FALSE : Set.of();
        if (meaning.isEmpty()) {
            return text;
        }
        boolean onlyWords = levels.stream().allMatch(Booleans::isWord);
        return levels.stream()
                .filter(level -> meaning.contains(level.toLowerCase(Locale.ROOT)) && (onlyWords || isWord(text)))
                .findFirst()
                .orElse(text);
    }
}
