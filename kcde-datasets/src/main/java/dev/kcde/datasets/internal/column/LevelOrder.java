package dev.kcde.datasets.internal.column;

import dev.kcde.datasets.internal.spelling.Numerals;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts levels in order where the user has said only that they have one. */
public final class LevelOrder {
    private static final List<List<String>> SCALES = List.of(
            List.of(
                    "none",
                    "very low",
                    "lowest",
                    "low",
                    "lo",
                    "medium",
                    "med",
                    "mid",
                    "middle",
                    "moderate",
                    "normal",
                    "high",
                    "hi",
                    "very high",
                    "highest"),
            List.of("none", "minimal", "mild", "moderate", "severe", "very severe", "critical"),
            List.of("very poor", "very bad", "poor", "bad", "fair", "average", "good", "very good", "excellent"),
            List.of("xs", "tiny", "s", "small", "m", "medium", "l", "large", "xl", "huge", "xxl"),
            List.of("strongly disagree", "disagree", "neutral", "agree", "strongly agree"),
            List.of("never", "rarely", "seldom", "sometimes", "often", "usually", "always"));

    private static final Pattern NUMBERED = Pattern.compile("(\\D*?)(\\d{1,30}(?:\\.\\d{1,30})?)(.*)", Pattern.DOTALL);

    private LevelOrder() {}

    public static boolean areNumbers(List<String> levels) {
        return levels.stream().noneMatch(level -> Double.isNaN(Numerals.plain(level)));
    }

    /** Numbers by value; the words of a common scale by their sense; anything else by its text, with 2 before 10. */
    public static List<String> guess(List<String> levels) {
        if (areNumbers(levels)) {
            return sorted(levels, Comparator.comparingDouble(Numerals::plain));
        }
        for (List<String> scale : SCALES) {
            if (levels.stream().map(LevelOrder::words).allMatch(scale::contains)) {
                return sorted(levels, Comparator.comparingInt(level -> scale.indexOf(words(level))));
            }
        }
        return sorted(
                levels,
                Comparator.comparing(LevelOrder::beforeNumber)
                        .thenComparing(LevelOrder::number)
                        .thenComparing(level -> !level.startsWith("<")));
    }

    private static List<String> sorted(List<String> levels, Comparator<String> order) {
        return levels.stream()
                .sorted(order.thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    private static String words(String level) {
        return level.toLowerCase(Locale.ROOT).replaceAll("[ _.-]+", " ");
    }

    /** Without the signs of a range, so that "<18", "18-64" and ">64" go by their numbers. */
    private static String beforeNumber(String level) {
        Matcher parts = NUMBERED.matcher(level);
        return parts.matches() ? words(parts.group(1).replaceAll("[<>=≤≥(\\[ ]", "")) : words(level);
    }

    private static BigDecimal number(String level) {
        Matcher parts = NUMBERED.matcher(level);
        return parts.matches() ? new BigDecimal(parts.group(2)) : BigDecimal.ZERO;
    }
}
