package dev.kcde.datasets.internal.text;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The grid that the head of a file shows in one dialect: its width, its first row of values and its header. */
final class HeadGrid {
    static final int NONE = -1;

    final Head.Cut cut;
    final List<HeadRow> rows;
    /** The most common number of cells. */
    final int usualSize;
    /** That number, less columns at the end that are always empty. */
    final int width;
    /** The index of the first row with numbers and no word where numbers belong, or NONE. */
    final int firstValues;
    /** The index of the row that looks most like a header, or NONE. */
    final int header;

    private final boolean[] textual;

    HeadGrid(Head.Cut cut) {
        this.cut = cut;
        rows = cut.rows();
        usualSize = usualSize(rows);
        int used = 1;
        for (HeadRow row : rows) {
            // A header may name a last column that the rows leave empty.
            used = row.size() >= usualSize && row.usedSize() <= usualSize ? Math.max(used, row.usedSize()) : used;
        }
        width = used;
        textual = textualColumns();
        firstValues = findFirstValues();
        header = firstValues == NONE ? firstFullRow() : findHeader();
    }

    boolean hasOnlyNumbers() {
        return firstValues != NONE && IntStream.range(0, width).noneMatch(c -> textual[c]);
    }

    /** Counts a row's cells of one look, in the columns that are not text. */
    int amongNumbers(HeadRow row, HeadRow.Look look) {
        int shift = isShortHeader(row) ? 1 : 0;
        int count = 0;
        for (int c = shift; c < width; c++) {
            count += !textual[c] && row.look(c - shift) == look ? 1 : 0;
        }
        return count;
    }

    /** Returns whether a row could name every column but a first one of row names, as R and pandas write. */
    boolean isShortHeader(HeadRow row) {
        return width > 1 && row.size() == width - 1 && row.count(HeadRow.Look.WORD) > row.count(HeadRow.Look.NUMBER);
    }

    /** Returns the rows below the header, or from the first values on if there is none. */
    List<HeadRow> body() {
        return rows.subList(header != NONE ? header + 1 : Math.max(0, firstValues), rows.size());
    }

    double shareThatFits() {
        List<HeadRow> body = body().stream().filter(row -> !row.isRuler()).toList();
        return body.isEmpty()
                ? 1
                : (double) body.stream().filter(row -> row.fits(width)).count() / body.size();
    }

    /** Later rows weigh a little more, since titles come first. */
    private static int usualSize(List<HeadRow> rows) {
        Map<Integer, Integer> votes = new HashMap<>();
        int best = 1;
        int most = 0;
        for (HeadRow row : rows) {
            int count = row.size() == 0 ? 0 : votes.merge(row.size(), 1, Integer::sum);
            if (count > 0
                    && (count > most || (count == most && (row.size() > best || best - row.size() > 1 || count > 1)))) {
                best = row.size();
                most = count;
            }
        }
        return best;
    }

    private boolean[] textualColumns() {
        List<HeadRow> fitting = rows.stream().filter(row -> row.fits(width)).toList();
        boolean[] result = new boolean[width];
        for (int c = 0; c < width; c++) {
            int balance = 0;
            for (HeadRow row : fitting.subList(fitting.size() / 2, fitting.size())) {
                balance += row.look(c) == HeadRow.Look.WORD ? 1 : row.look(c) == HeadRow.Look.NUMBER ? -1 : 0;
            }
            result[c] = balance > 0;
        }
        return result;
    }

    private int findFirstValues() {
        int labelled = NONE;
        boolean afterNames = false;
        for (int i = 0; i < rows.size(); i++) {
            HeadRow row = rows.get(i);
            if (!row.fits(width)) {
                continue;
            }
            boolean worded = amongNumbers(row, HeadRow.Look.WORD) > 0;
            if (!worded && amongNumbers(row, HeadRow.Look.NUMBER) > 0) {
                // "Rows,299,,," is a detail of the export if the column names follow it.
                boolean labelAndValue = row.usedSize() == 2 && row.look(0) == HeadRow.Look.WORD && width > 2;
                if (!labelAndValue || afterNames) {
                    return labelled == NONE ? i : labelled;
                }
                labelled = labelled == NONE ? i : labelled;
            } else if (worded && row.count(HeadRow.Look.WORD) > 2 && row.count(HeadRow.Look.NUMBER) == 0) {
                afterNames = true;
                labelled = NONE;
            }
        }
        return labelled;
    }

    private int firstFullRow() {
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).fits(width) && rows.get(i).usedSize() > Math.min(1, width - 1)) {
                return i;
            }
        }
        return NONE;
    }

    /** Takes the first row with the most different names, from the last block of lines that has any. */
    private int findHeader() {
        int best = NONE;
        long bestMerit = 0;
        for (int i = 0; i < firstValues; i++) {
            HeadRow row = rows.get(i);
            long merit = meritAsHeader(row);
            boolean newBlock = best != NONE
                    && rows.subList(best + 1, i + 1).stream().anyMatch(between -> between.afterGap)
                    && merit >= bestMerit
                    && !Units.areUnits(row.cells());
            if (merit > bestMerit || newBlock) {
                best = i;
                bestMerit = merit;
            }
        }
        return best;
    }

    private long meritAsHeader(HeadRow row) {
        boolean whole = row.fits(width);
        if (!(whole || isShortHeader(row)) || row.isRuler() || amongNumbers(row, HeadRow.Look.WORD) == 0) {
            return 0;
        }
        Set<String> names = new HashSet<>();
        for (int c = 0; c < row.size(); c++) {
            if (row.look(c) == HeadRow.Look.WORD) {
                names.add(row.cells().get(c));
            }
        }
        // A header with no name over its row names is as full as a line of units that has a word there.
        boolean unnamedFirst = !whole || row.cells().get(0).isEmpty();
        return 2L * names.size() + (unnamedFirst && whole && names.size() == width - 1 ? 2 : 0) - (whole ? 0 : 1);
    }
}
