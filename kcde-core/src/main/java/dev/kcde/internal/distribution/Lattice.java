package dev.kcde.internal.distribution;

import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import java.io.IOException;
import java.math.BigDecimal;

/** Evenly spaced values. A cell is a whole number of steps from the origin, held as a double. Immutable. */
public final class Lattice {
    /** Past this a double no longer tells a cell from its edge. */
    static final double FARTHEST = 1e15;

    private static final int MOST_DECIMALS = 12;

    private final double origin;
    private final double step;
    private final double lowest;
    private final double highest;

    /** The power of ten that makes the origin and the step whole; 0 if no small one does. */
    private final double denominator;

    /** Takes the lowest and the highest value, each on the lattice or infinite. */
    public Lattice(double origin, double step, double lowest, double highest) {
        this.origin = origin;
        this.step = step;
        this.lowest = Math.rint((lowest - origin) / step);
        this.highest = Math.rint((highest - origin) / step);
        int decimals = Math.max(0, Math.max(decimals(origin), decimals(step)));
        denominator = decimals <= MOST_DECIMALS ? Math.pow(10, decimals) : 0;
    }

    private static int decimals(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().scale();
    }

    public double step() {
        return step;
    }

    /** The value of a cell: 0.3, say, and not three times 0.1. */
    public double value(double cell) {
        return denominator == 0
                ? origin + cell * step
                : (Math.rint(origin * denominator) + cell * Math.rint(step * denominator)) / denominator + 0.0;
    }

    /** The cell within half a step of y, which may lie beyond the ends. */
    public double cell(double y) {
        return Math.max(-FARTHEST, Math.min(FARTHEST, Math.floor((y - origin) / step + 0.5)));
    }

    /** Whether y is a value of the endless lattice, but for rounding. */
    public boolean isValue(double y) {
        double value = value(cell(y));
        return Math.abs(y - value) <= (denominator == 0 ? 1e-6 * step : value == 0 ? 0 : 4 * Math.ulp(value));
    }

    double lowest() {
        return lowest;
    }

    double highest() {
        return highest;
    }

    /** The cell whose probability a latent y counts toward. */
    double nearest(double y) {
        return Math.max(lowest, Math.min(highest, cell(y)));
    }

    /** The last cell whose value is at or below y. */
    double floor(double y) {
        double cell = cell(y);
        return y >= value(cell) || isValue(y) ? cell : cell - 1;
    }

    /** Where a cell ends and the next begins. */
    public double edge(double cell) {
        return cell < lowest
                ? Double.NEGATIVE_INFINITY
                : cell >= highest ? Double.POSITIVE_INFINITY : origin + (cell + 0.5) * step;
    }

    public void write(PartWriter out) throws IOException {
        out.number(origin);
        out.number(step);
        out.number(value(lowest));
        out.number(value(highest));
    }

    public static Lattice read(PartReader in) {
        double origin = in.number();
        double step = in.number();
        double lowest = in.number();
        double highest = in.number();
        PartReader.require(
                Double.isFinite(origin + step) && step > 0 && lowest <= highest, "a lattice is out of range");
        return new Lattice(origin, step, lowest, highest);
    }
}
