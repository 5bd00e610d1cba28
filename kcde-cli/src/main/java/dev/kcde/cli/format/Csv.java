package dev.kcde.cli.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Collects rows of CSV as UTF-8. Numbers read back exactly, and text stays text in a spreadsheet. */
final class Csv implements TableOutput.Block {
    private static final String FORMULA_STARTS = "=+-@";

    /** A signed number in any spelling that tables use, such as a declination; a spreadsheet cannot take it for a formula. */
    private static final Pattern SIGNED_NUMBER = Pattern.compile(
            "[+-](\\d++([.,]\\d*+)?|[.,]\\d++)([eEdD][+-]?\\d++)?|[+-]\\d{1,3}([: ]\\d\\d){2}(\\.\\d*+)?");

    private final Sink sink;
    private byte[] bytes = new byte[256];
    private int size;
    private boolean rowIsEmpty = true;

    /** Where drained rows go. */
    @FunctionalInterface
    interface Sink {
        void write(byte[] bytes, int offset, int length) throws IOException;
    }

    Csv(Sink sink) {
        this.sink = sink;
    }

    @Override
    public Csv number(double value) {
        return asciiCell(Text.exact(value));
    }

    @Override
    public Csv integer(long value) {
        return asciiCell(Long.toString(value));
    }

    @Override
    public Csv empty() {
        return asciiCell("");
    }

    /** Adds text as it is, but for an apostrophe before what a spreadsheet would run as a formula. */
    @Override
    public Csv text(String value) {
        return verbatim(looksLikeFormula(value) ? "'" + value : value);
    }

    @Override
    public Csv verbatim(String value) {
        byte[] cell =
                (needsQuotes(value) ? '"' + value.replace("\"", "\"\"") + '"' : value).getBytes(StandardCharsets.UTF_8);
        int at = openCell(cell.length);
        System.arraycopy(cell, 0, bytes, at, cell.length);
        return this;
    }

    @Override
    public Csv endRow() {
        reserve(1);
        bytes[size++] = '\n';
        rowIsEmpty = true;
        return this;
    }

    @Override
    public void drain() throws IOException {
        if (size > 0) {
            sink.write(bytes, 0, size);
            size = 0;
        }
    }

    @SuppressWarnings("deprecation") // It drops each character's high byte, which is a plain copy for ASCII.
    private Csv asciiCell(String cell) {
        int at = openCell(cell.length());
        cell.getBytes(0, cell.length(), bytes, at);
        return this;
    }

    /** Makes room for a cell, and returns where it starts. */
    private int openCell(int length) {
        reserve(length + 1);
        if (!rowIsEmpty) {
            bytes[size++] = ',';
        }
        rowIsEmpty = false;
        size += length;
        return size - length;
    }

    private void reserve(int more) {
        if (more > bytes.length - size) {
            bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, Math.addExact(size, more)));
        }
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
