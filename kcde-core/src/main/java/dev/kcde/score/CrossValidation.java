package dev.kcde.score;

import dev.kcde.Estimator;
import dev.kcde.InvalidInputException;
import dev.kcde.JointSample;
import dev.kcde.Progress;
import dev.kcde.Sample;
import dev.kcde.internal.data.Draws;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Seeded k-fold cross-validation of any estimator. A sample's groups and blocks of time are never split. Immutable. */
public final class CrossValidation {
    private final int folds;
    private final long seed;

    /**
     * One split of a sample.
     *
     * @param train the rows to fit
     * @param test the rows held out
     */
    public record Fold(Sample train, Sample test) {}

    private CrossValidation(int folds, long seed) {
        this.folds = folds;
        this.seed = seed;
    }

    /**
     * Returns a scheme of some folds, to which the seed deals the rows.
     *
     * @throws InvalidInputException if there are under two
     */
    public static CrossValidation of(int folds, long seed) {
        if (folds < 2) {
            throw new InvalidInputException("cross-validation needs at least 2 folds, but got " + folds);
        }
        return new CrossValidation(folds, seed);
    }

    /**
     * Returns the folds. Each row is held out in exactly one. Their sizes differ by one row at most, or by as little as whole
     * groups or blocks allow.
     *
     * @throws InvalidInputException if there are fewer rows, groups or distinct times than folds
     */
    public List<Fold> split(Sample sample) {
        Deal deal = deal(sample);
        return IntStream.range(0, folds)
                .mapToObj(fold -> new Fold(
                        sample.select(deal.without(fold).toArray()),
                        sample.select(deal.heldOut(fold).toArray())))
                .toList();
    }

    /**
     * Fits a model without each fold.
     *
     * @throws InvalidInputException as {@link #split} and {@link Estimator#fit} do
     */
    public OutOfFold fit(Estimator estimator, Sample sample) {
        return fit(fold -> estimator, sample, deal(sample));
    }

    /**
     * As {@link #fit(Estimator, Sample)}, and reports each fit's progress under the number of its fold.
     *
     * @throws InvalidInputException as that does
     */
    public OutOfFold fit(Estimator estimator, Sample sample, Progress progress) {
        return fit(fold -> reporting(estimator, fold, progress), sample, deal(sample));
    }

    private Estimator reporting(Estimator estimator, int fold, Progress progress) {
        return estimator.progress(
                (stage, fraction) -> progress.report("fold " + (fold + 1) + " of " + folds + ", " + stage, fraction));
    }

    /**
     * Fits a joint model without each fold.
     *
     * @throws InvalidInputException as {@link #split} and {@link Estimator#fitJoint} do
     */
    public JointOutOfFold fitJoint(Estimator estimator, JointSample sample) {
        return fitJoint(estimator, sample, Progress.NONE);
    }

    /**
     * Fits a joint model without each fold, and reports progress as {@link #fit(Estimator, Sample, Progress)} does.
     *
     * @throws InvalidInputException as {@link #split} and {@link Estimator#fitJoint} do
     */
    public JointOutOfFold fitJoint(Estimator estimator, JointSample sample, Progress progress) {
        Deal deal = deal(sample.marginal(0));
        return new JointOutOfFold(
                sample,
                deal.foldOfRow,
                IntStream.range(0, folds)
                        .mapToObj(fold -> reporting(estimator, fold, progress)
                                .fitJoint(sample.select(deal.without(fold).toArray())))
                        .toList());
    }

    /**
     * Fits each fold and returns the scores of all held-out rows together, fold after fold, at the default level.
     *
     * @throws InvalidInputException as {@link #fit(Estimator, Sample)} does
     */
    public Scores score(Estimator estimator, Sample sample) {
        Deal deal = deal(sample);
        return fit(fold -> estimator, sample, deal)
                .scores(
                        IntStream.range(0, folds).flatMap(deal::heldOut),
                        Scoring.defaults().seed(seed));
    }

    private OutOfFold fit(IntFunction<Estimator> estimators, Sample sample, Deal deal) {
        return new OutOfFold(
                sample,
                deal.foldOfRow,
                IntStream.range(0, folds)
                        .mapToObj(fold -> estimators
                                .apply(fold)
                                .fit(sample.select(deal.without(fold).toArray())))
                        .toList());
    }

    private Deal deal(Sample sample) {
        if (sample.size() < folds) {
            throw new InvalidInputException("too few rows: " + sample.size() + " cannot make " + folds + " folds");
        }
        int[] order = Draws.subset(sample.size(), sample.size(), new SplittableRandom(seed));
        if (SampleRows.areDependent(sample)) {
            return new Deal(order, SampleRows.units(sample, folds).folds(folds, seed));
        }
        int[] foldOfRow = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            foldOfRow[order[i]] = i % folds;
        }
        return new Deal(order, foldOfRow);
    }

    /** The rows in a seeded order, and each row's fold. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Deal(int[] order, int[] foldOfRow) {
        IntStream heldOut(int fold) {
            return Arrays.stream(order).filter(row -> foldOfRow[row] == fold);
        }

        IntStream without(int fold) {
            return Arrays.stream(order).filter(row -> foldOfRow[row] != fold);
        }
    }
}
