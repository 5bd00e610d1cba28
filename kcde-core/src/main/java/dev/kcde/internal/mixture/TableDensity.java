package dev.kcde.internal.mixture;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A density that is a straight line between each two knots, and 0 outside them. */
public record TableDensity(CdfTable table) implements Density {
    /** Takes rising knots, and heights there in any unit. */
    public static TableDensity through(double[] knots, double[] heights) {
        return of(knots, heights, Arrays.copyOfRange(heights, 1, heights.length));
    }

    /** Bars of width 1 at 0, 1, 2 and so on, with heights in any unit. */
    public static TableDensity bars(double[] heights) {
        return of(
                IntStream.rangeClosed(0, heights.length)
                        .mapToDouble(k -> k - 0.5)
                        .toArray(),
                heights,
                heights);
    }

    private static TableDensity of(double[] knots, double[] starts, double[] ends) {
        double total = IntStream.range(0, ends.length)
                .mapToDouble(i -> (knots[i + 1] - knots[i]) * (starts[i] + ends[i]) / 2)
                .sum();
        CdfTable.Builder table = new CdfTable.Builder(ends.length).start(knots[0]);
        double[] piece = new double[CdfTable.TERMS];
        for (int i = 0; i < ends.length; i++) {
            double scale = (knots[i + 1] - knots[i]) / total;
            piece[0] += piece[1] + piece[2];
            piece[1] = scale * starts[i];
            piece[2] = scale * (ends[i] - starts[i]) / 2;
            table.addPiece(knots[i + 1], piece);
        }
        return new TableDensity(table.build());
    }

    @Override
    public double at(double y) {
        return y < lowest() || y > highest() ? 0 : Math.max(0, table.densityAt(y));
    }

    @Override
    public double logAt(double y) {
        return Math.log(at(y));
    }

    @Override
    public double cdf(double y) {
        return table.cdfAt(y);
    }

    @Override
    public double survival(double y) {
        return table.massBefore(table.pieces()) - cdf(y);
    }

    @Override
    public double mean() {
        return Integrals.expectation(table, y -> y);
    }

    @Override
    public double variance() {
        double mean = mean();
        return Integrals.expectation(table, y -> (y - mean) * (y - mean));
    }

    @Override
    public double draw(RandomGenerator random) {
        return table.quantile(random.nextDouble());
    }

    @Override
    public double lowest() {
        return table.knot(0);
    }

    @Override
    public double highest() {
        return table.knot(table.pieces());
    }
}
