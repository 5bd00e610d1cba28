package dev.kcde.internal.distribution;

import dev.kcde.Interval;
import dev.kcde.Region;
import dev.kcde.internal.mixture.CdfTable;
import dev.kcde.internal.mixture.LevelSets;
import dev.kcde.internal.mixture.NarrowestInterval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A table's CDF read at a lattice's edges, in time that does not grow with the number of cells. Some cells are marked.
 * The run between two marks lies within one piece of the table, where probabilities are a polynomial that only rises
 * or only falls.
 */
final class Cells {
    /** Every cell of a run this short is marked. */
    private static final int SHORT_RUN = 4;

    /** A function that need not be smooth is taken at every cell of a run up to this long. */
    private static final int WALKED_RUN = 512;

    private static final int MOST_DRAWN = 1_000;
    private static final double LEAST_DRAWN = 1e-6;

    private final CdfTable table;
    private final Lattice lattice;
    private final double[] marks;
    private final double[] heights;
    private final int summit;

    Cells(CdfTable table, Lattice lattice) {
        this.table = table;
        this.lattice = lattice;
        DoubleStream.Builder found = DoubleStream.builder();
        double last = lattice.nearest(table.knot(0));
        found.add(last);
        for (int knot = 1; knot <= table.pieces(); knot++) {
            double cell = lattice.nearest(table.knot(knot));
            if (cell > last) {
                markRun(last + 1, cell - 1, found);
                found.add(cell);
                last = cell;
            }
        }
        marks = found.build().toArray();
        heights = Arrays.stream(marks).map(this::probability).toArray();
        summit = IntStream.range(0, marks.length)
                .reduce((best, mark) -> heights[mark] > heights[best] ? mark : best)
                .orElseThrow();
    }

    private void markRun(double first, double last, DoubleStream.Builder found) {
        if (last - first < SHORT_RUN) {
            for (int i = 0; i <= last - first; i++) {
                found.add(first + i);
            }
            return;
        }
        found.add(first);
        boolean rises = rises(first);
        double turn = rises == rises(last - 1) ? last : firstWhere(first, last - 1, cell -> rises(cell) != rises);
        if (turn < last) {
            found.add(turn);
        }
        found.add(last);
    }

    private boolean rises(double cell) {
        return table.densityAt(lattice.value(cell + 1)) > table.densityAt(lattice.value(cell));
    }

