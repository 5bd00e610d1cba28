package dev.kcde.internal.paper;

import dev.kcde.internal.run.Workers;
import dev.kcde.internal.tree.KdTree;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Finds the bandwidths at which L is highest.
 *
 * <p>L is finite above a staircase in the plane of (h1, h2), and is often highest in one of its corners, from which
 * every small move leads down or to -∞. So the compass search slides along the staircase where it would cross it, and
 * starts again from the best corner.
 */
public final class Optimum {
    private static final int LEAF_SIZE = 16;
    private static final double FINEST_STEP = 1.03;

    /** Where every row has a copy in x or in y, L grows without limit as that bandwidth shrinks. It stops here. */
    private static final double LEAST = 1e-6;

    private static final double WIDEST = 1e100;

    /** Corners are visited until h1 is this many times below the best so far. */
    private static final double CORNER_RANGE = 16;

    /** Corners whose h1 differ by less than this factor count as one. */
    private static final double SAME_CORNER = 1.005;

    private final Neighbours neighbours;
    private final ToDoubleFunction<Bandwidths> likelihood;
    private final Map<Bandwidths, Double> values = new HashMap<>();

    /** One row's logarithm pulls L down to -∞ only within about 1 / n of an edge, so the search keeps that far off. */
    private final double clearance;

    private Optimum(Points points, ToDoubleFunction<Bandwidths> likelihood, Workers workers) {
        KdTree tree = points.tree(1, LEAF_SIZE, workers);
        this.neighbours = new Neighbours(tree, points.inOrderOf(tree));
        this.likelihood = likelihood;
        this.clearance = 1 + 0.5 / points.size();
    }

    /** Returns the pair that maximises the points' likelihood. */
    public static Bandwidths of(Points points, ToDoubleFunction<Bandwidths> likelihood, Workers workers) {
        Optimum search = new Optimum(points, likelihood, workers);
        double h2 = search.finiteInX(new Bandwidths(WIDEST, 1)).h2();
        Bandwidths first = search.climb(search.finiteInY(new Bandwidths(1, h2)), 2);
        Bandwidths corner = search.bestCorner(first);
        // L has one summit away from the edges, so a corner far below it would only lead there again.
        return search.value(corner) < search.value(first) - 0.5
                ? first
                : search.better(first, search.climb(corner, Math.sqrt(2)));
    }

    private Bandwidths bestCorner(Bandwidths rival) {
        Bandwidths edge = finiteInX(new Bandwidths(WIDEST, LEAST));
        Bandwidths corner = finiteInY(new Bandwidths(LEAST, edge.h2()));
        Bandwidths best = corner;
        while (corner.h1() > Math.max(2 * LEAST, better(rival, best).h1() / CORNER_RANGE)) {
            edge = finiteInX(new Bandwidths(corner.h1() / clearance / SAME_CORNER, corner.h2()));
            if (edge.h2() > WIDEST) {
                break;
            }
            corner = finiteInY(new Bandwidths(edge.h1() / CORNER_RANGE, edge.h2()));
            best = better(best, corner);
        }
        return best;
    }

    private Bandwidths climb(Bandwidths start, double firstStep) {
        Bandwidths best = start;
        double step = firstStep;
        while (step > FINEST_STEP) {
            Bandwidths from = best;
            for (Bandwidths move : moves(from, step)) {
                best = better(best, move);
            }
            // A gain too small to matter must not keep a coarse step alive.
            step = value(best) > value(from) + 1e-5 ? step : Math.sqrt(step);
        }
        return best;
    }

    private List<Bandwidths> moves(Bandwidths from, double step) {
        Bandwidths lower1 = new Bandwidths(Math.max(LEAST, from.h1() / step), from.h2());
        Bandwidths lower2 = new Bandwidths(from.h1(), Math.max(LEAST, from.h2() / step));
        Bandwidths higher1 = new Bandwidths(from.h1() * step, from.h2());
        Bandwidths higher2 = new Bandwidths(from.h1(), from.h2() * step);
        return List.of(higher1, higher2, finiteInX(lower1), finiteInY(lower1), finiteInX(lower2), finiteInY(lower2));
    }

    /** The pair, with h2 raised as far as is needed to make L finite. */
    private Bandwidths finiteInX(Bandwidths pair) {
        double edge = neighbours.edgeInX(pair);
        return edge > pair.h2() ? new Bandwidths(pair.h1(), clearance * edge) : pair;
    }

    private Bandwidths finiteInY(Bandwidths pair) {
        double edge = neighbours.edgeInY(pair);
        return edge > pair.h1() ? new Bandwidths(clearance * edge, pair.h2()) : pair;
    }

    private Bandwidths better(Bandwidths one, Bandwidths other) {
        return value(other) > value(one) ? other : one;
    }

    private double value(Bandwidths pair) {
        return Math.max(pair.h1(), pair.h2()) > WIDEST
                ? Double.NEGATIVE_INFINITY
                : values.computeIfAbsent(pair, likelihood::applyAsDouble);
    }
}
