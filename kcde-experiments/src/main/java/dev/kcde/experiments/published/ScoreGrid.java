package dev.kcde.experiments.published;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/** The benchmark's way of scoring: from a density at 200 even steps over the training range, by the trapezoid rule. */
record ScoreGrid(double first, double step) {
    static final int POINTS = 200;

    private static final double MARGIN = 0.05;
    private static final double LEAST_DENSITY = 1e-10;

    /** The scores of one test row. */
    record Row(double crps, double logLikelihood, double cdeLoss) {}

    static ScoreGrid over(double[] trainingY) {
        double least = StatUtils.min(trainingY);
        double range = StatUtils.max(trainingY) - least;
        return new ScoreGrid(least - MARGIN * range, (1 + 2 * MARGIN) * range / (POINTS - 1));
    }

    double at(int point) {
        return first + point * step;
    }

    /** Returns the probability of each point's cell over its width, so that no mass falls between the points. */
    double[] cellDensities(DoubleUnaryOperator cdf) {
        double[] density = new double[POINTS];
        double below = cdf.applyAsDouble(first - step / 2);
        for (int point = 0; point < POINTS; point++) {
            double upTo = cdf.applyAsDouble(at(point) + step / 2);
            density[point] = Math.max(0, upTo - below) / step;
            below = upTo;
        }
        return density;
    }

    Row score(double[] density, double y) {
        double total = integral(point -> density[point]);
        double[] f = total > 0 ? Arrays.stream(density).map(d -> d / total).toArray() : density;
        double[] cdf = new double[POINTS];
        for (int point = 1; point < POINTS; point++) {
            cdf[point] = cdf[point - 1] + step * (f[point - 1] + f[point]) / 2;
        }
        double atY = interpolated(f, y);
        return new Row(
                integral(point -> square(cdf[point] - (at(point) >= y ? 1 : 0))),
                Math.log(Math.max(atY, LEAST_DENSITY)),
                integral(point -> square(f[point])) - 2 * atY);
    }

    private double interpolated(double[] f, double y) {
        double place = (y - first) / step;
        if (!(place >= 0 && place <= POINTS - 1)) {
            return 0;
        }
        int left = Math.min((int) place, POINTS - 2);
        return f[left] + (place - left) * (f[left + 1] - f[left]);
    }

    private double integral(IntToDoubleFunction values) {
        double sum = (values.applyAsDouble(0) + values.applyAsDouble(POINTS - 1)) / 2;
        for (int point = 1; point < POINTS - 1; point++) {
            sum += values.applyAsDouble(point);
        }
        return sum * step;
    }

    private static double square(double value) {
        return value * value;
    }
}
