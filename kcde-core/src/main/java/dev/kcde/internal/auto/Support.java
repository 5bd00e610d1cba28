package dev.kcde.internal.auto;

import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.distribution.Distribution;
import dev.kcde.internal.distribution.Lattice;
import dev.kcde.internal.distribution.PointMasses;
import dev.kcde.internal.mixture.Bounds;
import dev.kcde.internal.mixture.Density;
import dev.kcde.internal.mixture.Leaking;
import dev.kcde.internal.mixture.Punctured;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The values that y can take: some with a probability of their own, and the rest on a lattice or on the line.
 *
 * @param values those with a probability of their own, rising
 * @param cells the two ends of the stretch of the line that rounds to each of them; none if the body leaves them out
 * @param given the user's bounds
 * @param inferred bounds within those, which the rows suggest
 */
@SuppressWarnings("ArrayRecordComponent")
public record Support(
        double[] values, double[] cells, @Nullable Lattice lattice, Bounds given, Bounds inferred) {
    private static final double NEGLIGIBLE = 5e-5;

    /** A value's class: its place among the {@link #values}, or their number for any other. */
    public int classOf(double y) {
        int found = Arrays.binarySearch(values, y);
        return found < 0 ? values.length : found;
    }

    /** What the body gives to each class, or nothing if it leaves the values out. */
    public double[] cellChances(Density body) {
        if (cells.length == 0) {
            return cells;
        }
        double[] chances = new double[values.length + 1];
        double sum = 0;
        for (int k = 0; k < values.length; k++) {
            chances[k] = Punctured.massBetween(body, cells[2 * k], cells[2 * k + 1]);
            sum += chances[k];
        }
        chances[values.length] = Math.max(0, 1 - sum);
        return chances;
    }

    public Distribution distribution(Forecast forecast) {
        Density body = forecast.body();
        if (lattice == null) {
            Density confined = confine(body, inferred);
            // Not by equals: linking a record's costs a short command a tenth of its time.
            boolean isAsGiven = inferred.lower() == given.lower() && inferred.upper() == given.upper();
            Density rest = isAsGiven ? confined : new Leaking(confined, confine(body, given), inferred);
            return Distribution.mixed(masses(forecast.chances(), 1), rest);
        }
        if (values.length == 0) {
            return Distribution.discrete(PointMasses.NONE, lattice, body);
        }
        double[] rest = restOf(lattice);
        return rest.length == 0
                ? Distribution.discrete(
                        masses(forecast.chances(), 1 - forecast.chances()[values.length]), lattice, body)
                : Distribution.discrete(masses(forecast.chances(), 1), lattice, new Punctured(body, rest));
    }

    /** Folds the body at the bounds, unless so little is beyond them that cutting it off, which is quicker, comes to the same. */
    private static Density confine(Density body, Bounds bounds) {
        return bounds.isNone() || Punctured.massBetween(body, bounds.lower(), bounds.upper()) < 1 - NEGLIGIBLE
                ? bounds.confine(body)
                : new Punctured(body, new double[] {bounds.lower(), bounds.upper()});
    }

    private PointMasses masses(double[] chances, double total) {
        double[] shares = new double[values.length];
        Arrays.setAll(shares, k -> chances[k] / total);
        return values.length == 0 ? PointMasses.NONE : new PointMasses(values, shares);
    }

    /** The ends of the stretches of the line that round to none of the values. */
    private double[] restOf(Lattice steps) {
        DoubleStream.Builder ends = DoubleStream.builder();
        double from = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            double to = steps.edge(steps.cell(value) - 1);
            if (to > from) {
                ends.add(from).add(to);
            }
            from = steps.edge(steps.cell(value));
        }
        return (from < Double.POSITIVE_INFINITY ? ends.add(from).add(Double.POSITIVE_INFINITY) : ends)
                .build()
                .toArray();
    }

    void write(PartWriter out) throws IOException {
        out.numbers(values);
        out.numbers(cells);
        out.flag(lattice != null);
        if (lattice != null) {
            lattice.write(out);
        }
        out.bounds(given);
        out.bounds(inferred);
    }

    static Support read(PartReader in) {
        double[] values = in.numbers();
        double[] cells = in.numbers();
        PartReader.require(
                (cells.length == 0 || cells.length == 2 * values.length)
                        && IntStream.range(1, values.length).allMatch(k -> values[k] > values[k - 1]),
                "the values of y are out of order");
        return new Support(
                PartReader.finite(values, values.length),
                cells,
                in.flag() ? Lattice.read(in) : null,
                in.bounds(),
                in.bounds());
    }
}
