package dev.kcde.experiments.harness;

import dev.kcde.ConditionalDistribution;
import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.internal.run.Workers;

/** The prediction that the benchmarks time. */
public final class Answers {
    private Answers() {}

    /** Returns the density at every row, and then the CDF. */
    public static double[][] densityAndCdf(Model model, Sample rows, int threads) {
        double[][] answers = new double[2][rows.size()];
        new Workers(threads).run(rows.size(), row -> {
            ConditionalDistribution f = model.given(rows.x(row));
            answers[0][row] = f.density(rows.y(row));
            answers[1][row] = f.cdf(rows.y(row));
        });
        return answers;
    }
}
