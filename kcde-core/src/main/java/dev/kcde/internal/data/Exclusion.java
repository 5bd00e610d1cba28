package dev.kcde.internal.data;

import org.jspecify.annotations.Nullable;

/** The rows that one query may not see: none, a few, or all of one unit. */
public final class Exclusion {
    public static final Exclusion NONE = rows();

    private final int[] rows;
    private final int @Nullable [] units;
    private final int count;

    /** The unit of the one row that is given. */
    Exclusion(int row, int[] units, int count) {
        this(new int[] {row}, units, count);
    }

    private Exclusion(int[] rows, int @Nullable [] units, int count) {
        this.rows = rows;
        this.units = units;
        this.count = count;
    }

    /** One row, or none for -1. */
    public static Exclusion row(int row) {
        return row < 0 ? NONE : rows(row);
    }

    /** A few distinct rows. */
    public static Exclusion rows(int... rows) {
        return new Exclusion(rows, null, rows.length);
    }

    public int count() {
        return count;
    }

    /** For each excluded row among {@code length} from {@code from} on, sets its entry, counted from {@code at}. */
    public void mask(int from, int length, double[] entries, int at, double value) {
        if (units != null) {
            int unit = units[rows[0]];
            for (int i = 0; i < length; i++) {
                entries[at + i] = units[from + i] == unit ? value : entries[at + i];
            }
            return;
        }
        for (int row : rows) {
            if (row >= from && row < from + length) {
                entries[at + row - from] = value;
            }
        }
    }
}
