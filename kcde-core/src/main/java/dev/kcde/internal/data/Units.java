package dev.kcde.internal.data;

import dev.kcde.Estimate;
import dev.kcde.InvalidInputException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Who is left out with whom. A unit is a row alone, a group, or a block of time, and every held-out figure leaves out
 * whole units. Immutable.
 */
public final class Units {
    /** Enough for a standard error, and few enough that most of a block is far from its edges. */
    private static final int TIME_BLOCKS = 20;

    private static final int LEAST_BLOCK_ROWS = 5;

    /** Groups that last longer than this share of all the time run side by side, and cannot be put in blocks. */
    private static final double BRIEF_GROUP = 0.25;

    private final int size;

    /** None where each row is alone. */
    private final int @Nullable [] ids;

    private final int[] sizes;

    private Units(int size, int @Nullable [] ids, int[] sizes) {
        this.size = size;
        this.ids = ids;
        this.sizes = sizes;
    }

    public static Units alone(int rows) {
        return new Units(rows, null, new int[0]);
    }

    /** Rows of one code make a unit. Codes are not negative, and units are numbered in their order. */
    public static Units of(int[] codes) {
        int[] counts = new int[Arrays.stream(codes).max().orElse(0) + 1];
        for (int code : codes) {
            counts[code]++;
        }
        int[] numbers = new int[counts.length];
        for (int code = 1; code < counts.length; code++) {
            numbers[code] = numbers[code - 1] + Integer.signum(counts[code - 1]);
        }
        return new Units(
                codes.length,
                Rows.gather(numbers, codes),
                Arrays.stream(counts).filter(count -> count > 0).toArray());
    }

    /**
     * The units of a design. Given both groups and times, groups stay whole, and are joined into blocks if they follow
     * one another.
     *
     * @throws InvalidInputException if there are fewer than {@code least} groups or times
     */
    public static Units of(Design design, int rows, int least) {
        int[] groups = design.groups();
        double[] times = design.times();
        int blocks = Math.max(least, Math.min(TIME_BLOCKS, rows / LEAST_BLOCK_ROWS));
        if (groups != null) {
            Units units = of(groups).atLeast(least, "group", design.groupName());
            Units joined = times == null ? units : units.inBlocks(times, blocks);
            return joined.count() < Math.min(blocks, units.count()) ? units : joined;
        }
        return times == null ? alone(rows) : blocks(times, blocks).atLeast(least, "time", design.timeName());
    }

    private Units atLeast(int least, String noun, @Nullable String column) {
        if (count() < least) {
            throw new InvalidInputException("too few " + noun + "s: '" + column + "' has "
                    + Text.count(count(), "distinct value") + ", and leaving them out in turn needs at least " + least);
        }
        return this;
    }

    /** As many runs of time as there can be, up to {@code blocks}, as equal in rows as equal times allow. */
    private static Units blocks(double[] times, int blocks) {
        int[] order = Sorting.order(times, times.length);
        long timesLeft = IntStream.range(1, order.length)
                .filter(i -> times[order[i]] > times[order[i - 1]])
                .count();
        int[] codes = new int[times.length];
        int block = 0;
        int start = 0;
        for (int i = 1; i < order.length; i++) {
            if (times[order[i]] > times[order[i - 1]]) {
                boolean full = (long) (i - start) * (blocks - block) >= order.length - start;
                if (full || timesLeft < blocks - block) {
                    block++;
                    start = i;
                }
                timesLeft--;
            }
            codes[order[i]] = block;
        }
        return of(codes);
    }

    private Units inBlocks(double[] times, int blocks) {
        double[] first = new double[count()];
        double[] last = new double[count()];
        Arrays.fill(first, Double.POSITIVE_INFINITY);
        Arrays.fill(last, Double.NEGATIVE_INFINITY);
        for (int row = 0; row < size; row++) {
            first[of(row)] = Math.min(first[of(row)], times[row]);
            last[of(row)] = Math.max(last[of(row)], times[row]);
        }
        double[] spans = new double[count()];
        Arrays.setAll(spans, unit -> last[unit] - first[unit]);
        if (Sorting.select(spans, spans.length, spans.length / 2)
                > BRIEF_GROUP * (Statistics.max(last) - Statistics.min(first))) {
            return this;
        }
        return blocks(
                IntStream.range(0, size)
                        .mapToDouble(row -> (first[of(row)] + last[of(row)]) / 2)
                        .toArray(),
                blocks);
    }

    public int count() {
        return ids == null ? size : sizes.length;
    }

    /** Whether no row is left out with another. */
    public boolean areRows() {
        return count() == size;
    }

    /** A row's unit, from 0 to {@code count() - 1}. */
    public int of(int row) {
        return ids == null ? row : ids[row];
    }

    /** The units of the given rows, numbered anew. */
    public Units select(int[] rows) {
        return ids == null ? alone(rows.length) : of(Rows.gather(ids, rows));
    }

    /** What a query at this row may not see: its unit, or only itself if the unit leaves under two rows. */
    public Exclusion exclusion(int row) {
        return ids == null || size - sizes[ids[row]] < 2
                ? Exclusion.row(row)
                : new Exclusion(row, ids, sizes[ids[row]]);
    }

    /** Deals whole units to folds of nearly equal rows, and returns each row's. Fewer units fill fewer folds. */
    public int[] folds(int folds, long seed) {
        int[] shuffled = Draws.subset(count(), count(), new SplittableRandom(seed));
        // The largest go first, so that the small ones can even out what they leave.
        double[] keys = Arrays.stream(shuffled)
                .mapToDouble(unit -> -Integer.highestOneBit(size(unit)))
                .toArray();
        int[] filled = new int[folds];
        int[] foldOfUnit = new int[count()];
        for (int unit : Rows.gather(shuffled, Sorting.order(keys, keys.length))) {
            int emptiest = 0;
            for (int fold = 1; fold < folds; fold++) {
                emptiest = filled[fold] < filled[emptiest] ? fold : emptiest;
            }
            foldOfUnit[unit] = emptiest;
            filled[emptiest] += size(unit);
        }
        return IntStream.range(0, size).map(row -> foldOfUnit[of(row)]).toArray();
    }

    private int size(int unit) {
        return ids == null ? 1 : sizes[unit];
    }

    /** The weighted mean of a value for each row, with a standard error that lets the rows of a unit go together. */
    public Estimate mean(double[] values, double[] weights) {
        Estimate independent = Estimate.ofMean(values, weights);
        if (areRows()) {
            return independent;
        }
        double total = Arrays.stream(weights).sum();
        double[] sums = new double[count()];
        BitSet weighted = new BitSet();
        for (int row = 0; row < size; row++) {
            if (weights[row] != 0) {
                sums[of(row)] += weights[row] / total * (values[row] - independent.value());
                weighted.set(of(row));
            }
        }
        int units = weighted.cardinality();
        double squares = Arrays.stream(sums).map(sum -> sum * sum).sum();
        return new Estimate(
                independent.value(),
                units < 2 ? Double.NaN : Math.sqrt(squares * units / (units - 1)),
                independent.count());
    }
}