    /** The first cell past {@code from} that passes a test, which {@code from} fails and {@code to} passes. */
    private static double firstWhere(double from, double to, DoublePredicate test) {
        double low = from;
        double high = to;
        while (high - low > 1) {
            double middle = Math.floor((low + high) / 2);
            if (test.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private double upTo(double cell) {
        return table.cdfAt(lattice.edge(cell));
    }

    private double probability(double cell) {
        return Math.max(0, upTo(cell) - upTo(cell - 1));
    }

    /** The first cell at which the CDF reaches p. */
    double reaching(double p) {
        return lattice.nearest(table.quantile(p));
    }

    /** The sum of a term over the cells from one to another, in which a run of up to {@code walked} is taken cell by cell. */
    private double sum(double from, double to, int walked, DoubleUnaryOperator term) {
        double sum = 0;
        for (int mark = 0; mark < marks.length && marks[mark] <= to; mark++) {
            sum += marks[mark] >= from ? term.applyAsDouble(marks[mark]) : 0;
            if (mark + 1 < marks.length) {
                sum += sumRun(Math.max(from, marks[mark] + 1), Math.min(to, marks[mark + 1] - 1), walked, term);
            }
        }
        return sum;
    }

    /** By Gauss's three-point rule for evenly spaced points, which is exact for a quintic. */
    private static double sumRun(double first, double last, int walked, DoubleUnaryOperator term) {
        double count = last - first + 1;
        if (count <= walked) {
            double sum = 0;
            for (int i = 0; i < count; i++) {
                sum += term.applyAsDouble(first + i);
            }
            return sum;
        }
        double middle = (first + last) / 2;
        double squared = (3 * count * count - 7) / 20;
        double outer = count * (count * count - 1) / (24 * squared);
        return (count - 2 * outer) * term.applyAsDouble(middle)
                + outer
                        * (term.applyAsDouble(middle - Math.sqrt(squared))
                                + term.applyAsDouble(middle + Math.sqrt(squared)));
    }

    double expectation(DoubleUnaryOperator function, boolean mayBeRough) {
        double first = marks[0];
        double last = marks[marks.length - 1];
        return sum(first, last, mayBeRough ? WALKED_RUN : SHORT_RUN, cell -> {
                    // The function need not be defined where there is no mass.
                    double probability = probability(cell);
                    return probability == 0 ? 0 : probability * function.applyAsDouble(lattice.value(cell));
                })
                / (upTo(last) - upTo(first - 1));
    }

    double squaredProbabilities() {
        return sum(marks[0], marks[marks.length - 1], SHORT_RUN, cell -> Math.pow(probability(cell), 2));
    }

    double crps(double y) {
        double first = marks[0];
        double last = marks[marks.length - 1];
        double inside = Math.max(lattice.value(first), Math.min(lattice.value(last), y));
        double split = lattice.floor(inside);
        double past = (inside - lattice.value(split)) / lattice.step();
        double atSplit = past * Math.pow(upTo(split), 2) + (1 - past) * Math.pow(1 - upTo(split), 2);
        return Math.abs(y - inside)
                + lattice.step()
                        * (sum(first, split - 1, SHORT_RUN, cell -> Math.pow(upTo(cell), 2))
                                + atSplit
                                + sum(split + 1, last, SHORT_RUN, cell -> Math.pow(1 - upTo(cell), 2)));
    }

    double mode() {
        return marks[summit];
    }

    List<Double> modes(double prominence) {
        return LevelSets.peaks(heights, heights.length, prominence, heights[summit]).stream()
                .map(mark -> lattice.value(marks[mark]))
                .toList();
    }

    /** Of the shortest runs that hold the level, the likeliest. It starts at a mark, ends at one, or is near the table's. */
    Interval narrowestInterval(double level) {
        double near = lattice.nearest(NarrowestInterval.of(table, level)[0]);
        DoubleStream.Builder starts = DoubleStream.builder();
        for (int shift = -2; shift <= 2; shift++) {
            starts.add(Math.max(marks[0], near + shift));
        }
        for (double mark : marks) {
            starts.add(mark).add(upTo(mark) > level ? reaching(upTo(mark) - level) : mark);
        }
        double lower = marks[0];
        double upper = marks[marks.length - 1];
        double held = 0;
        for (double start : starts.build().toArray()) {
            double below = upTo(start - 1);
            if (below + level <= table.massBefore(table.pieces())) {
                // The slack keeps a run that holds the level exactly from being lost to rounding.
                double end = Math.max(start, reaching(below + level - 1e-12));
                double holds = upTo(end) - below;
                if (end - start < upper - lower || (end - start == upper - lower && holds > held)) {
                    lower = start;
                    upper = end;
                    held = holds;
                }
            }
        }
        return new Interval(lattice.value(lower), lattice.value(upper));
    }

    Region highestDensityRegion(double level) {
        double threshold = highestThreshold(ends -> {
            double held = 0;
            for (int i = 0; i < ends.length; i += 2) {
                held += upTo(ends[i + 1]) - upTo(ends[i] - 1);
            }
            return held >= level - 1e-12;
        });
        double[] ends = endsAbove(threshold);
        List<Interval> intervals = new ArrayList<>();
        for (int i = 0; i < ends.length; i += 2) {
            intervals.add(new Interval(lattice.value(ends[i]), lattice.value(ends[i + 1])));
        }
        return new Region(intervals, threshold / lattice.step());
    }

    /** The likeliest cells, in rising order. */
    DoubleStream worthDrawing() {
        double crowded = highestThreshold(ends -> count(ends) > MOST_DRAWN);
        double[] ends = endsAbove(Math.max(LEAST_DRAWN, crowded * (1 + 1e-6)));
        return IntStream.range(0, ends.length / 2)
                .boxed()
                .flatMapToDouble(run ->
                        DoubleStream.iterate(ends[2 * run], cell -> cell <= ends[2 * run + 1], cell -> cell + 1));
    }

    private static double count(double[] ends) {
        return IntStream.range(0, ends.length / 2)
                .mapToDouble(run -> ends[2 * run + 1] - ends[2 * run] + 1)
                .sum();
    }

    /** The highest probability for which the cells above it are still enough. */
    private double highestThreshold(Predicate<double[]> enough) {
        double low = 0;
        double high = heights[summit];
        for (int halving = 0; halving < 50; halving++) {
            double middle = (low + high) / 2;
            if (enough.test(endsAbove(middle))) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The first and last cell of each run of cells that are likelier than a threshold. */
    private double[] endsAbove(double threshold) {
        DoubleStream.Builder ends = DoubleStream.builder();
        boolean inside = false;
        for (int mark = 0; mark < marks.length; mark++) {
            boolean above = heights[mark] > threshold;
            if (above != inside) {
                double crossed = mark == 0
                        ? marks[0]
                        : firstWhere(marks[mark - 1], marks[mark], cell -> (probability(cell) > threshold) == above);
                ends.add(above ? crossed : crossed - 1);
                inside = above;
            }
        }
        return (inside ? ends.add(marks[marks.length - 1]) : ends).build().toArray();
    }
}
