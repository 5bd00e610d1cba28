package dev.kcde.internal.fit;

import dev.kcde.Estimate;
import dev.kcde.internal.data.Draws;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Sorting;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.data.Units;
import dev.kcde.internal.run.Workers;
import dev.kcde.internal.stage.Smoother;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Tries a fit on its own rows, each left out with its unit: on all of a small table, and on a sample of a large one. */
public final class HeldOutTrial {
    private static final int ALL_ROWS_UP_TO = 10_000;
    private static final int SAMPLED_ROWS = 2_000;
    private static final int PROBED_ROWS = 200;

    /** Without a cap, one row outside a kernel's reach would make a column infinitely important. */
    private static final double MOST_LOSS = 10;

    private final Smoother.HeldOut heldOut;
    private final Rows rows;
    private final Units units;
    private final Workers workers;
    private final int[] chosen;
    private final double[] logDensities;
    private final double[] nearest;
    private final double[] nearEnough;

    public HeldOutTrial(Smoother.HeldOut heldOut, Rows rows, Units units, Options options) {
        this(heldOut, rows, units, options, rows.size() <= ALL_ROWS_UP_TO ? rows.size() : SAMPLED_ROWS);
    }

    /** Tries so many of the rows. */
    public HeldOutTrial(Smoother.HeldOut heldOut, Rows rows, Units units, Options options, int count) {
        this.heldOut = heldOut;
        this.rows = rows;
        this.units = units;
        workers = options.workers();

        chosen = Draws.subset(rows.size(), count, new SplittableRandom(options.seed()));
        logDensities = new double[count];
        nearest = new double[count];
        nearEnough = new double[count];
        workers.run(count, this::tryRow, options.progress("scoring the fit"));
    }

    private void tryRow(int i) {
        Smoother.Smoothed answer = heldOut.without(chosen[i], rows.row(chosen[i]));
        logDensities[i] = answer.density().logAt(rows.y()[chosen[i]]);
        nearest[i] = answer.nearest();
        nearEnough[i] = answer.nearEnough();
    }

    public int rows() {
        return chosen.length;
    }

    /** The mean log density. If every row was tried, it counts as resting on all that they stand for. */
    public Estimate score(int rowsStoodFor) {
        Estimate mean = units.select(chosen).mean(logDensities, weights(chosen.length));
        return mean.count() == rows.size() ? new Estimate(mean.value(), mean.standardError(), rowsStoodFor) : mean;
    }

    /** The mean log density that the first so many rows gain over a rival's answers. */
    public Estimate gainOver(Smoother.HeldOut rival, int most) {
        double[] gains = new double[Math.min(most, chosen.length)];
        workers.run(
                gains.length,
                i -> gains[i] = logDensities[i]
                        - rival.without(chosen[i], rows.row(chosen[i]))
                                .density()
                                .logAt(rows.y()[chosen[i]]));
        return units.select(Arrays.copyOf(chosen, gains.length)).mean(gains, weights(gains.length));
    }

    /** The share of a few hundred rows that lie in the middle 95% of these answers. */
    public double coverage(Smoother.HeldOut answers) {
        double[] covered = new double[Math.min(PROBED_ROWS, chosen.length)];
        workers.run(covered.length, i -> {
            double below =
                    answers.without(chosen[i], rows.row(chosen[i])).density().cdf(rows.y()[chosen[i]]);
            covered[i] = Math.abs(below - 0.5) <= 0.475 ? 1 : 0;
        });
        return Statistics.mean(covered, null);
    }

    /** The distance to the nearest row beyond which a query is unlike the training rows. */
    public double reach() {
        int count = chosen.length;
        return Math.max(
                2 * Sorting.select(nearest.clone(), count, (int) (0.99 * (count - 1))),
                Sorting.select(nearEnough.clone(), count, count / 2));
    }

    /** For each of the user's columns, the mean log density that is lost when its values are shuffled. */
    public double[] importance(Training training) {
        return IntStream.range(0, training.observations().variables().size())
                .mapToObj(training.encoding()::columnsOf)
                .mapToDouble(columns -> columns.length == 0 ? 0 : importance(columns))
                .toArray();
    }

    private double importance(int[] columns) {
        double[] losses = new double[Math.min(PROBED_ROWS, chosen.length)];
        workers.run(losses.length, i -> {
            double[] x = rows.row(chosen[i]);
            // The rows were chosen in random order, so the next one's value is a shuffled one.
            for (int column : columns) {
                x[column] = rows.x()[column][chosen[(i + 1) % chosen.length]];
            }
            double loss =
                    logDensities[i] - heldOut.without(chosen[i], x).density().logAt(rows.y()[chosen[i]]);
            losses[i] = Double.isNaN(loss) ? 0 : Math.max(-MOST_LOSS, Math.min(MOST_LOSS, loss));
        });
        return Math.max(0, Estimate.ofMean(losses, weights(losses.length)).value());
    }

    private double[] weights(int count) {
        return Arrays.stream(chosen, 0, count).mapToDouble(rows::weight).toArray();
    }
}
