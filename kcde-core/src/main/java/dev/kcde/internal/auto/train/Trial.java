package dev.kcde.internal.auto.train;

import dev.kcde.internal.auto.body.Learner;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.learn.boost.BoostSettings;
import dev.kcde.internal.learn.boost.Boosting;
import dev.kcde.internal.learn.network.Head;
import dev.kcde.internal.learn.network.NetworkFit;
import dev.kcde.internal.learn.network.NetworkTrainer;
import dev.kcde.internal.learn.process.Covariance;
import dev.kcde.internal.learn.process.ProcessFit;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/**
 * A fitted learner, and its outputs at the held rows from when it had not seen them.
 *
 * @param name in plain words
 * @param heldOut for each output, a value for each held row
 * @param optimism in nats: how much better those outputs are than the learner's own at new rows
 */
@SuppressWarnings("ArrayRecordComponent")
record Trial(String name, Learner learner, double[][] heldOut, double optimism) {
    /** The process is tuned on the rows that judge it, and each setting flatters it by about a nat in all. */
    private static final double SETTINGS_A_COLUMN = 1.5;

    /** In nats a row, at most: the folds' models answer together, and so better than the one that answers a held row. */
    private static final double TREES_TOGETHER = 0.03;

    private static final double NETWORKS_TOGETHER = 0.06;

    /** The share of a learner's own noise that is taken to cancel between its folds' models. */
    private static final double CANCELLING = 0.5;

    private static final int BOOSTED_ROWS = 200_000;
    private static final int PROCESS_ROWS = 50_000;

    static Trial process(Folds folds, Covariance covariance, int mostSites, Function<double[], double[][]> targetsOfY) {
        Folds some = folds.thinned(PROCESS_ROWS);
        ProcessFit fit = ProcessFit.of(
                covariance,
                some.rows(),
                targetsOfY.apply(some.rows().y()),
                some.fold(),
                some.units().areRows(),
                mostSites,
                some.seed(),
                some.workers());
        return new Trial(
                "a Gaussian process",
                new Learner.ProcessLearner(fit.mean()),
                held(some, fit.heldOut()),
                SETTINGS_A_COLUMN * covariance.columns() / (some.independentRows() + 50));
    }

    static Boosting boosting(Folds some, double effort) {
        return Boosting.squared(
                some.rows(),
                some.fold(),
                BoostSettings.standard(some.size()).withEffort(effort),
                some.seed(),
                some.workers());
    }

    static Folds forTrees(Folds folds) {
        return folds.thinned(BOOSTED_ROWS);
    }

    static Trial trees(Folds some, List<Boosting> fits) {
        return new Trial(
                "boosted trees",
                new Learner.Trees(fits.stream().map(Boosting::model).toList()),
                held(some, fits.stream().map(Boosting::outOfFold).toArray(double[][]::new)),
                -TREES_TOGETHER);
    }

    static Trial network(Folds folds, int[] columns, Head head, double effort, DoubleConsumer progress) {
        NetworkFit fit = new NetworkTrainer(head, effort)
                .fit(folds.rows().selectColumns(columns), folds.fold(), folds.seed(), folds.workers(), progress);
        double[][] heldOut = new double[fit.outOfFold()[folds.held()[0]].length][];
        Arrays.setAll(
                heldOut,
                k -> Arrays.stream(folds.held())
                        .mapToDouble(row -> fit.outOfFold()[row][k])
                        .toArray());
        return new Trial("a small network", new Learner.Network(columns, fit.model()), heldOut, -NETWORKS_TOGETHER);
    }

    /** The same for a learner that was fitted to {@link Folds#squashed}. */
    Trial squashed(int numeric) {
        return new Trial(name, new Learner.Squashed(numeric, learner), heldOut, optimism);
    }

    /**
     * The same with no more credit for its folds' answering together than it has noise to cancel. That noise is at most its
     * gap from the nearest rival, which is tiny beside the residuals where y is noisy and its mean is simple.
     */
    Trial beside(List<Trial> all, Rows held) {
        double nearest = all.stream()
                .filter(rival -> !rival.name.equals(name))
                .mapToDouble(rival -> meanGap(rival.heldOut[0], held))
                .min()
                .orElse(0);
        double noise = nearest / (meanGap(held.y(), held) + Double.MIN_NORMAL);
        return new Trial(name, learner, heldOut, Math.max(optimism, -CANCELLING * noise * noise / 2));
    }

    private double meanGap(double[] others, Rows held) {
        double[] gaps = new double[others.length];
        Arrays.setAll(gaps, row -> Math.abs(heldOut[0][row] - others[row]));
        return Statistics.mean(gaps, held.weights());
    }

    /** All outputs at one held row. */
    double[] at(int held) {
        double[] outputs = new double[heldOut.length];
        Arrays.setAll(outputs, k -> heldOut[k][held]);
        return outputs;
    }

    private static double[][] held(Folds folds, double[][] byRow) {
        return Arrays.stream(byRow)
                .map(output -> Rows.gather(output, folds.held()))
                .toArray(double[][]::new);
    }
}
