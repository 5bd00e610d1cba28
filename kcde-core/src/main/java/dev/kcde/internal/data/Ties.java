package dev.kcde.internal.data;

import java.util.Arrays;
import java.util.stream.IntStream;

/** How a response was rounded, and which values are heaps: caps, zeros, stock answers. */
public final class Ties {
    private static final int MOST_GAPS = 20_000;

    private final double[] values;
    private final int[] counts;
    private final int rows;
    private final double step;

    /** Takes values in rising order, at least two of them distinct. */
    public Ties(double[] sorted) {
        rows = sorted.length;
        int distinct = 1;
        for (int i = 1; i < rows; i++) {
            distinct += sorted[i] == sorted[i - 1] ? 0 : 1;
        }
        values = distinct == rows ? sorted : new double[distinct];
        counts = new int[distinct];
        int last = -1;
        for (int i = 0; i < rows; i++) {
            last += i > 0 && sorted[i] == sorted[i - 1] ? 0 : 1;
            counts[last]++;
            if (distinct < rows) {
                values[last] = sorted[i];
            }
        }
        step = findStep();
    }

    /** The step that the values were rounded to, or 0 if there is no sign of one. */
    public double step() {
        return step;
    }

    /** The SD of the rounding error; at the least, a width that the values' own digits can still resolve. */
    public double leastSd() {
        double magnitude = Math.max(Math.abs(values[0]), Math.abs(values[values.length - 1]));
        return Math.max(step / Math.sqrt(12), 1024 * Math.ulp(magnitude));
    }

    public int count(double value) {
        int at = Arrays.binarySearch(values, value);
        return at < 0 ? 0 : counts[at];
    }

    /** Whether a value is far more common than the values around it. */
    public boolean isHeap(double value) {
        int at = Arrays.binarySearch(values, value);
        return at >= 0 && isHeapAt(at);
    }

    /** All such values, in rising order. */
    public double[] heaps() {
        return IntStream.range(0, values.length)
                .filter(this::isHeapAt)
                .mapToDouble(at -> values[at])
                .toArray();
    }

    /** How many rows have the commonest value. */
    public int mostTied() {
        return Arrays.stream(counts).max().orElseThrow();
    }

    private boolean isHeapAt(int at) {
        if (counts[at] < Math.max(5, 0.002 * rows)) {
            return false;
        }
        int from = Math.max(0, at - 3);
        int to = Math.min(values.length, at + 4);
        double around = (Arrays.stream(counts, from, to).sum() - counts[at]) / (to - from - 1.0);
        return counts[at] > 5 * around;
    }

    private double findStep() {
        double[] gaps = new double[Math.min(values.length - 1, MOST_GAPS)];
        int first = (values.length - 1 - gaps.length) / 2;
        Arrays.setAll(gaps, i -> values[first + i + 1] - values[first + i]);
        Arrays.sort(gaps);
        boolean mostlyTied = Arrays.stream(counts).filter(count -> count > 1).count() * 2 >= counts.length;
        // A handful of untied values lie on some lattice by chance.
        if (values.length < rows || gaps.length >= 10) {
            for (double share : new double[] {0.5, 0.25, 0.1, 0}) {
                double step = latticeStep(gaps, gaps[(int) (share * (gaps.length - 1))]);
                if (step > 0) {
                    return step;
                }
            }
        }
        // Rounded and then transformed, as by a logarithm.
        return mostlyTied ? gaps[gaps.length / 2] : 0;
    }

    /** The largest of the gaps that are one candidate long, if nearly all gaps are whole multiples of it; else 0. */
    private static double latticeStep(double[] sortedGaps, double candidate) {
        int multiples = 0;
        double step = candidate;
        for (double gap : sortedGaps) {
            double ratio = gap / candidate;
            multiples += ratio > 0.5 && Math.abs(ratio - Math.rint(ratio)) < 0.02 ? 1 : 0;
            step = Math.abs(ratio - 1) < 1e-4 ? gap : step;
        }
        return multiples >= 0.8 * sortedGaps.length ? step : 0;
    }
}
