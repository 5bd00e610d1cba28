package dev.kcde.experiments.harness;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** Times work in this JVM. */
public final class Clock {
    private static final int LEAST_REPEATS = 3;

    private Clock() {}

    /** Returns the seconds since a reading of {@link System#nanoTime}. */
    public static double since(long start) {
        return (System.nanoTime() - start) * 1e-9;
    }

    /** Repeats work for a while to warm it up, then as long again and at least three times, and returns the median. */
    public static double warm(double seconds, Supplier<?> work) {
        repeat(seconds, 1, work);
        return median(repeat(seconds, LEAST_REPEATS, work));
    }

    public static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
    }

    private static List<Double> repeat(double seconds, int least, Supplier<?> work) {
        List<Double> times = new ArrayList<>();
        long first = System.nanoTime();
        while (times.size() < least || since(first) < seconds) {
            long start = System.nanoTime();
            Objects.requireNonNull(work.get());
            times.add(since(start));
        }
        return times;
    }
}
