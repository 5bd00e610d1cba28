package dev.kcde.internal.auto.train;

import dev.kcde.InvalidInputException;
import dev.kcde.YType;
import dev.kcde.internal.auto.Support;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Sorting;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.distribution.Lattice;
import dev.kcde.internal.mixture.Bounds;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads from the values of y whether they lie on a lattice, which have a mass of their own, and where they end. */
final class SupportChoice {
    /** The most values that get a chance of their own. */
    private static final int MOST_VALUES = 64;

    private static final int LEAST_COUNT = 4;

    /** The share of the rows that those values must hold for y to be treated as classes. */
    private static final double MOSTLY = 0.7;

    /** Whole numbers up to this are taken for counts. Rounding to one means nothing in larger ones. */
    private static final double LARGEST_COUNT = 50_000;

    /** Rounded values are discrete if there are at most so many, and each comes four times on average. */
    private static final int MOST_ROUNDED = 128;

    /** A value away from the ends and from 0 is a point mass if it holds this share. Below it, it is a habit of rounding. */
    private static final double INNER_MASS = 0.25;

    /** So many rows with no negative y imply that there is none. */
    private static final int SIZEABLE = 40;

    private final double[] values;
    private final int[] counts;
    private final double[] sorted;
    private final Bounds given;

    private SupportChoice(double[] sorted, Bounds given) {
        this.sorted = sorted;
        this.given = given;
        int[] starts = IntStream.rangeClosed(0, sorted.length)
                .filter(row -> row == 0 || row == sorted.length || sorted[row] != sorted[row - 1])
                .toArray();
        values = Rows.gather(sorted, Arrays.copyOf(starts, starts.length - 1));
        counts = IntStream.range(0, values.length)
                .map(k -> starts[k + 1] - starts[k])
                .toArray();
    }

    /**
     * Takes y in rising order.
     *
     * @throws InvalidInputException if y is said to be discrete, but has many values and no step between them
     */
    static Support of(double[] sorted, YType type, Bounds given, String name) {
        SupportChoice y = new SupportChoice(sorted, given);
        if (type == YType.CONTINUOUS) {
            return y.onLine(new int[0]);
        }
        Lattice lattice = y.lattice();
        boolean told = type == YType.DISCRETE;
        if (lattice != null && (told || y.looksDiscrete(lattice))) {
            return y.on(lattice);
        }
        if (y.values.length <= MOST_VALUES && (told || y.repeatsAllValues())) {
            return y.atValues();
        }
        if (told) {
            throw new InvalidInputException("'" + name + "' cannot be discrete: it has " + y.values.length
                    + " distinct values, and they are not evenly spaced; round it first, or treat it as continuous");
        }
        return y.onLine(y.heaps());
    }

    private boolean repeatsAllValues() {
        return sorted.length >= 4 * values.length
                && Arrays.stream(counts).filter(count -> count == 1).count() <= 0.03 * sorted.length;
    }

    private boolean looksDiscrete(Lattice lattice) {
        boolean count = lattice.step() == 1
                && values[0] >= 0
                && values[0] == Math.rint(values[0])
                && Statistics.quantile(sorted, 0.99) <= LARGEST_COUNT;
        return count || (values.length <= MOST_ROUNDED && sorted.length >= 4 * values.length);
    }

