package dev.kcde.charts;

import dev.kcde.ConditionalDistribution;
import dev.kcde.Interval;
import dev.kcde.Sample;
import dev.kcde.score.OutOfFold;
import java.util.Arrays;

/** The scores of ignoring x, on the folds and rows that a cross-validation scored. */
record Baseline(double logLikelihood, double crps, double mse, double coverage, double intervalWidth) {
    static Baseline of(OutOfFold models, Sample sample, int[] scored, double level) {
        double heaviest =
                Arrays.stream(scored).mapToDouble(sample::weight).max().orElseThrow();
        double total = Arrays.stream(scored)
                .mapToDouble(row -> sample.weight(row) / heaviest)
                .sum();
        double[] means = new double[5];
        for (int k = 0; k < models.folds(); k++) {
            int fold = k;
            int[] training = Arrays.stream(scored)
                    .filter(row -> models.foldOf(row) != fold)
                    .toArray();
            ConditionalDistribution example = Grids.example(models.model(fold));
            Marginal marginal = new Marginal(
                    Arrays.stream(training).mapToDouble(sample::y).toArray(),
                    Arrays.stream(training)
                            .mapToDouble(row -> sample.weight(row) / heaviest)
                            .toArray(),
                    Grids.pointMasses(example).keySet(),
                    Grids.step(example));
            Interval interval = marginal.narrowestInterval(level);
            for (int row : scored) {
                if (models.foldOf(row) == fold && sample.weight(row) > 0) {
                    double y = sample.y(row);
                    double[] scores = {
                        marginal.logDensity(y),
                        marginal.crps(y),
                        Math.pow(marginal.mean() - y, 2),
                        interval.contains(y) ? 1 : 0,
                        interval.width()
                    };
                    Arrays.setAll(means, i -> means[i] + scores[i] * (sample.weight(row) / heaviest) / total);
                }
            }
        }
        return new Baseline(means[0], means[1], means[2], means[3], means[4]);
    }
}
