package dev.kcde.internal.distribution;

import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Sorting;
import dev.kcde.internal.mixture.CdfTable;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Values that have a probability of their own. Immutable. */
public final class PointMasses {
    public static final PointMasses NONE = new PointMasses(new double[0], new double[0]);

    private final double[] values;
    private final double[] probabilities;

    /** The probability of the masses before each one, and last of them all. */
    private final double[] before;

    /** Takes distinct values in rising order, whose probabilities sum to at most 1. Those of probability 0 are dropped. */
    public PointMasses(double[] values, double[] probabilities) {
        int[] kept = IntStream.range(0, values.length)
                .filter(i -> probabilities[i] > 0)
                .toArray();
        this.values = Rows.gather(values, kept);
        this.probabilities = Rows.gather(probabilities, kept);
        before = new double[kept.length + 1];
        for (int i = 0; i < kept.length; i++) {
            before[i + 1] = before[i] + this.probabilities[i];
        }
    }

    public static PointMasses of(SortedMap<Double, Double> byValue) {
        return new PointMasses(
                byValue.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                byValue.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    public SortedMap<Double, Double> byValue() {
        SortedMap<Double, Double> all = new TreeMap<>();
        for (int i = 0; i < count(); i++) {
            all.put(values[i], probabilities[i]);
        }
        return all;
    }

    int count() {
        return values.length;
    }

    double value(int index) {
        return values[index];
    }

    double probability(int index) {
        return probabilities[index];
    }

    /** The share that the masses leave. */
    public double rest() {
        return Math.max(0, 1 - before[count()]);
    }

    double before(int index) {
        return before[index];
    }

    double at(double y) {
        int found = Arrays.binarySearch(values, y + 0.0);
        return found < 0 ? 0 : probabilities[found];
    }

    double upTo(double y) {
        return before[countUpTo(y)];
    }

    /** Summed afresh, so that a small mass is not lost beside a large one. */
    double above(double y) {
        return Arrays.stream(probabilities, countUpTo(y), count()).sum();
    }

    private int countUpTo(double y) {
        int found = Arrays.binarySearch(values, y + 0.0);
        return found < 0 ? -found - 1 : found + 1;
    }

    double sum(DoubleUnaryOperator function) {
        double sum = 0;
        for (int i = 0; i < count(); i++) {
            sum += probabilities[i] * function.applyAsDouble(values[i]);
        }
        return sum;
    }

    /** The indexes, from the heaviest mass to the lightest. */
    int[] byWeight() {
        return Sorting.order(Arrays.stream(probabilities).map(p -> -p).toArray(), count());
    }

    /** A draw from the masses, or with the share that they leave, from the rest. */
    double draw(RandomGenerator random, ToDoubleFunction<RandomGenerator> fromRest) {
        double u = random.nextDouble();
        for (int i = 0; i < count(); i++) {
            if (u < before[i + 1]) {
                return values[i];
            }
        }
        return fromRest.applyAsDouble(random);
    }

    PointMasses moved(DoubleUnaryOperator move) {
        return new PointMasses(Arrays.stream(values).map(move).toArray(), probabilities);
    }

    /** The CDF of the masses and the rest together. */
    CdfTable beside(CdfTable rest) {
        return rest.withJumps(rest(), values, probabilities);
    }
}
