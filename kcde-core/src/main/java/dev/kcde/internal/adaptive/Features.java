package dev.kcde.internal.adaptive;

import java.util.Arrays;
import java.util.stream.IntStream;

/** What the estimator knows about a neighbourhood, all as logs, and their usual values among the training rows. */
public final class Features {
    /** The mean squared distance of the very nearest rows. */
    public static final int SPACING = 0;

    /** The squared radius of the whole neighbourhood. */
    public static final int RADIUS = 1;

    /** The nearest row's squared distance over the spacing. */
    public static final int CLOSENESS = 2;

    /** Each line's residual variance. */
    public static final int VARIANCE = 3;

    /** Each line's sum of squared weights. */
    public static final int CONCENTRATION = VARIANCE + ParameterLayout.LINES;

    public static final int COUNT = CONCENTRATION + ParameterLayout.LINES;

    /** For each feature: its mean, its spread, and the least and greatest values that were trained on. */
    private final double[] values;

    public Features(double[] values) {
        this.values = values;
    }

    public double[] values() {
        return values;
    }

    /** Whether these could have come from training: logs of doubles, with spreads of about 1 or more. */
    public boolean isPlausible() {
        return Arrays.stream(values).allMatch(value -> Math.abs(value) < 750)
                && IntStream.range(0, COUNT).allMatch(feature -> spread(feature) > 0.5);
    }

    /** Centred and scaled, and held to the trained range so that a strange query cannot extrapolate a width. */
    public double standardise(int feature, double value) {
        double held = Math.max(values[4 * feature + 2], Math.min(values[4 * feature + 3], value));
        return (held - values[4 * feature]) / spread(feature);
    }

    public double spread(int feature) {
        return values[4 * feature + 1];
    }
}
