package dev.kcde.internal.data;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Merges rows that are copies of one another, which would otherwise predict each other perfectly when left out.
 *
 * <p>Equal rows are not always copies. Where x and y are both coarse, as with heights to the inch, most rows have
 * twins by chance, and those are real evidence. A group is merged only if it is far larger than chance explains.
 */
public final class Copies {
    private static final double CHANCE_MARGIN = 5;

    /** Fewer distinct rows than this are a discrete table, whose repeats are all the evidence there is. */
    private static final int LEAST_DISTINCT = 10;

    private final Rows merged;
    private final Rows distinct;
    private int @Nullable [] firstRows;

    /** Takes rows in {@linkplain RowOrder canonical order}. */
    public Copies(Rows rows, Ties ties) {
        Map<Long, SameX> groups = groupsWithTwins(rows);
        if (groups.isEmpty()) {
            merged = rows;
            distinct = rows;
            return;
        }
        int[] kept = new int[rows.size()];
        double[] totals = new double[rows.size()];
        double[] means = new double[rows.size()];
        int count = 0;
        int repeats = leastTwins(rows);
        for (int first = 0; first < rows.size(); ) {
            int end = endOfTwins(rows, first);
            SameX group = end - first > 1 ? groups.get(hashOfX(rows, first)) : null;
            int run = group != null && group.areCopies(end - first, rows.y()[first], ties, rows.size())
                    ? end - first
                    : repeats;
            while (first < end) {
                int stop = first + 2 * run > end ? end : first + run;
                for (int row = first; row < stop; row++) {
                    totals[count] += rows.weight(row);
                }
                means[count] = totals[count] / (stop - first);
                kept[count++] = first;
                first = stop;
            }
        }
        if (count < LEAST_DISTINCT) {
            merged = rows;
            distinct = rows;
            return;
        }
        firstRows = count == rows.size() ? null : Arrays.copyOf(kept, count);
        Rows selected = firstRows == null ? rows : rows.select(firstRows);
        merged = count == rows.size() ? rows : selected.withWeights(Arrays.copyOf(totals, count));
        distinct = selected.withWeights(rows.weights() == null ? null : Arrays.copyOf(means, count));
    }

    /** One row for each set of copies, with their summed weight. */
    public Rows merged() {
        return merged;
    }

    /** The same rows, each counted once. */
    public Rows distinct() {
        return distinct;
    }

    /** The units of those rows, given the units of all. */
    public Units units(Units all) {
        return firstRows == null ? all : all.select(firstRows);
    }

    private static Map<Long, SameX> groupsWithTwins(Rows rows) {
        Map<Long, SameX> groups = new HashMap<>();
        for (int first = 0; first < rows.size(); ) {
            int end = endOfTwins(rows, first);
            if (end - first > 1) {
                groups.putIfAbsent(hashOfX(rows, first), new SameX(rows.y()[first]));
            }
            first = end;
        }
        for (int row = 0; row < rows.size() && !groups.isEmpty(); row++) {
            SameX group = groups.get(hashOfX(rows, row));
            if (group != null) {
                group.add(rows.y()[row]);
            }
        }
        return groups;
    }

    /** If every row comes at least k times, the table as a whole was repeated, and even twins by chance come in ks. */
    private static int leastTwins(Rows rows) {
        int least = rows.size();
        for (int first = 0; first < rows.size() && least > 1; ) {
            int end = endOfTwins(rows, first);
            least = Math.min(least, end - first);
            first = end;
        }
        return least;
    }

    private static int endOfTwins(Rows rows, int first) {
        int end = first + 1;
        while (end < rows.size() && rows.y()[end] == rows.y()[first] && Arrays.equals(rows.row(end), rows.row(first))) {
            end++;
        }
        return end;
    }

    private static long hashOfX(Rows rows, int row) {
        long hash = 0;
        for (double[] column : rows.x()) {
            hash = (hash ^ Double.doubleToLongBits(column[row])) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 32;
        }
        return hash;
    }

    /** The responses of all rows that share one x. */
    private static final class SameX {
        private final double origin;
        private int count;
        private double sum;
        private double squares;

        SameX(double origin) {
            this.origin = origin;
        }

        void add(double y) {
            count++;
            sum += y - origin;
            squares += (y - origin) * (y - origin);
        }

        boolean areCopies(int twins, double y, Ties ties, int allRows) {
            if (twins == count) {
                return true;
            }
            double sd = Math.sqrt(Math.max(0, squares - sum * sum / count) / count);
            double byRounding = ties.step() * 0.4 / sd;
            double asElsewhere = (ties.count(y) - twins) / Math.max(1.0, allRows - count);
            return twins - 1 > CHANCE_MARGIN * (count - 1) * Math.max(byRounding, asElsewhere);
        }
    }
}
