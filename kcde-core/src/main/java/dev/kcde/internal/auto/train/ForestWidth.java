package dev.kcde.internal.auto.train;

import dev.kcde.internal.auto.body.ForestDensity;
import dev.kcde.internal.auto.body.Pooling;
import dev.kcde.internal.learn.forest.QuantileForest;
import java.util.Arrays;

/**
 * Chooses the width of a forest's kernels. One width suits leaves of a few rows. Where x takes a handful of values the
 * leaves are large, and no other candidate gives each value a shape of its own, so the kernels narrow while that pays.
 */
final class ForestWidth {
    /** Over the SD of the rows that a query weighs. */
    private static final double USUAL = 0.4;

    private static final double NARROWEST = 0.04;
    private static final double STEP = 0.6;
    private static final int JUDGES = 600;

    /** In nats over all judges: what each step must gain. */
    private static final double CONVINCING = 2;

    private static final Pooling ALONE = new Pooling(new double[] {1}, 0, 1, 1e-3);

    private ForestWidth() {}

    static ForestDensity of(QuantileForest forest, Folds folds, double leastWidth) {
        ForestDensity best = new ForestDensity(forest, USUAL, leastWidth);
        if (!folds.rows().isCoarse()) {
            return best;
        }
        int[] judges = folds.judges(JUDGES);
        double most = logLikelihood(best, folds, judges);
        while (STEP * best.smoothing() >= NARROWEST) {
            ForestDensity narrower = new ForestDensity(forest, STEP * best.smoothing(), leastWidth);
            double value = logLikelihood(narrower, folds, judges);
            if (value < most + CONVINCING) {
                break;
            }
            best = narrower;
            most = value;
        }
        return best;
    }

    private static double logLikelihood(ForestDensity model, Folds folds, int[] judges) {
        double[] logs = new double[judges.length];
        folds.workers().run(judges.length, i -> {
            int row = folds.held()[judges[i]];
            logs[i] = folds.rows().weight(row)
                    * ALONE.apply(model.without(folds.fold()[row], folds.rows().row(row)))
                            .logAt(folds.rows().y()[row]);
        });
        return Arrays.stream(logs).sum();
    }
}
