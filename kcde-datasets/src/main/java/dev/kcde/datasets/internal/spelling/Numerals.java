package dev.kcde.datasets.internal.spelling;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The ways in which a number may be written. Every reading is strict, and correctly rounded. */
public final class Numerals {
    /** Up to here a count of digits fits a double exactly, and so does its power of ten. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };
    private static final int LONGEST_UNUSUAL = 64;

    private Numerals() {}

    /** Kept apart so that a file of plain numbers compiles none of these. */
    private static final class Patterns {
        static final Pattern GROUPED_POINT = Pattern.compile("[+-]?[1-9]\\d{0,2}([, '])\\d{3}(\\1\\d{3})*(\\.\\d+)?");
        static final Pattern GROUPED_COMMA = Pattern.compile("[+-]?[1-9]\\d{0,2}([. '])\\d{3}(\\1\\d{3})*(,\\d+)?");
        /** Fortran leaves out the letter to make room for a third digit of exponent. */
        static final Pattern BARE_EXPONENT = Pattern.compile("([+-]?\\d?\\.\\d{4,})([+-][1-3]\\d\\d)");

        static final Pattern DECORATED = Pattern.compile(
                "[-+(<>~=\\s\\p{Sc}]*+(?:[A-Z]{3} )?(\\d(?:[\\d.,'\\h]*\\d)?+)\\h*+(?:[-)]|(?:±|\\+/-).*|[%°\\p{Sc}\\p{L}][^\\d\\s]{0,11}\\d?)?");
    }

    /** Reads a sign, digits with at most one mark, and an exponent. Returns NaN for anything else. */
    public static double plain(byte[] bytes, int from, int to, char mark) {
        int first = from < to && (bytes[from] == '-' || bytes[from] == '+') ? from + 1 : from;
        int markAt = digitsEnd(bytes, first, to);
        boolean marked = markAt < to && bytes[markAt] == mark;
        int end = marked ? digitsEnd(bytes, markAt + 1, to) : markAt;
        int digits = end - first - (marked ? 1 : 0);
        if (digits == 0
                || (marked && mark == ',' && end == markAt + 1)
                || (end < to && !isExponent(bytes, end, to, marked))) {
            return Double.NaN;
        }
        if (end == to && digits <= EXACT_DIGITS) {
            long whole = 0;
            for (int i = first; i < end; i++) {
                whole = i == markAt ? whole : 10 * whole + (bytes[i] - '0');
            }
            double value = whole / POWERS_OF_TEN[marked ? end - markAt - 1 : 0];
            return bytes[from] == '-' ? -value : value;
        }
        if ((!marked || mark == '.') && (end == to || (bytes[end] | 0x20) == 'e')) {
            return JavaDoubleParser.parseDouble(bytes, from, to - from);
        }
        byte[] usual = Arrays.copyOfRange(bytes, from, to);
        if (marked) {
            usual[markAt - from] = '.';
        }
        if (end < to) {
            usual[end - from] = 'e';
        }
        return JavaDoubleParser.parseDouble(usual);
    }

    public static double plain(String text) {
        return plain(text, '.');
    }

    /** Reads any spelling that has this decimal mark, thousands in groups included. Returns NaN for anything else. */
    public static double read(String cell, Mark mark) {
        String text = toAscii(cell);
        double value = plain(text, symbol(mark));
        if (!Double.isNaN(value) || text.isEmpty() || text.length() > LONGEST_UNUSUAL) {
            return value;
        }
        String unsigned = text.charAt(0) == '-' || text.charAt(0) == '+' ? text.substring(1) : text;
        if (unsigned.equalsIgnoreCase("inf") || unsigned.equalsIgnoreCase("infinity") || unsigned.equals("∞")) {
            return text.charAt(0) == '-' ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        if (text.charAt(0) > '9') {
            return Double.NaN;
        }
        Matcher grouped = grouping(mark).matcher(text);
        if (grouped.matches()) {
            return plain(text.replace(grouped.group(1), ""), symbol(mark));
        }
        Matcher fortran = Patterns.BARE_EXPONENT.matcher(text);
        return mark == Mark.POINT && fortran.matches() ? plain(fortran.group(1) + "e" + fortran.group(2)) : Double.NaN;
    }

    public static boolean isNumber(String cell) {
        return !Double.isNaN(read(cell, Mark.POINT)) || !Double.isNaN(read(cell, Mark.COMMA));
    }

    public static boolean isGrouped(String cell, Mark mark) {
        return cell.length() <= LONGEST_UNUSUAL
                && grouping(mark).matcher(toAscii(cell)).matches();
    }

    /** Returns whether a cell is a number with something added, such as {@code 12 kg}, {@code $5} or {@code (3.5)}. */
    public static boolean isDecorated(String cell) {
        Matcher parts = Patterns.DECORATED.matcher(cell);
        return cell.length() <= LONGEST_UNUSUAL && parts.matches() && isNumber(parts.group(1));
    }

    public static char symbol(@Nullable Mark mark) {
        return mark == Mark.COMMA ? ',' : '.';
    }

    private static Pattern grouping(Mark mark) {
        return mark == Mark.POINT ? Patterns.GROUPED_POINT : Patterns.GROUPED_COMMA;
    }

    private static double plain(String text, char mark) {
        byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
        return plain(bytes, 0, bytes.length, mark);
    }

    private static int digitsEnd(byte[] bytes, int from, int to) {
        for (int i = from; i < to; i++) {
            if ((char) (bytes[i] - '0') > 9) {
                return i;
            }
        }
        return to;
    }

    /** Fortran's D counts only with a decimal mark or a sign, so that a code such as 3D2 stays a word. */
    private static boolean isExponent(byte[] bytes, int at, int to, boolean marked) {
        boolean signed = at + 1 < to && (bytes[at + 1] == '-' || bytes[at + 1] == '+');
        int first = at + (signed ? 2 : 1);
        int letter = bytes[at] | 0x20;
        return (letter == 'e' || (letter == 'd' && (marked || signed)))
                && first < to
                && digitsEnd(bytes, first, to) == to;
    }

    /** Not Unicode's compatibility form, which would make 102 of ten squared. */
    private static String toAscii(String cell) {
        if (Accents.isAscii(cell)) {
            return cell.strip();
        }
        char[] text = cell.toCharArray();
        for (int i = 0; i < text.length; i++) {
            text[i] = switch (text[i]) {
                case 0x2212, 0x2013 -> '-';
                case 0xA0, 0x2009, 0x202F -> ' ';
                case 0x2019 -> '\'';
                default -> text[i] >= 0xFF0B && text[i] <= 0xFF19 ? (char) (text[i] - 0xFEE0) : text[i];
            };
        }
        return new String(text).strip();
    }
}
