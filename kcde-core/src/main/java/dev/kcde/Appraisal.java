package dev.kcde;

import dev.kcde.internal.data.Draws;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Sorting;
import dev.kcde.internal.model.Smoother;
import dev.kcde.internal.run.Workers;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Tries a fitted smoother on its own rows, each left out in turn. */
final class Appraisal {
    private static final int ALL_ROWS_UP_TO = 10_000;
    private static final int SAMPLED_ROWS = 2_000;
    private static final int SHUFFLED_ROWS = 200;

    /** Without a cap, one row outside a kernel's reach would make a column infinitely important. */
    private static final double MOST_LOSS = 10;

    private final Smoother smoother;
    private final Rows rows;
    private final Workers workers;
    private final int[] chosen;
    private final double[] logDensities;
    private final double[] nearest;
    private final double[] nearEnough;

    Appraisal(Smoother smoother, Rows rows, Options options) {
        this.smoother = smoother;
        this.rows = rows;
        workers = options.workers();
        int count = rows.size() <= ALL_ROWS_UP_TO ? rows.size() : SAMPLED_ROWS;
        chosen = Draws.subset(rows.size(), count, new SplittableRandom(options.seed()));
        logDensities = new double[count];
        nearest = new double[count];
        nearEnough = new double[count];
        workers.run(count, this::tryRow, options.stage("scoring the fit"));
    }

    private void tryRow(int i) {
        Smoother.Answer answer = smoother.given(rows.row(chosen[i]), chosen[i]);
        logDensities[i] = answer.density().logAt(rows.y()[chosen[i]]);
        nearest[i] = answer.nearest();
        nearEnough[i] = answer.nearEnough();
    }

    Estimate leaveOneOut() {
        return Estimate.ofMean(logDensities, weights(chosen.length));
    }

    /** The distance to the nearest row beyond which a query is unlike the training rows. */
    double reach() {
        int count = chosen.length;
        return Math.max(
                2 * Sorting.select(nearest.clone(), count, (int) (0.99 * (count - 1))),
                Sorting.select(nearEnough.clone(), count, count / 2));
    }

    double importance(int column) {
        double[] losses = new double[Math.min(SHUFFLED_ROWS, chosen.length)];
        workers.run(losses.length, i -> {
            double[] x = rows.row(chosen[i]);
            // The rows were chosen in random order, so the next one's value is a shuffled one.
            x[column] = rows.x()[column][chosen[(i + 1) % chosen.length]];
            double loss =
                    logDensities[i] - smoother.given(x, chosen[i]).density().logAt(rows.y()[chosen[i]]);
            losses[i] = Double.isNaN(loss) ? 0 : Math.max(-MOST_LOSS, Math.min(MOST_LOSS, loss));
        });
        return Math.max(0, Estimate.ofMean(losses, weights(losses.length)).value());
    }

    private double[] weights(int count) {
        return Arrays.stream(chosen, 0, count).mapToDouble(rows::weight).toArray();
    }
}
