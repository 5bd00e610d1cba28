package dev.kcde.internal.joint;

import dev.kcde.InvalidInputException;
import dev.kcde.internal.distribution.Distribution;
import dev.kcde.internal.distribution.Parts;
import dev.kcde.internal.distribution.PointMasses;
import dev.kcde.internal.mixture.Blend;
import dev.kcde.internal.mixture.CdfTable;
import dev.kcde.internal.mixture.TableDensity;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Bayes's rule for one response: exact on point masses, and on a table that is refined where it bends for the rest. */
final class Posterior {
    private static final int MOST_CELLS = 400;
    private static final int FIRST_KNOTS = 48;
    private static final int MOST_KNOTS = 600;

    /** The log odds of the prior's outermost quantiles. */
    private static final double REACH = 16;

    /** A stretch is halved again if its midpoint moved more than this share of the probability. */
    private static final double TOLERANCE = 2e-5;

    private final DoubleUnaryOperator logHeight;
    private final NavigableMap<Double, Double> logs = new TreeMap<>();

    private Posterior(DoubleUnaryOperator logHeight) {
        this.logHeight = logHeight;
    }

    static Distribution of(Distribution prior, DoubleUnaryOperator logLikelihood) {
        Parts parts = prior.parts();
        boolean allCells = prior.isDiscrete() && prior.masses().size() <= MOST_CELLS;
        SortedMap<Double, Double> masses =
                new TreeMap<>(allCells ? prior.masses() : parts.masses().byValue());
        masses.replaceAll((value, mass) -> Math.log(mass) + logLikelihood.applyAsDouble(value));
        Posterior rest =
                new Posterior(value -> parts.rest().logAt(value) + logLikelihood.applyAsDouble(parts.rounded(value)));
        double logRest = allCells
                ? Double.NEGATIVE_INFINITY
                : Math.log(parts.masses().rest()) + rest.tabulate(parts.rest().table());
        double logTotal = masses.values().stream().reduce(logRest, (sum, log) -> Blend.logSumExp(sum, log));
        if (!Double.isFinite(logTotal)) {
            throw new InvalidInputException("the model gives no probability to these values of the other responses");
        }
        masses.replaceAll((value, log) -> Math.exp(log - logTotal));
        return new Parts(
                        PointMasses.of(masses),
                        Double.isFinite(logRest)
                                ? TableDensity.through(unboxed(rest.logs.keySet()), rest.heights())
                                : parts.rest(),
                        parts.lattice())
                .whole();
    }

    /** Returns the log of the integral. */
    private double tabulate(CdfTable prior) {
        for (int knot = 0; knot <= FIRST_KNOTS; knot++) {
            // Knots lie closest in the middle, and thin out toward the tails.
            double t = 2.0 * knot / FIRST_KNOTS - 1;
            logs.computeIfAbsent(
                    prior.quantile(1 / (1 + Math.exp(-REACH * t * (0.3 + 0.7 * t * t)))), logHeight::applyAsDouble);
        }
        List<Double> starts = new ArrayList<>(logs.headMap(logs.lastKey()).keySet());
        while (!starts.isEmpty() && logs.size() + starts.size() <= MOST_KNOTS && Double.isFinite(top())) {
            starts = halved(starts);
        }
        return Double.isFinite(top()) ? logIntegral() : Double.NEGATIVE_INFINITY;
    }

    /** Halves the stretch that begins at each knot, and returns the halves that need it again. */
    private List<Double> halved(List<Double> starts) {
        List<double[]> stretches = starts.stream()
                .map(from -> new double[] {from, (from + logs.higherKey(from)) / 2, logs.higherKey(from)})
                .filter(ends -> ends[0] < ends[1] && ends[1] < ends[2])
                .toList();
        stretches.forEach(ends -> logs.put(ends[1], logHeight.applyAsDouble(ends[1])));
        double logTotal = logIntegral();
        DoubleUnaryOperator density = knot -> Math.exp(logs.getOrDefault(knot, 0.0) - logTotal);
        List<Double> again = new ArrayList<>();
        for (double[] ends : stretches) {
            double bend = density.applyAsDouble(ends[1])
                    - (density.applyAsDouble(ends[0]) + density.applyAsDouble(ends[2])) / 2;
            if (Math.abs(bend) * (ends[2] - ends[0]) / 2 > TOLERANCE) {
                Collections.addAll(again, ends[0], ends[1]);
            }
        }
        return again;
    }

    private double top() {
        return Collections.max(logs.values());
    }

    private double[] heights() {
        double top = top();
        return logs.values().stream().mapToDouble(log -> Math.exp(log - top)).toArray();
    }

    private double logIntegral() {
        double[] knots = unboxed(logs.keySet());
        double[] heights = heights();
        return top()
                + Math.log(IntStream.range(1, knots.length)
                        .mapToDouble(i -> (knots[i] - knots[i - 1]) * (heights[i] + heights[i - 1]) / 2)
                        .sum());
    }

    private static double[] unboxed(Collection<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
