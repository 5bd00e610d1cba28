package dev.kcde.internal.auto.train;

import dev.kcde.internal.auto.body.Learner;
import dev.kcde.internal.data.Sorting;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.learn.boost.BoostSettings;
import dev.kcde.internal.learn.boost.Boosting;
import dev.kcde.internal.learn.forest.ForestSettings;
import dev.kcde.internal.learn.forest.Forests;
import dev.kcde.internal.learn.forest.QuantileForest;
import dev.kcde.internal.learn.network.ClassHead;
import dev.kcde.internal.learn.process.Covariance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** Fits the learners that vote on y's classes. In their rows y is the number of the class. */
final class Classifiers {
    private static final int BOOSTED_CLASSES = 3;
    private static final double BOOSTED_SHARE = 0.1;
    /** A network needs so many rows outside the commonest class. */
    private static final int NETWORK_EVENTS = 150;

    /** With more classes than this, and none common, the body's cells say nearly all. */
    private static final int MANY_CLASSES = 24;

    private static final int EXACT_ROWS = 1_500;
    private static final int SITES = 640;
    private static final int MINOR_SITES = 256;
    private static final int NETWORK_ROWS = 200_000;

    /**
     * A learner's trial, and how its outputs become scores.
     *
     * @param classes the class that each output is about
     * @param linear whether an output is a score as it stands
     * @param floor added to an output before its logarithm is a score; 0 if that is none
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Voter(Trial trial, int[] classes, boolean linear, double floor) {}

    private Classifiers() {}

    /** Takes each class's share of the rows. The first voter is a {@link #process}. */
    static List<Voter> of(
            Folds folds,
            double[] shares,
            Covariance covariance,
            int[] columns,
            Effort effort,
            DoubleConsumer progress) {
        int[] all = IntStream.range(0, shares.length).toArray();
        List<Voter> voters = new ArrayList<>();
        voters.add(process(folds, covariance, shares, effort));
        boolean minor = areMinor(folds, shares);

        if (!minor) {
            voters.add(plainProcess(folds, shares, effort));
        }
        int[] common = Arrays.stream(
                        Sorting.order(Arrays.stream(shares).map(share -> -share).toArray(), shares.length))
                .limit(Math.min(BOOSTED_CLASSES, shares.length - 1))
                .filter(k -> shares[k] < 1
                        && (shares[k] >= BOOSTED_SHARE || (shares[k] > 0 && shares.length <= BOOSTED_CLASSES)))
                .toArray();
        Folds forTrees = Trial.forTrees(folds);
        for (int k : common) {
            Boosting fit = Boosting.logistic(
                    forTrees.rows().withY(flags(forTrees.rows().y(), k)),
                    forTrees.fold(),
                    BoostSettings.standard(forTrees.size()),
                    folds.seed(),
                    folds.workers());
            voters.add(new Voter(Trial.trees(forTrees, List.of(fit)), new int[] {k}, true, 0));
        }
        if (effort.forest() && (!minor || folds.size() <= EXACT_ROWS)) {
            voters.add(new Voter(forest(folds, shares.length), all, false, 0.05 / shares.length));
        }
        if ((effort.meanNetwork() || !effort.forest()) && !minor) {
            voters.add(new Voter(
                    Trial.network(folds.thinned(NETWORK_ROWS), columns, new ClassHead(shares.length), 1, progress),
                    all,
                    false,
                    1e-4));
        }
        return voters;
    }

    static boolean areManyAndRare(double[] shares) {
        return shares.length > MANY_CLASSES && Statistics.max(shares) < BOOSTED_SHARE;
    }

    /** Whether few rows are outside the commonest class. */
    private static boolean areMinor(Folds folds, double[] shares) {
        return (1 - Statistics.max(shares)) * folds.size()
                < Math.max(NETWORK_EVENTS, 0.05 * Math.min(folds.size(), NETWORK_ROWS / 10));
    }

    static Voter process(Folds folds, Covariance covariance, double[] shares, Effort effort) {
        int[] all = IntStream.range(0, shares.length).toArray();
        int sites = folds.size() <= EXACT_ROWS ? EXACT_ROWS : areMinor(folds, shares) ? MINOR_SITES : SITES;
        return new Voter(
                Trial.process(
                        folds,
                        covariance,
                        Math.min(effort.sites(), sites),
                        y -> Arrays.stream(all).mapToObj(k -> flags(y, k)).toArray(double[][]::new)),
                all,
                true,
                0.02);
    }

    static double[] flags(double[] labels, int label) {
        return Arrays.stream(labels).map(value -> value == label ? 1 : 0).toArray();
    }

    /** A covariance that was tuned to one class, or to y as a number, may overlook the columns that tell the others apart. */
    private static Voter plainProcess(Folds folds, double[] shares, Effort effort) {
        int numeric = folds.rows().numericColumns();
        Voter voter = process(folds.squashed(), Covariance.plain(folds.rows().columns(), numeric), shares, effort);
        return new Voter(voter.trial().squashed(numeric), voter.classes(), voter.linear(), voter.floor());
    }

    private static Trial forest(Folds folds, int classes) {
        QuantileForest forest = Forests.grow(
                folds.rows(),
                folds.fold(),
                ForestSettings.of(150, folds.size() > EXACT_ROWS ? 3 : 2).withClasses(),
                folds.seed(),
                folds.workers());
        double[][] chances = new double[classes][folds.held().length];
        folds.workers().run(folds.held().length, held -> {
            int row = folds.held()[held];
            forest.weightsWithout(
                    folds.fold()[row],
                    folds.rows().row(row),
                    (other, weight) -> chances[(int) forest.y(other)][held] += weight);
        });
        return new Trial("a random forest", new Learner.Forest(forest, classes), chances, 0);
    }
}
