package dev.kcde.datasets.internal.text;

import dev.kcde.datasets.internal.source.Encodings;
import dev.kcde.datasets.internal.source.Report;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the columns of aligned text stand, in characters. A word belongs to the column that it overlaps. */
public final class ColumnSpans {
    private final List<Span> columns;

    private record Span(int from, int to) {
        boolean overlaps(BitSet marks) {
            int first = marks.nextSetBit(from);
            return first >= 0 && first < to;
        }
    }

    private ColumnSpans(List<Span> columns) {
        this.columns = columns;
    }

    /** Finds columns between the gaps that run through a header and all its rows; null if there are not two. */
    static @Nullable ColumnSpans of(String header, List<String> rows) {
        BitSet named = marks(header);
        BitSet filled = new BitSet();
        rows.forEach(row -> filled.or(marks(row)));
        BitSet all = (BitSet) named.clone();
        all.or(filled);
        List<Span> spans = new ArrayList<>();
        for (int from = all.nextSetBit(0); from >= 0; from = all.nextSetBit(all.nextClearBit(from))) {
            Span span = new Span(from, all.nextClearBit(from));
            Span last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
            // One space between words, where either side lacks a name or values, is a space within a cell.
            if (last != null
                    && from == last.to() + 1
                    && !(span.overlaps(named) && span.overlaps(filled) && last.overlaps(filled))) {
                spans.set(spans.size() - 1, new Span(last.from(), span.to()));
            } else {
                spans.add(span);
            }
        }
        boolean sound = spans.size() > 1 && spans.stream().skip(1).allMatch(span -> span.overlaps(named));
        return sound ? new ColumnSpans(spans) : null;
    }

    /** Returns the start and end, in bytes, of each cell of the current line. */
    int[] cut(Lines lines) {
        byte[] bytes = lines.bytes();
        boolean utf8 = Encodings.utf8(bytes, 0, lines.length()) != null;
        int[] ranges = new int[2 * columns.size()];
        int column = 0;
        int position = 0;
        for (int at = 0; at < lines.length(); at++, position++) {
            int start = at;
            int from = position;
            for (; at < lines.length() && !Fields.isSpace(bytes[at]); at++) {
                position += utf8 && (bytes[at] & 0xc0) == 0x80 ? 0 : 1;
            }
            if (at == start) {
                continue;
            }
            while (column < columns.size() && columns.get(column).to() <= from) {
                column++;
            }
            if (column == columns.size()
                    || columns.get(column).from() >= position
                    || (column + 1 < columns.size() && columns.get(column + 1).from() < position)) {
                throw lines.refusal(Report.quote(Encodings.decode(bytes, start, at))
                        + " is out of line with the columns above it; save the table with commas or tabs");
            }
            if (ranges[2 * column + 1] == 0) {
                ranges[2 * column] = start;
            }
            ranges[2 * column + 1] = at;
        }
        return ranges;
    }

    private static BitSet marks(String line) {
        BitSet marks = new BitSet();
        int[] characters = line.codePoints().toArray();
        for (int i = 0; i < characters.length; i++) {
            marks.set(i, characters[i] > ' ');
        }
        return marks;
    }
}
