package dev.kcde.internal.fixed.train;

import java.util.Arrays;

/**
 * Maximises by BFGS with a weak Wolfe line search, which copes with kinks (Lewis and Overton 2013). A value of -∞ just
 * means that the step was too long. The optimisers of commons-math3 either use no gradient or are derailed by it.
 */
final class Bfgs {
    private static final int MAX_ITERATIONS = 200;
    private static final int MAX_TRIALS = 14;

    /** No coordinate moves farther in a first trial, so that the search cannot leap over an optimum onto a plateau. */
    private static final double MAX_MOVE = 0.7;

    /** A function with a gradient. */
    @FunctionalInterface
    interface Surface {
        Evaluation at(double[] point);
    }

    /** A point with the function's value and gradient there. */
    static final class Point {
        final double[] position;
        final double[] gradient;
        final double value;

        Point(Surface surface, double[] position) {
            this.position = position;
            Evaluation there = surface.at(position);
            this.gradient = there.gradient();
            this.value = there.value();
        }
    }

    private Bfgs() {}

    /** Climbs from a point with a finite value until a step gains, and promises, less than the tolerance. */
    static Point maximise(Surface surface, Point start, double tolerance) {
        int size = start.position.length;
        double[][] inverse = new double[size][size];
        for (int i = 0; i < size; i++) {
            inverse[i][i] = 10;
        }
        Point here = start;
        double gain = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            double[] direction = times(inverse, here.gradient);
            double promise = dot(direction, here.gradient);
            if (!(promise > 0) || (promise < tolerance && gain < 100 * tolerance)) {
                break;
            }
            Point next = searchLine(surface, here, direction, promise);
            gain = next.value - here.value;
            if (!(gain > 0)) {
                break;
            }
            update(inverse, here, next);
            here = next;
        }
        return here;
    }

    private static Point searchLine(Surface surface, Point from, double[] direction, double slope) {
        double longest = Arrays.stream(direction).map(Math::abs).max().orElseThrow();
        double step = Math.min(1, MAX_MOVE / longest);
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        Point best = from;
        for (int trial = 0; trial < MAX_TRIALS; trial++) {
            double length = step;
            double[] position = new double[direction.length];
            Arrays.setAll(position, i -> from.position[i] + length * direction[i]);
            Point point = new Point(surface, position);
            if (point.value >= from.value + 1e-4 * step * slope) {
                best = point.value > best.value ? point : best;
                if (dot(point.gradient, direction) <= 0.9 * slope || step * longest > MAX_MOVE * 0.99) {
                    break;
                }
                low = step;
            } else {
                high = step;
            }
            step = Double.isInfinite(high) ? 4 * step : low + (low == 0 ? 0.3 : 0.5) * (high - low);
        }
        return best;
    }

    private static void update(double[][] inverse, Point from, Point to) {
        int size = inverse.length;
        double[] move = new double[size];
        double[] change = new double[size];
        Arrays.setAll(move, i -> to.position[i] - from.position[i]);
        Arrays.setAll(change, i -> from.gradient[i] - to.gradient[i]);
        double curvature = dot(move, change);
        if (!(curvature > 1e-10 * Math.sqrt(dot(move, move) * dot(change, change)))) {
            return;
        }
        double[] bent = times(inverse, change);
        double factor = 1 + dot(change, bent) / curvature;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                inverse[i][j] += (factor * move[i] * move[j] - bent[i] * move[j] - move[i] * bent[j]) / curvature;
            }
        }
    }

    private static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[vector.length];
        Arrays.setAll(product, i -> dot(matrix[i], vector));
        return product;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
