package dev.kcde.internal.mixture;

import dev.kcde.internal.simd.Loops;
import java.util.Arrays;

/** A list of weighted normals that is being put together. One thread's. */
public final class Normals {
    /** Of the total: a kernel with less weight than this is left out of a pooled grid. */
    private static final double NEGLIGIBLE = 1e-6;

    private static final int MOST_CELLS = 2_048;

    double[] weights = new double[2 * Loops.BLOCK];
    double[] centres = new double[weights.length];
    double[] widths = new double[weights.length];
    int count;

    /** Adds one normal, unless its weight is too small to matter. The weights must come to about 1 in the end. */
    public Normals add(double weight, double centre, double width) {
        if (weight > NEGLIGIBLE) {
            if (count == weights.length) {
                weights = Arrays.copyOf(weights, 2 * count);
                centres = Arrays.copyOf(centres, 2 * count);
                widths = Arrays.copyOf(widths, 2 * count);
            }
            weights[count] = weight;
            centres[count] = centre;
            widths[count++] = width;
        }
        return this;
    }

    /** Adds a share of the normals of {@code origin + unit * Y}. */
    public void add(double share, Normals others, double origin, double unit) {
        double factor = share / others.total();
        for (int k = 0; k < others.count; k++) {
            add(factor * others.weights[k], origin + unit * others.centres[k], unit * others.widths[k]);
        }
    }

    /**
     * Adds any number of kernels of one width as a few dozen: each is shared between the two nearest points of a grid
     * that is one width apart, whose kernels are narrower by the variance that this adds.
     */
    public Normals addKernels(double share, double width, double[] at, double[] amounts, int size) {
        double lowest = at[0];
        double highest = at[0];
        double total = 0;
        for (int i = 0; i < size; i++) {
            lowest = at[i] < lowest ? at[i] : lowest;
            highest = at[i] > highest ? at[i] : highest;
            total += amounts[i];
        }
        double spacing = Math.max(width, (highest - lowest) / MOST_CELLS);
        double[] cells = new double[(int) ((highest - lowest) / spacing) + 3];
        for (int i = 0; i < size; i++) {
            double position = (at[i] - lowest) * (1 / spacing);
            int cell = (int) position;
            double after = amounts[i] * (position - cell);
            cells[cell] += amounts[i] - after;
            cells[cell + 1] += after;
        }
        for (int cell = 0; cell < cells.length; cell++) {
            add(share / total * cells[cell], lowest + cell * spacing, spacing * Math.sqrt(5.0 / 6));
        }
        return this;
    }

    double total() {
        return Loops.BEST.sum(weights, Loops.pad(count));
    }

    public double mean() {
        return Loops.BEST.dot(weights, centres, Loops.pad(count)) / total();
    }

    public double variance() {
        double mean = mean();
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += weights[k] * ((centres[k] - mean) * (centres[k] - mean) + widths[k] * widths[k]);
        }
        return sum / total();
    }
}
