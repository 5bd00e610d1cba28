package dev.kcde.charts;

import dev.kcde.ConditionalDistribution;
import dev.kcde.Interval;
import dev.kcde.charts.internal.Axis;
import java.util.stream.IntStream;

/**
 * Equal cells of y. Those of a discrete y each hold the same number of its values, or the picture would be striped.
 *
 * @param step the distance between the values of a discrete y, and else 0
 */
record YGrid(Interval range, int cells, double step) {
    private static final int MAX_STEPS = 60;

    /** Returns at most about so many cells over a range, for distributions like this one. */
    static YGrid of(Interval range, int cells, ConditionalDistribution example) {
        double step = Grids.step(example);
        if (step == 0) {
            return new YGrid(range, cells, 0);
        }
        double value = example.mode();
        double lower = value + step * (Math.ceil((range.lower() - value) / step - 1e-9) - 0.5);
        double values = Math.max(1, Math.floor((range.upper() - lower) / step + 0.5 + 1e-9));
        double each = Math.ceil(values / cells);
        int count = (int) Math.ceil(values / each);
        return new YGrid(new Interval(lower, lower + count * each * step), count, step);
    }

    boolean isDiscrete() {
        return step > 0;
    }

    Axis axis(String name) {
        return Grids.axis(name, step).range(range.lower(), range.upper());
    }

    double[] centres() {
        return Grids.centres(range, cells);
    }

    /** Returns what {@link #heights} are. */
    String heightName() {
        return isDiscrete() ? "probability" : "density";
    }

    /**
     * Returns each cell's mean density, so that a spike narrower than a cell is not missed; for a discrete y, the mean
     * probability of its values. Point masses beside a density are left out.
     */
    double[] heights(ConditionalDistribution f) {
        double[] cdf = cdf(f);
        Grids.pointMasses(f).forEach((value, mass) -> {
            for (int i = 0; i <= cells; i++) {
                cdf[i] -= edge(i) >= value ? mass : 0;
            }
        });
        double scale = (isDiscrete() ? step : 1) * cells / range.width();
        return IntStream.range(0, cells)
                .mapToDouble(i -> scale * Math.max(0, cdf[i + 1] - cdf[i]))
                .toArray();
    }

    /** Returns the y of each corner of a curve: the cells' middles, or for a few discrete values both ends of every cell. */
    double[] outlineY() {
        return isStepped()
                ? IntStream.range(0, 2 * cells)
                        .mapToDouble(i -> edge((i + 1) / 2))
                        .toArray()
                : centres();
    }

    /** Returns the height at each of {@link #outlineY}. */
    double[] outline(ConditionalDistribution f) {
        return outline(heights(f));
    }

    /** Returns a value for each of {@link #outlineY}, given one for each cell. */
    double[] outline(double[] heights) {
        return isStepped()
                ? IntStream.range(0, 2 * cells).mapToDouble(i -> heights[i / 2]).toArray()
                : heights;
    }

    /** Returns the probability in each cell, point masses included. */
    double[] probabilities(ConditionalDistribution f) {
        double[] cdf = cdf(f);
        return IntStream.range(0, cells)
                .mapToDouble(i -> Math.max(0, cdf[i + 1] - cdf[i]))
                .toArray();
    }

    /** Returns whether a cell holds this value. */
    boolean holds(int cell, double y) {
        return y > edge(cell) && y <= edge(cell + 1);
    }

    private double[] cdf(ConditionalDistribution f) {
        return IntStream.rangeClosed(0, cells).mapToDouble(i -> f.cdf(edge(i))).toArray();
    }

    private boolean isStepped() {
        return isDiscrete() && cells <= MAX_STEPS;
    }

    private double edge(int index) {
        return range.lower() + range.width() * index / cells;
    }
}
