package dev.kcde.charts.internal;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds an installed font for text that the usual one cannot draw, such as Chinese or Japanese. */
final class Fonts {
    private Fonts() {}

    /** Listing the fonts is slow, and seldom needed. */
    private static final class Installed {
        static final List<Font> FAMILIES = Arrays.stream(
                        GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames(Locale.ROOT))
                .sorted(Comparator.comparing((String name) -> !name.contains("Sans"))
                        .thenComparing(name -> name))
                .map(name -> new Font(name, Font.PLAIN, 1))
                .toList();
    }

    /** Returns the usual font, or in its size and style one that lacks fewer of the text's characters. */
    static Font forText(String text, Font usual) {
        if (usual.canDisplayUpTo(text) < 0) {
            return usual;
        }
        return Stream.concat(Stream.of(usual), Installed.FAMILIES.stream())
                .min(Comparator.comparingLong(font -> text.codePoints()
                        .filter(letter -> !font.canDisplay(letter))
                        .count()))
                .orElseThrow()
                .deriveFont(usual.getStyle(), usual.getSize2D());
    }

    /** Returns each character that would be drawn as an empty box, once. */
    static String lacking(Stream<String> texts) {
        return texts.distinct()
                .flatMapToInt(text -> {
                    Font font = forText(text, Style.LABEL);
                    return text.codePoints().filter(letter -> !font.canDisplay(letter));
                })
                .distinct()
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }
}
