package dev.kcde.internal.mixture;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Integrals over a table, by a Gauss–Legendre rule that is exact for the square of a quintic. */
public final class Integrals {
    private static final int POINTS = 6;
    private static final double[] NODES = new double[POINTS];
    private static final double[] WEIGHTS = new double[POINTS];

    static {
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(POINTS, 0, 1);
        Arrays.setAll(NODES, rule::getPoint);
        Arrays.setAll(WEIGHTS, rule::getWeight);
    }

    private Integrals() {}

    public static double expectation(CdfTable table, DoubleUnaryOperator function) {
        double sum = 0;
        double mass = 0;
        for (int piece = 0; piece < table.pieces(); piece++) {
            for (int k = 0; k < POINTS; k++) {
                double share = WEIGHTS[k] * table.rise(piece, NODES[k]);
                // The function need not be defined where there is no mass.
                sum += share == 0 ? 0 : share * function.applyAsDouble(table.y(piece, NODES[k]));
                mass += share;
            }
        }
        return sum / mass;
    }

    public static double mean(CdfTable table) {
        return table.moment(0, false);
    }

    public static double variance(CdfTable table) {
        return table.moment(mean(table), true);
    }

    public static double squaredDensity(CdfTable table) {
        double sum = 0;
        for (int piece = 0; piece < table.pieces(); piece++) {
            double squares = 0;
            for (int k = 0; k < POINTS; k++) {
                double rise = table.rise(piece, NODES[k]);
                squares += WEIGHTS[k] * rise * rise;
            }
            sum += squares / table.width(piece);
        }
        return sum;
    }

    /** The integral of the squared difference between the CDF and a step at the observed value. */
    public static double crps(CdfTable table, double observed) {
        double sum = Math.max(0, table.knot(0) - observed) + Math.max(0, observed - table.knot(table.pieces()));
        for (int piece = 0; piece < table.pieces(); piece++) {
            double step = observed <= table.knot(piece)
                    ? 0
                    : Math.min(1, (observed - table.knot(piece)) / table.width(piece));
            sum += table.width(piece) * (squaredGap(table, piece, 0, step, 0) + squaredGap(table, piece, step, 1, 1));
        }
        return sum;
    }

    private static double squaredGap(CdfTable table, int piece, double from, double to, double level) {
        double sum = 0;
        for (int k = 0; k < POINTS && to > from; k++) {
            double gap = table.cdf(piece, from + (to - from) * NODES[k]) - level;
            sum += WEIGHTS[k] * gap * gap;
        }
        return sum * (to - from);
    }
}
