package dev.kcde.datasets.internal.text;

import dev.kcde.datasets.internal.spelling.Missing;
import dev.kcde.datasets.internal.spelling.Numerals;
import java.util.List;

/** One row near the top of a text file, with each cell sorted by what it looks like. */
public final class HeadRow {
    /** What a cell looks like. */
    enum Look {
        NOTHING,
        NUMBER,
        WORD
    }

    private final long line;
    private final long nextLine;
    private final String text;
    /** None if the line could not be cut. */
    private final List<String> cells;

    final boolean afterGap;
    final boolean isUtf8;
    private final Look[] looks;

    HeadRow(Lines lines, String text, List<String> cells, boolean afterGap, boolean isUtf8, Missing missing) {
        this.line = lines.number();
        this.nextLine = lines.lastNumber() + 1;
        this.text = text;
        this.cells = cells;
        this.afterGap = afterGap;
        this.isUtf8 = isUtf8;
        looks = new Look[cells.size()];
        for (int c = 0; c < looks.length; c++) {
            String cell = cells.get(c);
            looks[c] = Numerals.isNumber(cell) ? Look.NUMBER : missing.isNoNumber(cell) ? Look.NOTHING : Look.WORD;
        }
    }

    public long line() {
        return line;
    }

    public long nextLine() {
        return nextLine;
    }

    public String text() {
        return text;
    }

    public List<String> cells() {
        return cells;
    }

    public int size() {
        return looks.length;
    }

    Look look(int column) {
        return column < looks.length ? looks[column] : Look.NOTHING;
    }

    int count(Look look) {
        int count = 0;
        for (Look each : looks) {
            count += each == look ? 1 : 0;
        }
        return count;
    }

    /** Returns whether it has this many cells, not counting empty ones beyond them. */
    boolean fits(int width) {
        return size() >= width && usedSize() <= width;
    }

    /** Returns the number of cells up to the last that is not empty. */
    int usedSize() {
        int size = size();
        while (size > 0 && cells.get(size - 1).isEmpty()) {
            size--;
        }
        return size;
    }

    /** Returns whether it is a line drawn across a table. */
    boolean isRuler() {
        return (text.contains("--") || text.contains("==") || text.contains("__"))
                && text.chars().allMatch(c -> c <= ' ' || "-=_+:|,;".indexOf(c) >= 0);
    }
}
