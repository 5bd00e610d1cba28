package dev.kcde.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** Collects rows of CSV in memory. Numbers read back exactly, and text stays text in a spreadsheet. */
final class Csv {
    private static final String FORMULA_STARTS = "=+-@";

    /** A signed number in any spelling that tables use; a spreadsheet cannot take it for a formula. */
    private static final Pattern SIGNED_NUMBER =
            Pattern.compile("[+-](\\d++([.,]\\d*+)?|[.,]\\d++)([eEdD][+-]?\\d++)?");

    private final StringBuilder text = new StringBuilder();
    private boolean rowIsEmpty = true;

    Csv number(double value) {
        return cell(Text.exact(value));
    }

    Csv integer(long value) {
        return cell(Long.toString(value));
    }

    Csv empty() {
        return cell("");
    }

    /** Adds text as it is, but for an apostrophe before what a spreadsheet would run as a formula. */
    Csv text(String value) {
        String safe = looksLikeFormula(value) ? "'" + value : value;
        return cell(needsQuotes(safe) ? '"' + safe.replace("\"", "\"\"") + '"' : safe);
    }

    Csv endRow() {
        text.append('\n');
        rowIsEmpty = true;
        return this;
    }

    /** Adds a whole row of text, such as the header. */
    Csv row(List<String> values) {
        for (String value : values) {
            text(value);
        }
        return endRow();
    }

    /** Writes what was collected, as UTF-8, and forgets it. */
    void drainTo(OutputStream out) throws IOException {
        out.write(text.toString().getBytes(StandardCharsets.UTF_8));
        text.setLength(0);
    }

    private Csv cell(String value) {
        if (!rowIsEmpty) {
            text.append(',');
        }
        text.append(value);
        rowIsEmpty = false;
        return this;
    }

    private static boolean looksLikeFormula(String value) {
        String stripped = value.strip();
        return !stripped.isEmpty()
                && FORMULA_STARTS.indexOf(stripped.charAt(0)) >= 0
                && !SIGNED_NUMBER.matcher(stripped).matches();
    }

    /** Semicolons and tabs part cells in some spreadsheets, and a leading # starts a comment for some readers. */
    private static boolean needsQuotes(String value) {
        for (int i = 0; i < value.length(); i++) {
            if (",\";\t\n\r".indexOf(value.charAt(i)) >= 0) {
                return true;
            }
        }
        return value.startsWith("#") || value.startsWith(" ") || value.endsWith(" ");
    }
}
