package dev.kcde.cli.fit;

import java.util.ArrayList;
import java.util.List;

/**
 * A column of {@code --ordered}.
 *
 * @param levels from lowest to highest; none if the reader is to find their order
 */
record Order(String column, List<String> levels) {
    /** Reads {@code COL,COL:low<mid<high}. A backslash makes the next character plain. */
    static List<Order> parse(String text) {
        return split(text, ',', Integer.MAX_VALUE).stream().map(Order::of).toList();
    }

    private static Order of(String item) {
        List<String> halves = split(item, ':', 2);
        List<String> levels = split(halves.get(halves.size() - 1), '<', Integer.MAX_VALUE);
        return halves.size() < 2 || levels.size() < 2
                ? new Order(plain(item), List.of())
                : new Order(
                        plain(halves.get(0)), levels.stream().map(Order::plain).toList());
    }

    private static List<String> split(String text, char separator, int most) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (int at = 0; at < text.length() && parts.size() < most - 1; at += text.charAt(at) == '\\' ? 2 : 1) {
            if (text.charAt(at) == separator) {
                parts.add(text.substring(start, at));
                start = at + 1;
            }
        }
        parts.add(text.substring(start));
        return parts;
    }

    private static String plain(String text) {
        return text.replaceAll("(?s)\\\\(.)", "$1").strip();
    }
}