    /** The coarsest lattice that holds every value, if there is a plain one. */
    private @Nullable Lattice lattice() {
        double gap = IntStream.range(1, values.length)
                .mapToDouble(k -> values[k] - values[k - 1])
                .min()
                .orElseThrow();
        for (int parts = 1; parts <= 12; parts++) {
            for (int digits : new int[] {6, 17}) {
                double step = BigDecimal.valueOf(gap / parts)
                        .round(new MathContext(digits))
                        .doubleValue();
                if (step > 1e-12 * Math.max(-values[0], values[values.length - 1])) {
                    Lattice open = new Lattice(values[0], step, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
                    if (Arrays.stream(values).allMatch(open::isValue)) {
                        return bounded(open);
                    }
                }
            }
        }
        boolean whole = Arrays.stream(values).allMatch(value -> value == Math.rint(value) && Math.abs(value) < 1e12);
        return whole ? bounded(new Lattice(values[0], 1, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)) : null;
    }

    private Lattice bounded(Lattice open) {
        boolean positive = values[0] >= 0 && (sorted.length >= SIZEABLE || open.step() == 1);
        return new Lattice(
                values[0],
                open.step(),
                inward(open, Math.max(given.lower(), positive ? 0 : given.lower()), 1),
                inward(open, given.upper(), -1));
    }

    /** The first value of a lattice from a bound on, in the given direction. */
    private static double inward(Lattice open, double bound, int direction) {
        if (Double.isInfinite(bound)) {
            return bound;
        }
        double cell = open.cell(bound);
        return open.value(open.isValue(bound) || direction * (open.value(cell) - bound) > 0 ? cell : cell + direction);
    }

    private Support on(Lattice lattice) {
        double[] rarities = Arrays.stream(counts).mapToDouble(count -> -count).toArray();
        int[] frequent = Arrays.stream(Sorting.order(rarities, rarities.length))
                .limit(MOST_VALUES)
                .filter(k -> counts[k] >= LEAST_COUNT)
                .sorted()
                .toArray();
        if (Arrays.stream(frequent).map(k -> counts[k]).sum() < MOSTLY * sorted.length) {
            return new Support(Rows.gather(values, heaps()), new double[0], lattice, given, given);
        }
        double[] cells = new double[2 * frequent.length];
        Arrays.setAll(cells, end -> lattice.edge(lattice.cell(values[frequent[end / 2]]) - 1 + end % 2));
        return new Support(Rows.gather(values, frequent), cells, lattice, given, given);
    }

    private Support atValues() {
        double[] cells = new double[2 * values.length];
        cells[0] = Double.NEGATIVE_INFINITY;
        cells[cells.length - 1] = Double.POSITIVE_INFINITY;
        for (int k = 1; k < values.length; k++) {
            cells[2 * k - 1] = (values[k - 1] + values[k]) / 2;
            cells[2 * k] = cells[2 * k - 1];
        }
        return new Support(values, cells, null, given, inferred(new int[0]));
    }

    private Support onLine(int[] heaps) {
        return new Support(Rows.gather(values, heaps), new double[0], null, given, inferred(heaps));
    }

    /** A point mass at an end is a floor or a cap. */
    private Bounds inferred(int[] heaps) {
        boolean floor = heaps.length > 0 && heaps[0] == 0;
        boolean cap = heaps.length > 0 && heaps[heaps.length - 1] == values.length - 1;
        boolean positive = values[0] >= 0 && sorted.length >= SIZEABLE;
        return new Bounds(
                floor ? values[0] : positive ? Math.max(0, given.lower()) : given.lower(),
                cap ? values[values.length - 1] : given.upper());
    }

    /** None if they would leave the body too few values to learn from. */
    private int[] heaps() {
        int[] heaps = IntStream.range(0, values.length).filter(this::isHeap).toArray();
        return values.length - heaps.length < 2 ? new int[0] : heaps;
    }

    private boolean isHeap(int k) {
        boolean special = k == 0 || k == values.length - 1 || values[k] == 0;
        if (counts[k] < Math.max(3, (special ? 0.002 : INNER_MASS) * sorted.length)) {
            return false;
        }
        int from = Math.max(0, k - 3);
        int to = Math.min(values.length, k + 4);
        double around = Arrays.stream(counts, from, to)
                .sorted()
                .skip((to - from - 1) / 2)
                .findFirst()
                .orElseThrow();
        return counts[k] >= (values[k] == 0 ? 3 : 5) * around;
    }
}
