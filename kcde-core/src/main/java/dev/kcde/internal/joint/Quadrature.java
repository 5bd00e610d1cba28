package dev.kcde.internal.joint;

import dev.kcde.internal.distribution.Distribution;
import dev.kcde.internal.distribution.Parts;
import dev.kcde.internal.mixture.CdfTable;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;

/** Stands for a distribution by weighted values: its point masses, and Gauss's three-point rule on slices of the rest. */
final class Quadrature {
    /** The probabilities at which slices meet: under a normal, nodes are then about a quarter of an SD apart. */
    private static final double[] EDGES = {0, 0.003, 0.025, 0.1, 0.26, 0.5, 0.74, 0.9, 0.975, 0.997, 1};

    private static final double[] POINTS = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
    private static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

    private static final int MOST_PARTS = 6;
    private static final int MOST_CELLS = 100;
    private static final double LEAST_WEIGHT = 1e-6;
    private static final double LEAST_SPLIT = 0.01;

    private final SortedMap<Double, Double> nodes = new TreeMap<>();
    private final Parts parts;
    private final CdfTable rest;

    private Quadrature(Parts parts) {
        this.parts = parts;
        rest = parts.rest().table();
    }

    /** Values and weights that sum to 1, close enough together that a mixture of what follows from them has no ripple. */
    static SortedMap<Double, Double> nodes(Distribution distribution, DoubleFunction<Distribution> next) {
        SortedMap<Double, Double> nodes = new TreeMap<>(distribution.masses());
        if (!distribution.isDiscrete() || nodes.size() > MOST_CELLS) {
            nodes = new Quadrature(distribution.parts()).sliced(fineness(distribution, next));
        }
        nodes.values().removeIf(weight -> weight < LEAST_WEIGHT);
        double total = nodes.values().stream().mapToDouble(Double::doubleValue).sum();
        nodes.replaceAll((value, weight) -> weight / total);
        return nodes;
    }

    /** Into how many parts each slice must go, by how many of its own SDs the next response moves with this one. */
    private static int fineness(Distribution distribution, DoubleFunction<Distribution> next) {
        Distribution low = next.apply(distribution.quantile(0.1));
        Distribution middle = next.apply(distribution.quantile(0.5));
        Distribution high = next.apply(distribution.quantile(0.9));
        double centre = middle.quantile(0.5);
        double move = Math.max(Math.abs(centre - low.quantile(0.5)), Math.abs(high.quantile(0.5) - centre));
        double spread = middle.quantile(0.75) - middle.quantile(0.25);
        return spread > 0 ? (int) Math.max(1, Math.min(MOST_PARTS, Math.ceil(0.3 * move / spread))) : 1;
    }

    private SortedMap<Double, Double> sliced(int fineness) {
        nodes.putAll(parts.masses().byValue());
        for (int slice = 1; slice < EDGES.length; slice++) {
            double width = (EDGES[slice] - EDGES[slice - 1]) / fineness;
            for (int part = 0; part < fineness; part++) {
                add(EDGES[slice - 1] + part * width, EDGES[slice - 1] + (part + 1) * width, 3);
            }
        }
        return nodes;
    }

    private void add(double from, double to, int splits) {
        double low = rest.quantile(from);
        double high = rest.quantile(to);
        double halfway = rest.cdfAt((low + high) / 2);
        // A lopsided slice may span a gap between two modes.
        if (splits > 0 && to - from > LEAST_SPLIT && Math.abs((halfway - from) / (to - from) - 0.5) > 0.3) {
            add(from, halfway, splits - 1);
            add(halfway, to, splits - 1);
            return;
        }
        for (int i = 0; i < POINTS.length; i++) {
            nodes.merge(
                    parts.rounded(rest.quantile(from + POINTS[i] * (to - from))),
                    parts.masses().rest() * WEIGHTS[i] * (to - from),
                    Double::sum);
        }
    }
}
