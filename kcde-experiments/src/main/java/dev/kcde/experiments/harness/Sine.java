package dev.kcde.experiments.harness;

import dev.kcde.Estimate;
import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.datasets.Generator;
import dev.kcde.internal.run.Workers;
import java.util.Arrays;

/** The benchmarks' synthetic problem: bimodal sine, in which every x column after the first is irrelevant. */
public final class Sine {
    private Sine() {}

    public static Sample train(int rows, int columns, long seed) {
        return Generator.BIMODAL_SINE.sample(rows, columns - 1, seed);
    }

    /** Returns rows that are independent of every training sample of this seed. */
    public static Sample heldOut(int rows, int columns, long seed) {
        return train(rows, columns, ~seed);
    }

    /** Returns how many nats a model's log density is below the true one, paired row by row. */
    public static Estimate gap(Model model, Sample heldOut, int threads) {
        return gap(logDensities(model, heldOut, threads), heldOut);
    }

    public static Estimate gap(double[] logDensities, Sample heldOut) {
        double[] gaps = new double[logDensities.length];
        Arrays.setAll(
                gaps,
                row -> Math.log(Generator.BIMODAL_SINE.truth(heldOut.x(row)).density(heldOut.y(row)))
                        - logDensities[row]);
        return Estimate.ofMean(gaps);
    }

    public static double[] logDensities(Model model, Sample rows, int threads) {
        double[] values = new double[rows.size()];
        new Workers(threads)
                .run(
                        values.length,
                        row -> values[row] = model.given(rows.x(row)).logDensity(rows.y(row)));
        return values;
    }
}
