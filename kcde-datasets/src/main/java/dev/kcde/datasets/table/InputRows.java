package dev.kcde.datasets.table;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which rows of a table became rows of a sample. Both count from 0, the table's as {@link QueryRows} gives them. Immutable. */
public final class InputRows {
    /** What {@link #sampleRow} gives for a row that is not in the sample. */
    public static final int DROPPED = -1;

    private final int count;
    private final int[] dropped;

    InputRows(int count, IntStream ascendingDropped) {
        this.count = count;
        dropped = ascendingDropped.toArray();
    }

    /** Returns how many rows the table has, with those that were dropped and those of empty cells. */
    public int count() {
        return count;
    }

    /**
     * Returns the sample's row for a row of the table, or {@link #DROPPED}.
     *
     * @throws IndexOutOfBoundsException if the table has no such row
     */
    public int sampleRow(int inputRow) {
        int found = Arrays.binarySearch(dropped, Objects.checkIndex(inputRow, count));
        return found >= 0 ? DROPPED : inputRow + found + 1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof InputRows rows && count == rows.count && Arrays.equals(dropped, rows.dropped);
    }

    @Override
    public int hashCode() {
        return 31 * count + Arrays.hashCode(dropped);
    }

    @Override
    public String toString() {
        return count + " rows, " + dropped.length + " dropped";
    }
}
