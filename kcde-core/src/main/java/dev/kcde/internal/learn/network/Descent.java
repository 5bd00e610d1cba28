package dev.kcde.internal.learn.network;

import dev.kcde.internal.simd.FloatLoops;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;

/**
 * One network's numbers as they are trained. Each input has a gain of its own on its row of first weights. Both decay,
 * which acts as a group lasso and switches idle inputs off.
 */
final class Descent {
    /** Ramps start faint, so that the fit is smooth unless the rows ask for more. */
    private static final float RAMP_GAIN = 0.2f;

    /** The running average reaches back about this share of the steps so far. */
    private static final double AVERAGED_SHARE = 0.05;

    private static final int STEPS_BETWEEN_AVERAGES = 4;

    private final Plan plan;
    private final Parameter[] embeddings;
    private final Parameter[] weights;
    private final Parameter[] biases;
    private final Parameter gains;
    private final List<Parameter> all = new ArrayList<>();
    private final Network current;
    private final Network gradient;
    private int steps;

    Descent(Plan plan, Inputs inputs, float[] start, SplittableRandom random) {
        this.plan = plan;
        embeddings = new Parameter[inputs.columns()];
        float[] firstGains = new float[FloatLoops.padRows(Math.max(1, inputs.count()))];
        for (int c = 0; c < embeddings.length; c++) {
            float[] table = noise(inputs.levels(c) * inputs.width(c), 0.1, random);
            embeddings[c] = new Parameter(table, 3, 3 * plan.decay());
            int at = inputs.start(c);
            Arrays.fill(firstGains, at, at + inputs.width(c), inputs.levels(c) > 0 ? 1 : RAMP_GAIN);
            firstGains[at] = 1;
        }
        gains = new Parameter(firstGains, 2, plan.decay());
        int last = Plan.HIDDEN_LAYERS;
        weights = new Parameter[last + 1];
        biases = new Parameter[last + 1];
        for (int layer = 0; layer < last; layer++) {
            int fanIn = layer == 0 ? firstGains.length : Plan.WIDTH;
            double spread = layer == 0 ? 0.5 / Math.sqrt(Math.max(1, inputs.columns())) : 1.4 / Math.sqrt(fanIn);
            weights[layer] =
                    new Parameter(noise(fanIn * Plan.WIDTH, spread, random), layer == 0 ? 0.5 : 1, plan.decay());
            biases[layer] = new Parameter(noise(Plan.WIDTH, 0.5, random), 1, 0);
        }
        int outputs = FloatLoops.padColumns(start.length);
        weights[last] = new Parameter(new float[Plan.WIDTH * outputs], 1, plan.decay());
        biases[last] = new Parameter(Arrays.copyOf(start, outputs), 1, 0);
        all.add(gains);
        for (Parameter[] kind : List.of(embeddings, weights, biases)) {
            Arrays.stream(kind).filter(each -> each.values.length > 0).forEach(all::add);
        }
        gradient = network(each -> each.gradient);
        current = network(each -> each == weights[0] ? each.values.clone() : each.values);
        scaleRows(weights[0].values, gains.values, current.weights(0));
    }

    private static float[] noise(int count, double deviation, SplittableRandom random) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = (float) (Math.sqrt(12) * deviation * (random.nextDouble() - 0.5));
        }
        return values;
    }

    private Network network(Function<Parameter, float[]> part) {
        return new Network(
                Arrays.stream(embeddings).map(part).toArray(float[][]::new),
                Arrays.stream(weights).map(part).toArray(float[][]::new),
                Arrays.stream(biases).map(part).toArray(float[][]::new));
    }

    /** The network as it stands, which each step changes. */
    Network current() {
        return current;
    }

    /** A copy of the network averaged over its recent steps. */
    Network averaged() {
        Network copy = network(each -> each.average.clone());
        scaleRows(copy.weights(0), gains.average, copy.weights(0));
        return copy;
    }

    /** Takes one step on the batch that the pass holds. */
    void step(Pass pass) {
        pass.forward(current);
        pass.backward(current, gradient);
        sumRowProducts(weights[0].gradient, weights[0].values, gains.gradient);
        scaleRows(weights[0].gradient, gains.values, weights[0].gradient);
        steps++;
        double rate = plan.rate(steps);
        double correction = Parameter.correction(steps);
        float share = (float) Math.min(1, STEPS_BETWEEN_AVERAGES / (1 + AVERAGED_SHARE * steps));
        for (Parameter each : all) {
            each.step(rate, correction);
            if (steps % STEPS_BETWEEN_AVERAGES == 0) {
                each.updateAverage(share);
            }
        }
        scaleRows(weights[0].values, gains.values, current.weights(0));
    }

    private static void sumRowProducts(float[] a, float[] b, float[] sums) {
        int width = a.length / sums.length;
        for (int row = 0; row < sums.length; row++) {
            float even = 0;
            float odd = 0;
            for (int i = row * width; i < (row + 1) * width; i += 2) {
                even += a[i] * b[i];
                odd += a[i + 1] * b[i + 1];
            }
            sums[row] = even + odd;
        }
    }

    private static void scaleRows(float[] matrix, float[] factors, float[] into) {
        int width = matrix.length / factors.length;
        for (int row = 0; row < factors.length; row++) {
            float factor = factors[row];
            for (int i = row * width; i < (row + 1) * width; i++) {
                into[i] = factor * matrix[i];
            }
        }
    }
}
