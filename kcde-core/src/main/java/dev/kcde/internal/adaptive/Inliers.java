package dev.kcde.internal.adaptive;

import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Units;
import java.util.stream.IntStream;

/**
 * The range of rows, sorted by y, that is left once wild values at the ends are set aside. One of those among a query's
 * neighbours would tilt its lines and swamp its widths; the background density accounts for them instead.
 */
public record Inliers(int from, int to) {
    public Rows of(Rows rows) {
        return to - from == rows.size()
                ? rows
                : rows.select(IntStream.range(from, to).toArray());
    }

    public Units of(Units units) {
        return units.select(IntStream.range(from, to).toArray());
    }
}
