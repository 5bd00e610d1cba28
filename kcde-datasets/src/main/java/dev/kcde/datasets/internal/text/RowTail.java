package dev.kcde.datasets.internal.text;

import dev.kcde.datasets.internal.source.Encodings;
import dev.kcde.datasets.internal.source.Limits;
import dev.kcde.datasets.internal.source.Report;
import dev.kcde.datasets.internal.spelling.Numerals;

/** What may follow the cells of an ARFF row: a weight in braces, then a comment. */
final class RowTail {
    private RowTail() {}

    /** Shortens the line to its cells, and returns the weight: 1 if there is none. */
    static double cutOff(Lines lines) {
        byte[] bytes = lines.bytes();
        int end = trimmed(bytes, commentStart(bytes, lines.length()));
        int open = end - 1;
        if (end > 0 && bytes[end - 1] == '}') {
            while (open > 0 && bytes[open] != '{') {
                open--;
            }
        }
        if (open <= 0 || bytes[open] != '{' || (bytes[open - 1] != ',' && !Fields.isSpace(bytes[open - 1]))) {
            lines.shorten(end);
            return 1;
        }
        String written = Encodings.decode(bytes, open + 1, Math.max(open + 1, end - 1));
        double weight = Numerals.plain(written.strip());
        if (!(weight >= 0 && weight <= Limits.MAGNITUDE)) {
            throw lines.refusal("the row's weight, " + Report.quote(written) + ", is not a number of 0 or more");
        }
        end = trimmed(bytes, open);
        lines.shorten(end > 0 && bytes[end - 1] == ',' ? end - 1 : end);
        return weight;
    }

    private static int commentStart(byte[] bytes, int length) {
        byte quote = 0;
        for (int at = 0; at < length; at++) {
            byte b = bytes[at];
            if (quote != 0) {
                at += b == '\\' ? 1 : 0;
                quote = b == quote ? 0 : quote;
            } else if (b == '%') {
                return at;
            } else if ((b == '\'' || b == '"') && (at == 0 || bytes[at - 1] == ',' || Fields.isSpace(bytes[at - 1]))) {
                quote = b;
            }
        }
        return length;
    }

    private static int trimmed(byte[] bytes, int length) {
        int end = length;
        while (end > 0 && Fields.isSpace(bytes[end - 1])) {
            end--;
        }
        return end;
    }
}
