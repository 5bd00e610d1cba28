package dev.kcde.internal.adaptive;

import dev.kcde.internal.data.Extremes;
import dev.kcde.internal.data.Rows;
import java.util.stream.IntStream;

/**
 * The range of rows, sorted by y, that is left once wild values at the ends are set aside. One of those among a query's
 * neighbours would tilt its lines and swamp its widths; the background density accounts for them instead.
 */
record TameRows(int from, int to) {
    static TameRows find(double[] sortedY) {
        double[] range = Extremes.tameRange(sortedY);
        int from = 0;
        int to = sortedY.length;
        while (sortedY[from] < range[0]) {
            from++;
        }
        while (sortedY[to - 1] > range[1]) {
            to--;
        }
        return new TameRows(from, to);
    }

    Rows of(Rows rows) {
        return to - from == rows.size()
                ? rows
                : rows.select(IntStream.range(from, to).toArray());
    }
}
