package dev.kcde.internal.auto;

import dev.kcde.internal.auto.body.Learner;
import dev.kcde.internal.codec.Codec;
import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import java.io.IOException;

/**
 * The chances of numeric classes as one distribution, tilted by {@code exp(θ y)}, where θ is a cubic in a learned mean.
 * Poisson, binomial and negative binomial regression all have this form, and it takes few rows to learn.
 *
 * @param mean gives y's mean, on the scale that it is modelled on, as a sum of its outputs
 * @param marks the factors of that sum
 * @param sizes each class's standardised y
 * @param weights the cubic's, from the linear term up
 */
@SuppressWarnings("ArrayRecordComponent")
public record Tilt(Learner mean, double[] marks, double[] sizes, double[] biases, double[] weights) implements Learner {
    public static final Codec CODEC = new Codec("auto.tilt", 1, Tilt::read);
    public static final int POWERS = 3;

    /** In SDs of y: a cubic is not trusted farther out. */
    private static final double FARTHEST_MEAN = 3;

    public static double meanOf(double[] outputs, double[] marks) {
        double sum = 0;
        for (int k = 0; k < marks.length; k++) {
            sum += outputs[k] * marks[k];
        }
        return Math.max(-FARTHEST_MEAN, Math.min(FARTHEST_MEAN, sum));
    }

    @Override
    public double[] at(double[] x) {
        double m = meanOf(mean.at(x), marks);
        double theta = 0;
        for (int power = weights.length - 1; power >= 0; power--) {
            theta = (theta + weights[power]) * m;
        }
        double[] scores = biases.clone();
        for (int k = 0; k < scores.length; k++) {
            scores[k] += theta * sizes[k];
        }
        return ValueChances.softmax(scores);
    }

    @Override
    public Codec codec() {
        return CODEC;
    }

    @Override
    public void write(PartWriter out) throws IOException {
        out.part(mean);
        out.numbers(marks);
        out.numbers(sizes);
        out.numbers(biases);
        out.numbers(weights);
    }

    private static Tilt read(PartReader in, int version) {
        Learner mean = in.part(Learner.class);
        double[] marks = in.numbers();
        return new Tilt(mean, marks, in.finite(marks.length), in.finite(marks.length), in.finite(POWERS));
    }
}
