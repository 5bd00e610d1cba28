package dev.kcde.experiments.replay;

import dev.kcde.ConditionalDistribution;
import dev.kcde.Kernel;
import dev.kcde.Sample;
import dev.kcde.datasets.Generator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.jspecify.annotations.Nullable;

/**
 * The rows behind a line of Table 1 or 2.
 *
 * @param parameters what tells it from another problem of the same name and size
 * @param truth what the true distribution says of a row's x and y; null for real data
 */
record Problem(
        String dataset,
        List<Double> parameters,
        Sample sample,
        @Nullable BiFunction<double[], Double, HeldOut> truth) {
    private static final double FLIP_CHANCE = 0.2;

    static Problem real(String dataset, Sample sample) {
        return new Problem(dataset, List.of(), sample, null);
    }

    static Problem generated(Generator generator, int rows, long seed, Reading reading) {
        if (generator == Generator.BIMODAL_SINE && !sine(reading).equals(sine(Reading.STRICT))) {
            return sine(sine(reading), rows, seed);
        }
        return new Problem(
                generator.id(), List.of(), generator.sample(rows, seed), (x, y) -> HeldOut.of(generator.truth(x), y));
    }

    private static List<Double> sine(Reading reading) {
        return Stream.of(Choice.SINE_SPAN, Choice.SINE_AMPLITUDE, Choice.SINE_NOISE)
                .map(choice -> reading.number(choice).orElseThrow())
                .toList();
    }

    /** The bimodal sine with other parameters than the generator's own. */
    private static Problem sine(List<Double> parameters, int rows, long seed) {
        double span = Math.PI * parameters.get(0);
        double amplitude = parameters.get(1);
        double noise = parameters.get(2);
        NormalDistribution errors = new NormalDistribution(null, 0, noise);
        SplittableRandom random = new SplittableRandom(seed);
        double[] xs = new double[rows];
        double[] ys = new double[rows];
        for (int row = 0; row < rows; row++) {
            xs[row] = span * random.nextDouble();
            double sign = random.nextDouble() < FLIP_CHANCE ? -1 : 1;
            ys[row] = sign * amplitude * StrictMath.sin(xs[row])
                    + errors.inverseCumulativeProbability(random.nextDouble(1e-15, 1));
        }
        return new Problem(
                Generator.BIMODAL_SINE.id(),
                parameters,
                Sample.builder().numeric("x1", xs).y("y", ys).build(),
                (x, y) -> {
                    double crest = amplitude * StrictMath.sin(x[0]);
                    ConditionalDistribution f = ConditionalDistribution.mixture(
                            Kernel.GAUSSIAN, noise, new double[] {crest, -crest}, new double[] {
                                1 - FLIP_CHANCE, FLIP_CHANCE
                            });
                    return HeldOut.of(f, y, f.density(y));
                });
    }
}
