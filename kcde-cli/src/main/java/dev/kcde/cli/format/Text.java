package dev.kcde.cli.format;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;

/** How numbers and users' words are printed. Nothing here depends on the locale. */
public final class Text {
    private Text() {}

    /** Returns the shortest decimal that reads back as the same number. */
    public static String exact(double value) {
        return NumberOutput.toString(value, true);
    }

    /** Returns a number for people, to so many significant digits. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal number = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        boolean plain = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e9);
        return plain ? number.toPlainString() : number.toString().replace('E', 'e');
    }

    /** Returns, for example, "1 row" or "2,500 rows". */
    public static String count(long count, String noun) {
        return digits(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Returns, for example, "2,500". */
    public static String digits(long count) {
        StringBuilder digits = new StringBuilder(Long.toString(count));
        for (int at = digits.length() - 3; at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** Returns a name such as {@code q0.05}, in which the number has no exponent and no trailing zero. */
    public static String label(String prefix, BigDecimal number) {
        return prefix + number.stripTrailingZeros().toPlainString();
    }

    /** Replaces the control characters with which text from a file could garble a screen. */
    public static String printable(String text) {
        char[] characters = text.replace("\r\n", "\n").toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (Character.isISOControl(characters[i]) && characters[i] != '\n' && characters[i] != '\t') {
                characters[i] = '?';
            }
        }
        return new String(characters);
    }

    public static String oneLine(String text) {
        return printable(text).replace('\n', ' ').replace('\t', ' ');
    }
}
