package dev.kcde.charts;

import dev.kcde.charts.internal.Series;
import dev.kcde.charts.internal.Style;
import java.awt.Color;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Rows as marks, which are smaller and fainter the more there are. */
final class Specks {
    /** The colour of a row that the model missed. */
    static final Color MISS = Style.colour(1);

    private Specks() {}

    /** Returns at most {@code most} of the numbers below {@code count}, in order; always the same ones. */
    static int[] subset(int count, int most) {
        return count <= most
                ? IntStream.range(0, count).toArray()
                : new SplittableRandom(0)
                        .ints(0, count)
                        .distinct()
                        .limit(most)
                        .sorted()
                        .toArray();
    }

    /** Returns the marks of the chosen rows. */
    static Series of(String name, double[] x, double[] y, IntPredicate chosen, Color colour) {
        int[] rows = IntStream.range(0, x.length).filter(chosen).toArray();
        double opacity = x.length <= 300 || colour.equals(MISS) ? 0.85 : x.length <= 1500 ? 0.6 : 0.45;
        return Series.specks(
                        rows.length == 0 ? "" : name,
                        Arrays.stream(rows).mapToDouble(row -> x[row]).toArray(),
                        Arrays.stream(rows).mapToDouble(row -> y[row]).toArray())
                .colour(Style.translucent(colour, opacity))
                .speckSize(x.length <= 100 ? 5 : x.length <= 600 ? 4 : 3);
    }
}
