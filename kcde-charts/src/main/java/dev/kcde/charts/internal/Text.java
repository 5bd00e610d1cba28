package dev.kcde.charts.internal;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Measures and draws labels, which may hold anything that a user's table does. */
final class Text {
    static final double LEFT = 0;
    static final double CENTRE = 0.5;
    static final double RIGHT = 1;

    private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]");

    private Text() {}

    static double width(String text, Font font) {
        return Fonts.forText(printable(text), font)
                .getStringBounds(printable(text), METRICS)
                .getWidth();
    }

    /** Draws text whose middle line is at y; {@code align} is the share of its width that lies left of x. */
    static void draw(Graphics2D g, String text, Font font, double x, double y, double align) {
        if (!text.isBlank()) {
            g.setFont(Fonts.forText(printable(text), font));
            g.drawString(printable(text), (float) (x - align * width(text, font)), (float) (y + 0.36 * font.getSize()));
        }
    }

    /** Draws centred text that reads from bottom to top. */
    static void drawUpright(Graphics2D g, String text, Font font, double x, double y) {
        Graphics2D turned = (Graphics2D) g.create();
        turned.translate(x, y);
        turned.rotate(-Math.PI / 2);
        draw(turned, text, font, 0, 0, CENTRE);
        turned.dispose();
    }

    /** Returns the text, cut short with an ellipsis if it is too wide. */
    static String fit(String text, Font font, double room) {
        if (width(text, font) <= room) {
            return text;
        }
        int[] letters = text.codePoints().limit((long) Math.max(0, room)).toArray();
        int kept = letters.length;
        while (kept > 0 && width(new String(letters, 0, kept) + "…", font) > room) {
            kept--;
        }
        return new String(letters, 0, kept) + "…";
    }

    static List<String> wrap(String text, Font font, double room) {
        List<String> lines = new ArrayList<>();
        for (String word : text.split(" +", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && width(lines.get(last) + " " + word, font) <= room) {
                lines.set(last, lines.get(last) + " " + word);
            } else if (!word.isEmpty()) {
                lines.addAll(broken(word, font, room));
            }
        }
        return lines;
    }

    /** Chinese and Japanese have no spaces, so a word may be longer than a line. */
    private static List<String> broken(String word, Font font, double room) {
        List<String> pieces = new ArrayList<>();
        StringBuilder piece = new StringBuilder();
        for (String letter : word.codePoints().mapToObj(Character::toString).toList()) {
            if (!piece.isEmpty() && width(piece + letter, font) > room) {
                pieces.add(piece.toString());
                piece.setLength(0);
            }
            piece.append(letter);
        }
        pieces.add(piece.toString());
        return pieces;
    }

    /** Replaces what XML cannot hold. */
    static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }
}
