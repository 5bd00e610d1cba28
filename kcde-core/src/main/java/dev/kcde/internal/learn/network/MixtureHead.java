package dev.kcde.internal.learn.network;

import java.util.Arrays;

/**
 * A mixture of normals. An answer holds all the weights, which sum to 1, then all the centres, then all the standard
 * deviations, so it has a third as many normals as numbers.
 *
 * @param normals how many each network gives
 * @param leastWidth a positive floor on every standard deviation
 */
public record MixtureHead(int normals, double leastWidth) implements Head {
    private static final double HALF_LOG_TWO_PI = 0.9189385332046727;

    /** Raw widths are logarithms, held within this of 0. */
    private static final float WIDTH_RANGE = 20;

    /** A stray y counts as at most this many widths away, so that it can neither derail training nor pick its stop. */
    private static final double FARTHEST = 10;

    @Override
    public int outputs() {
        return 3 * normals;
    }

    @Override
    public float[] start(double[] y) {
        double[] sorted = y.clone();
        Arrays.sort(sorted);
        float[] raw = new float[outputs()];
        for (int k = 0; k < normals; k++) {
            raw[normals + k] = (float) sorted[(int) ((k + 0.5) / normals * sorted.length)];
            raw[2 * normals + k] = -0.7f;
        }
        // One starts wide, so that a stray y has a normal to go to and does not drag the others.
        raw[2 * normals + normals / 2] = 0.7f;
        return raw;
    }

    @Override
    public double loss(float[] raw, int at, double y, float[] gradient) {
        int centres = at + normals;
        int widths = centres + normals;
        // The gradient's places first hold each normal's weight, its z and its precision.
        Softmax.apply(raw, at, normals, gradient);
        double nearest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < normals; k++) {
            double precision = 1 / width(raw[widths + k]);
            float z = (float) within((y - raw[centres + k]) * precision, 1e15);
            gradient[centres + k] = z;
            gradient[widths + k] = (float) precision;
            nearest = Math.min(nearest, (double) z * z);
        }
        double[] parts = new double[normals];
        double total = 0;
        for (int k = 0; k < normals; k++) {
            double z = gradient[centres + k];
            double exponent = 0.5 * (nearest - z * z);
            parts[k] = exponent < -50 ? 0 : Math.exp(exponent) * gradient[at + k] * gradient[widths + k];
            total += parts[k];
        }
        for (int k = 0; k < normals; k++) {
            double share = parts[k] < 1e-12 * total ? 0 : parts[k] / total;
            double z = within(gradient[centres + k], FARTHEST);
            double precision = gradient[widths + k];
            gradient[at + k] -= (float) share;
            gradient[centres + k] = (float) (-share * z * precision);
            gradient[widths + k] = (float) (share * (1 - z * z) * (1 - leastWidth * precision));
        }
        return HALF_LOG_TWO_PI + 0.5 * Math.min(nearest, FARTHEST * FARTHEST) - Math.log(total);
    }

    private double width(float raw) {
        return leastWidth + Math.exp(within(raw, WIDTH_RANGE));
    }

    private static double within(double value, double reach) {
        return value > reach ? reach : value < -reach ? -reach : value;
    }

    @Override
    public int answerLength(int networks) {
        return networks * outputs();
    }

    @Override
    public void addAnswer(float[] raw, int at, int network, int networks, double[] answer) {
        double share = 1 / (networks * Softmax.applyInPlace(raw, at, normals));
        int all = networks * normals;
        for (int k = 0; k < normals; k++) {
            int place = network * normals + k;
            answer[place] = share * raw[at + k];
            answer[all + place] = raw[at + normals + k];
            answer[2 * all + place] = width(raw[at + 2 * normals + k]);
        }
    }
}
