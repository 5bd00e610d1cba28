package dev.kcde.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One order for any arrangement of the same rows, so that seeded draws cannot depend on how a file was sorted. */
public final class RowOrder {
    private RowOrder() {}

    /** Sorts by y, then by each x column, then by weight. Equal rows end up side by side. */
    public static Rows canonical(Rows rows) {
        return rows.select(of(rows, List.of()));
    }

    /** The row numbers in that order, with gaps last, and with further keys to decide among equal rows. */
    public static int[] of(Rows rows, List<double[]> lastKeys) {
        List<double[]> keys = new ArrayList<>();
        keys.add(rows.y());
        // Codes are arbitrary, so they decide last.
        for (boolean categorical : new boolean[] {false, true}) {
            for (int c = 0; c < rows.columns(); c++) {
                if (rows.categorical()[c] == categorical) {
                    keys.add(rows.x()[c]);
                }
            }
        }
        if (rows.weights() != null) {
            keys.add(rows.weights());
        }
        keys.addAll(lastKeys);
        return sorted(IntStream.range(0, rows.size()).toArray(), keys);
    }

    private static int[] sorted(int[] rows, List<double[]> keys) {
        double[] key = Rows.gather(keys.get(0), rows);
        for (int i = 0; i < key.length; i++) {
            key[i] = Double.isNaN(key[i]) ? Double.POSITIVE_INFINITY : key[i];
        }
        int[] order = Sorting.order(key, key.length);
        int[] sorted = new int[rows.length];
        Arrays.setAll(sorted, i -> rows[order[i]]);
        int first = 0;
        double value = key[order[0]];
        for (int end = 1; end <= rows.length && keys.size() > 1; end++) {
            if (end == rows.length || key[order[end]] != value) {
                if (end - first > 1) {
                    int[] tied = sorted(Arrays.copyOfRange(sorted, first, end), keys.subList(1, keys.size()));
                    System.arraycopy(tied, 0, sorted, first, tied.length);
                }
                first = end;
                value = end < rows.length ? key[order[end]] : value;
            }
        }
        return sorted;
    }
}
